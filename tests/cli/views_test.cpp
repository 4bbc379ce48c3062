#include <gmock/gmock.h>

#include "support/cards.h"
#include "support/program.h"
#include "support/stored_files.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;
using Words = std::vector<std::string>;

class Views : public ::testing::Test {
 protected:
  Outcome render(const Words& flags, const char* output = "out.png") {
    Words command{"render",  model,      "--resolution=64,48", "--renderer=scanline",
                  "--up=+Y", "--output", folder / output};
    command.insert(command.end(), flags.begin(), flags.end());
    return run_program(command);
  }
  std::string picture(const Words& flags) {
    const Outcome outcome = render(flags);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return folder.read("out.png");
  }
  bool has(const char* name) const { return std::filesystem::exists(folder / name); }

  TemporaryFolder folder;
  std::string model = write_cards(folder);
  std::string file = folder.write("cards.obj.views.json", views_version_1);
};

TEST_F(Views, AreListed) {
  EXPECT_EQ(run_program({"views", model}).out,
            "kind\tname\tviews\nview\tFront\nview\tCut\ntour\tVisit\tFront, Cut\n");
  EXPECT_THAT(run_program({"views", "--views", file, "--json"}).out, HasSubstr("\"Visit\""));
}

TEST_F(Views, AViewGivesThePictureOfItsFlagsAndFlagsOverrideIt) {
  const std::string cut = picture({"--view=Cut"});
  EXPECT_EQ(cut, picture({"--camera-position=3,2,8", "--camera-focal-point=0,0,-1",
                          "--camera-view-angle=40", "--camera-orthographic", "--section=+Z,0.5",
                          "--xray=0.25", "--hide=green", "--translucent=white"}));
  EXPECT_NE(cut, picture({"--view=Front"}));
  EXPECT_EQ(picture({"--view=Front", "--camera-position=1,0,9", "--hide=red"}),
            picture({"--camera-position=1,0,9", "--camera-focal-point=0,0,0", "--hide=red"}));
}

TEST_F(Views, ACameraOfTheModelIsAView) {
  const std::string list = run_program({"views", "scene:theorem-1"}).out;
  const std::size_t start = list.find("camera\t");
  ASSERT_NE(start, std::string::npos) << list;
  model = "scene:theorem-1";
  const std::string name = list.substr(start + 7, list.find('\n', start) - start - 7);
  EXPECT_FALSE(picture({"--view", name}).empty());
}

TEST_F(Views, ATourIsWrittenAsFramesFromItsFirstViewToItsLast) {
  const Outcome outcome = render({"--tour=Visit", "--fps=2"}, "frame.png");
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.err, HasSubstr("5 of 5"));
  EXPECT_EQ(folder.read("frame-0000.png"), picture({"--view=Front"}));
  EXPECT_EQ(folder.read("frame-0004.png"), picture({"--view=Cut"}));
  EXPECT_NE(folder.read("frame-0002.png"), folder.read("frame-0000.png"));
  EXPECT_NE(folder.read("frame-0002.png"), folder.read("frame-0004.png"));
  EXPECT_FALSE(has("frame-0005.png"));

  ASSERT_EQ(render({"--tour=Visit", "--fps=2", "--frame-range=2,3"}, "part.png").status, 0);
  EXPECT_EQ(folder.read("part-0002.png"), folder.read("frame-0002.png"));
  EXPECT_TRUE(has("part-0003.png"));
  EXPECT_FALSE(has("part-0001.png") || has("part-0004.png"));
}

TEST_F(Views, AViewKeepsItsBank) {
  folder.write("cards.obj.views.json", R"({"format": "bspwalk-views", "version": 1, "views": [
      {"name": "Turn", "position": [0, 0, 9], "focal_point": [0, 0, 0], "view_up": [1, 2, 0]}]})");
  const std::string banked = picture({"--view=Turn"});
  EXPECT_EQ(banked, picture({"--camera-position=0,0,9", "--camera-focal-point=0,0,0",
                             "--camera-view-up=1,2,0"}));
  EXPECT_NE(banked, picture({"--view=Turn", "--camera-view-up=0,1,0"}));
}

TEST_F(Views, ATourFadesAcrossWhereThereIsNoWay) {
  folder.write("cards.obj.views.json", R"({"format": "bspwalk-views", "version": 1,
      "views": [{"name": "Red", "position": [0, 0, 2], "focal_point": [0, 0, 1.5]},
                {"name": "Blue", "position": [0, 0, 0], "focal_point": [0, 0, -0.5]}],
      "tours": [{"name": "In", "views": ["Red", "Blue"], "glide_seconds": 1, "pause_seconds": 0}]})");
  for (const char* renderer : {"--renderer=scanline", "--renderer=gl"}) {
    const Outcome outcome =
        run_program({"render", model, "--resolution=64,48", renderer, "--up=+Y", "--shading=unlit",
                     "--tour=In", "--fps=2", "--output", folder / "frame.png"});
    ASSERT_EQ(outcome.status, 0) << outcome.err;
    const Pixel half_way = decode_image(folder.read("frame-0001.png")).at(32, 24);
    EXPECT_LE(difference(half_way, {128, 0, 128, 255}), 1) << renderer;
  }
}

TEST_F(Views, WrongCallsEndWithStatusTwo) {
  for (const Words& flags : std::vector<Words>{{"--view=Attic"},
                                               {"--tour=Attic"},
                                               {"--fps=10"},
                                               {"--tour=Visit", "--view=Cut"},
                                               {"--tour=Visit", "--frame-range=3,2"},
                                               {"--tour=Visit", "--frame-range=900,901"}}) {
    EXPECT_EQ(render(flags).status, 2) << flags.back();
  }
}

TEST_F(Views, ABadFileIsReportedOnlyWhenItIsNeeded) {
  const std::string head = R"({"format": "bspwalk-views", "version": 1, "views": )";
  const std::pair<std::string, const char*> cases[] = {
      {std::string(views_version_1.substr(0, 100)), "damaged"},
      {"[]", "format"},
      {R"({"format": "bspwalk-views", "version": 5})", "later"},
      {head + R"([{"name": "Front"}]})", "position"},
      {head + R"([{"name": "Front", "position": [1,1,1], "focal_point": [1,1,1]}]})", "own"},
      {head + std::string(100'000, '['), "deeply"}};
  for (const auto& [text, cause] : cases) {
    folder.write("cards.obj.views.json", text);
    const Outcome outcome = render({"--view=Front"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, ::testing::AllOf(HasSubstr(file), HasSubstr(cause)));
    EXPECT_EQ(render({}).status, 0);
  }
}

}  // namespace
}  // namespace bspwalk::testing
