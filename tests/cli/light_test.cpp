#include <gmock/gmock.h>

#include "base/files.h"
#include "support/program.h"
#include "support/stored_files.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

class LightFlags : public ::testing::Test {
 protected:
  using Flags = std::vector<std::string>;

  Outcome run(const char* command, const char* output, Flags flags) {
    flags.insert(flags.begin(),
                 {command, model, "--resolution=96,72", "--output", folder / output});
    return run_program(flags);
  }
  std::string written(const char* command, const char* output, const Flags& flags) {
    const Outcome outcome = run(command, output, flags);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return folder.read(output);
  }
  std::string picture(const Flags& flags) { return written("render", "a.png", flags); }

  TemporaryFolder folder;
  std::string model = "scene:yard";
  const std::string views = "--views=" + folder.write("views.json", views_version_3);
};

TEST_F(LightFlags, ShadowsAndSkyLightAreOnUnlessTurnedOff) {
  const std::string usual = picture({});
  EXPECT_EQ(usual, picture({"--shadows=on", "--ambient-occlusion=on"}));
  EXPECT_NE(usual, picture({"--shadows=off"}));
  EXPECT_NE(usual, picture({"--ambient-occlusion=off"}));
  EXPECT_NE(picture({"--ground=on"}), picture({"--ground=off"}));
}

TEST_F(LightFlags, WhatIsWrongOrMissingIsSaid) {
  const std::pair<Flags, const char*> cases[] = {
      {{"--sun=0,0,0"}, "no length"},
      {{"--sun=1,1,1", "--time=2027-06-21T12:00Z"}, "not both"},
      {{"--time=2027-06-21T12:00Z"}, "--location"},
      {{"--time=2027-06-21T12:00", "--location=1,2"}, "offset"},
      {{"--location=91,0"}, "latitude"},
      {{"--north=0,1,0"}, "straight up"},
      {{"--shading=sun-hours"}, "--time"},
      {{"--sun-hours", folder / "hours.png"}, ".pfm"}};
  for (const auto& [flags, cause] : cases) {
    const Outcome outcome = run("render", "a.png", flags);
    EXPECT_EQ(outcome.status, 2) << flags[0];
    EXPECT_THAT(outcome.err, HasSubstr(cause));
  }
  EXPECT_FALSE(std::filesystem::exists(folder / "a.png"));
  EXPECT_THAT(run("render", "a.png", {"--location=1,2"}).err, HasSubstr("only with --time"));
}

TEST_F(LightFlags, AnIfcFileGivesThePlace) {
  std::string text = read_file(BSPWALK_TESTS "/../scripts/pavilion.ifc", 1 << 20);
  text.insert(text.rfind("ENDSEC;"), "#9999=IFCSITE('s',$,$,$,$,$,$,$,$,(-33,30,0),(151,15,0));\n");
  model = folder.write("sydney.ifc", text);
  const std::string time = "--time=2027-06-21T10:00+10:00";
  EXPECT_EQ(picture({time}), picture({time, "--location=-33.5,151.25"}));
  EXPECT_NE(picture({time}), picture({time, "--location=33.5,151.25"}));
}

TEST_F(LightFlags, AViewKeepsItsSunUnlessAFlagGivesAnother) {
  EXPECT_EQ(picture({views, "--view=Morning"}),
            picture({views, "--view=Any", "--time=2027-06-21T06:00Z", "--location=48,16",
                     "--north=1,0,0"}));
  EXPECT_NE(picture({views, "--view=Placed"}), picture({views, "--view=Any"}));
  EXPECT_EQ(picture({views, "--view=Placed"}), picture({views, "--view=Morning", "--sun=1,2,3"}));
}

TEST_F(LightFlags, ATourThatStandsStillIsAShadowStudy) {
  ASSERT_EQ(run("render", "day.png", {views, "--tour=Day", "--fps=1"}).status, 0);
  EXPECT_EQ(folder.read("day-0000.png"), picture({views, "--view=Morning"}));
  EXPECT_EQ(folder.read("day-0001.png"),
            picture({views, "--view=Morning", "--time=2027-06-21T13:00+02:00"}));
  EXPECT_EQ(folder.read("day-0002.png"), picture({views, "--view=Evening"}));
}

TEST_F(LightFlags, ADrawingHasShadowsOnlyIfAskedAndNoMoreStrokes) {
  const std::string plain = written("lines", "a.svg", {});
  const std::string shaded = written("lines", "a.svg", {"--shadows=on"});
  EXPECT_THAT(plain, Not(HasSubstr(R"(id="shadow")")));
  ASSERT_THAT(shaded, HasSubstr(R"(id="shadow")"));
  EXPECT_EQ(shaded.substr(shaded.find("<polyline")), plain.substr(plain.find("<polyline")));
  EXPECT_NE(written("lines", "a.pdf", {"--shadows=on"}), written("lines", "a.pdf", {}));
}

}  // namespace
}  // namespace bspwalk::testing
