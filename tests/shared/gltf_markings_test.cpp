// Khronos's test models show by their own markings whether they are drawn right. The pixel
// positions here are those of the markings from each test's camera.

#include <fmt/core.h>

#include <algorithm>

#include "image/image.h"
#include "support/program.h"
#include "support/shared_folder.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

/// The channels that are lit in a strong colour, as bits.
enum Hue : std::uint8_t { black, red, green, yellow, blue, magenta, cyan, pale };

Hue hue_of(Pixel pixel) {
  const int brightest = std::max({pixel.r, pixel.g, pixel.b});
  if (brightest < 60) return black;
  const auto lit = [&](int channel) { return channel > 0.6 * brightest ? 1 : 0; };
  return static_cast<Hue>(lit(pixel.r) * red + lit(pixel.g) * green + lit(pixel.b) * blue);
}

class GltfMarkings : public SharedFolderTest {
 protected:
  /// Looks along -Z from `height` and `distance`.
  void render(const std::string& model, double height, double distance) {
    const TemporaryFolder folder;
    const Outcome outcome = run_program(
        {"render", shared("scenes/" + model), "--resolution=640,480", "--camera-view-angle=60",
         fmt::format("--camera-position=0,{},{}", height, distance),
         fmt::format("--camera-focal-point=0,{},0", height), "--output", folder / "view.png"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    picture_ = decode_image(folder.read("view.png"));
  }

  /// The mean of `measure` over the square within `reach` of `centre`.
  template <class Measure>
  double mean(glm::ivec2 centre, int reach, Measure measure) const {
    double sum = 0;
    for (int y = -reach; y <= reach; ++y) {
      for (int x = -reach; x <= reach; ++x) sum += measure(picture_.at(centre.x + x, centre.y + y));
    }
    return sum / ((2 * reach + 1) * (2 * reach + 1));
  }
  double share(Hue hue, glm::ivec2 centre, int reach) const {
    return mean(centre, reach, [&](Pixel pixel) { return hue_of(pixel) == hue; });
  }
  double brightness(glm::ivec2 centre) const {
    return mean(centre, 2, [](Pixel pixel) { return pixel.g; });
  }

  /// A pass is a green mark like the model's sample of one. A failure is red.
  void expect_pass(glm::ivec2 mark, glm::ivec2 sample) const {
    SCOPED_TRACE(fmt::format("the mark at {}, {}", mark.x, mark.y));
    EXPECT_GT(share(green, mark, 14), 0.1);
    EXPECT_NEAR(share(green, mark, 14), share(green, sample, 14), 0.05);
    EXPECT_EQ(share(red, mark, 14), 0);
  }

 private:
  Image picture_;
};

TEST_F(GltfMarkings, SidesAndWrapModesPass) {
  render("gltf-texture-settings/TextureSettingsTest.glb", 0, 11);
  for (int row = 0; row < 8; ++row) expect_pass({337, 144 + 39 * row}, {418, 144 + 39 * row});
}

TEST_F(GltfMarkings, MirroredNodesPassAndAreLitAlike) {
  render("gltf-negative-scale/NegativeScaleTest.glb", 0, 11);
  for (const int y : {138, 182}) {
    for (const int x : {320, 391}) expect_pass({x, y}, {464, y});
  }
  for (const int x : {358, 434}) {
    for (const int y : {278, 372})
      EXPECT_GT(brightness({x - 7, y - 7}), brightness({x + 10, y + 10}) + 10);
  }
}

TEST_F(GltfMarkings, VertexColoursLeaveOnlyTheTicks) {
  render("gltf-vertex-colour/VertexColorTest.glb", 0, 3);
  for (const auto& [hue, x] : {std::pair(red, 243), {green, 318}, {blue, 400}}) {
    EXPECT_GT(share(hue, {x, 191}, 26), 0.1);
    EXPECT_NEAR(share(hue, {x, 191}, 26), share(hue, {x, 314}, 26), 0.04);
    EXPECT_GT(share(hue, {x, 191}, 26) + share(black, {x, 191}, 26), 0.99);
  }
}

TEST_F(GltfMarkings, TextureTransformsShowTicksAndPointAtTheGreenMarkers) {
  render("gltf-texture-transform/TextureTransformTest.gltf", 0, 2.6);
  EXPECT_EQ(share(green, {90, 100}, 10), 1);
  EXPECT_EQ(share(blue, {265, 100}, 10), 1);
  EXPECT_EQ(share(cyan, {440, 100}, 10), 1);
  using Arrow = std::pair<glm::ivec2, glm::ivec2>;
  for (const auto& [head, marker] : {Arrow({116, 368}, {130, 411}), Arrow({303, 311}, {323, 331}),
                                     Arrow({476, 343}, {485, 368})}) {
    EXPECT_GT(share(black, head, 2), 0.8) << head.x;
    EXPECT_GT(share(green, marker, 6), 0.5) << marker.x;
  }
}

TEST_F(GltfMarkings, AlphaIsIgnoredBlendedOrCutAtTheArrows) {
  render("gltf-alpha/AlphaBlendModeTest.glb", 1.2, 7);
  // Each panel has cyan stripes that fade upwards, before beige marble.
  const auto stripes = [&](int x, int y) {
    return mean({x, y}, 5, [](Pixel pixel) { return std::max(pixel.b - pixel.r, 0); });
  };
  EXPECT_GT(stripes(150, 210), 25);
  EXPECT_LT(stripes(239, 210), 5);
  EXPECT_GT(stripes(239, 260), 5);
  EXPECT_GT(stripes(239, 285), stripes(239, 260) + 5);
  for (const auto& [x, arrow] : {std::pair(327, 225), {416, 248}, {505, 271}}) {
    EXPECT_LT(stripes(x, arrow - 9), 1) << x;
    EXPECT_GT(stripes(x, arrow + 9), 25) << x;
  }
}

TEST_F(GltfMarkings, BothVasesAreSeenAndShowTheStemsInside) {
  render("gltf-glass-vase/GlassVaseFlowers.glb", 0.1, 0.3);
  for (const int x : {320, 485}) {
    const auto is_stem = [](Pixel pixel) { return pixel.g > pixel.b + 8; };
    EXPECT_GT(mean({x, 290}, 20, is_stem), 0.05) << x;
    EXPECT_GT(std::abs(brightness({x, 342}) - brightness({150, 342})), 3) << x;
  }
}

}  // namespace
}  // namespace bspwalk::testing
