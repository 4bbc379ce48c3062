// Our own scenes, against pictures that were looked at. `scripts/pictures.sh references` renews
// them.

#include <gtest/gtest.h>

#include <cstdlib>

#include "base/files.h"
#include "support/program.h"
#include "support/studio.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

TEST(ReferencePictures, AreWhatRenderWrites) {
  const std::pair<std::string, std::vector<std::string>> pictures[]{
      {"house", {"scene:house"}},
      {"dolls-house", {"scene:house", "--dolls-house=1"}},
      {"x-ray", {"scene:house", "--xray=0.55"}},
      {"airfield",
       {"scene:airfield", "--camera-position=420,130,900", "--camera-focal-point=-60,0,100"}},
      {"glass", {"scene:glass", "--split-edges", "--order=front-to-back"}},
      {"solids", {"scene:solids", "--renderer=scanline", "--shading=flat"}}};
  const TemporaryFolder folder;
  for (auto [name, call] : pictures) {
    SCOPED_TRACE(name);
    const std::string reference = BSPWALK_TESTS "/cli/pictures/" + name + ".png";
    call.insert(call.begin(), {"render", "--resolution=256,144", "--output", folder / "now.png"});
    ASSERT_EQ(run_program(call).status, 0);
    if (std::getenv("BSPWALK_RENEW_PICTURES")) write_file(reference, folder.read("now.png"));

    const Image expected = decode_image(read_file(reference, 1 << 20));
    const Image now = decode_image(folder.read("now.png"));
    // Another build of the driver may round a few samples on edges the other way.
    EXPECT_LE(difference_away_from_edges(expected, now).over_two, 5);
    EXPECT_LE(count_different(expected, now, 8), expected.pixels.size() / 500);
  }
}

}  // namespace
}  // namespace bspwalk::testing
