// Each version of .bspw, as the release that brought it in wrote it. Never change these files.

#include <gtest/gtest.h>

#include "bsp/invariants.h"
#include "core/groundwork.h"
#include "core/model.h"
#include "support/kiosk.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

constexpr const char* kiosk_version_1 = BSPWALK_TESTS "/promises/bspw/kiosk-1.bspw";

TEST(SavedVersion1, OpensWhole) {
  Progress progress;
  const Model model = load_model(kiosk_version_1, progress);
  const Scene& scene = *model.scene;
  expect_described_as_kiosk(scene);
  EXPECT_TRUE(model.built_with == (BuildOptions{"first", 5, 0, 0, 7, 2.5, 9}));
  EXPECT_EQ(broken_invariant(scene, model.tree), nullptr);
  EXPECT_DOUBLE_EQ(measure(scene, model.tree).area, 14 + 12 + 6);
  EXPECT_EQ(model.stats.splits, 1);
  ASSERT_TRUE(model.groundwork);
  EXPECT_TRUE(model.groundwork->shape.bounds == scene.bounds);
  for (const Vertex& vertex : model.tree.mesh.vertices) {
    const Point place = scene.to_file(model.tree.mesh.points[vertex.point]) - Point(100, 200, 0);
    EXPECT_EQ(vertex.uv, glm::vec2(place.x / 4, place.z / 4));
    EXPECT_EQ(vertex.color, VertexColor(65535, 60000, 50000, 65535));
    EXPECT_EQ(std::abs(vertex.normal[2 - static_cast<int>(vertex.part)]), 1);
  }
}

TEST(SavedVersion1, ShowsWhatANewTreeOfItsSceneShows) {
  const TemporaryFolder folder;
  const auto picture = [&](const char* flag) {
    EXPECT_EQ(run_program({"render", kiosk_version_1, flag, "--view=Street", "--renderer=scanline",
                           "--resolution=160,120", "--output", folder / "a.png"})
                  .status,
              0);
    return decode_image(folder.read("a.png"));
  };
  const Image stored = picture("--threads=1");
  EXPECT_LT(count_different(stored, picture("--splitter=default"), 2), 5);
  EXPECT_GT(count_different(stored, picture("--hide=Screen"), 2), 500);
}

}  // namespace
}  // namespace bspwalk::testing
