// Lesser devices than the real one, as tests/mock_driver plays them.

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/program.h"
#include "support/studio.h"
#include "support/tiled_wall.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

class LesserDevice : public ::testing::Test {
 protected:
  static constexpr int tiles = 6;

  /// Each tile fills 20 by 20 pixels.
  Outcome render_tiles(int texture_side, const std::vector<std::string>& device) {
    return run_program(
        {"render", write_tiles(folder, tiles, texture_side), "--up=+Y", "--shading=unlit",
         "--camera-position=3,0.5,0.5", "--camera-focal-point=3,0.5,0", "--camera-view-angle=90",
         "--resolution=120,20", "--output", folder / "out.png"},
        with_mock_driver(device));
  }
  int tiles_right() {
    const Image picture = decode_image(folder.read("out.png"));
    int right = 0;
    for (int i = 0; i < tiles; ++i)
      right += difference(picture.at(20 * i + 10, 10), tile_color(i)) <= 2;
    return right;
  }

  TemporaryFolder folder;
};

TEST_F(LesserDevice, TakesSmallerTexturesWhenShortOfMemory) {
  const Outcome outcome = render_tiles(1024, {"MOCK_BYTES=2000000"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr("reduced to 256 pixels a side: the graphics device is short"));
  EXPECT_EQ(tiles_right(), tiles);
}

TEST_F(LesserDevice, KeepsWithinItsLimitsOnSidesAndLayers) {
  const Outcome outcome = render_tiles(512, {"MOCK_TEXTURE_SIDE=128", "MOCK_ARRAY_LAYERS=4"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr("reduced to 128 pixels a side"));
  EXPECT_EQ(tiles_right(), tiles);
}

TEST_F(LesserDevice, SaysWhichTexturesItHasNoUnitsFor) {
  const Outcome outcome = render_tiles(8, {"MOCK_TEXTURE_UNITS=7", "MOCK_ARRAY_LAYERS=2"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr("2 textures are left out"));
  EXPECT_EQ(tiles_right(), 4);
}

TEST_F(LesserDevice, RefusesAPictureThatItCannotHold) {
  const auto render = [&](const char* limit) {
    return run_program(
        {"render", "scene:cycle", "--resolution=2000,1000", "--output", folder / "a.png"},
        with_mock_driver({limit}));
  };
  EXPECT_THAT(render("MOCK_BYTES=20000000").err, HasSubstr("2000 by 1000 (it is out of memory)"));
  EXPECT_THAT(render("MOCK_TEXTURE_SIDE=1024").err, HasSubstr("its limit is 1024 a side"));
  EXPECT_FALSE(std::filesystem::exists(folder / "a.png"));
}

// With rows of 1,024, the house's tables have many.
TEST_F(LesserDevice, GivesTheSameDistancesAndPriorities) {
  const auto render = [&](const std::vector<std::string>& environment) {
    const Outcome outcome =
        run_program({"render", "--resolution=160,120", "--shading=priority", "--distance",
                     folder / "a.pfm", "--output", folder / "a.png"},
                    environment);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return folder.read("a.pfm") + folder.read("a.png");
  };
  EXPECT_TRUE(render({}) == render(with_mock_driver({"MOCK_TEXTURE_SIDE=1024"})));
}

nlohmann::json diagnosis(const std::vector<std::string>& device, int status = 0) {
  const Outcome outcome = run_program({"doctor", "--json"}, with_mock_driver(device));
  EXPECT_EQ(outcome.status, status) << outcome.out << outcome.err;
  return nlohmann::json::parse(outcome.out);
}

TEST(Doctor, PassesADeviceWithNoMultisampling) {
  const nlohmann::json found = diagnosis({"MOCK_SAMPLES=1"});
  EXPECT_EQ(found["passed"], true);
  EXPECT_EQ(found["commands"]["samples"], 1);
  EXPECT_GT(found["commands"]["self_test"]["fragments_occluded"], 100);
  EXPECT_TRUE(found["window"].is_null());
}

TEST(Doctor, FailsADeviceThatDoesNotBlend) {
  const nlohmann::json found = diagnosis({"MOCK_OPAQUE=1"}, 1);
  EXPECT_EQ(found["passed"], false);
  EXPECT_GE(found["commands"]["self_test"]["wrong_pixels"], 100);
}

TEST(Headless, PrefersHardwareUnlessSoftwareIsDemanded) {
  const auto device_given = [](const std::vector<std::string>& device) {
    const Outcome outcome =
        run_program({"bench", "scene:cycle", "--frames=1", "--resolution=16,16", "--json"},
                    with_mock_driver(device));
    return nlohmann::json::parse(outcome.out)["device"].get<std::string>();
  };
  if (device_given({}).find("llvmpipe") == std::string::npos) GTEST_SKIP() << "There is a real GPU";
  EXPECT_EQ(device_given({"MOCK_GPU=Card", "LIBGL_ALWAYS_SOFTWARE=0"}), "Card");
  EXPECT_THAT(device_given({"MOCK_GPU=Card", "LIBGL_ALWAYS_SOFTWARE=1"}), HasSubstr("llvmpipe"));
  EXPECT_THAT(device_given({"MOCK_GPU=softpipe on a card"}), HasSubstr("llvmpipe"));
}

}  // namespace
}  // namespace bspwalk::testing
