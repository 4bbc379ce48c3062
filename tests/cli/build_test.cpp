#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "support/cards.h"
#include "support/program.h"
#include "support/stored_files.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

class Build : public ::testing::Test {
 protected:
  using Words = std::vector<std::string>;

  static std::string succeed(const std::string& command, const std::string& model, Words flags) {
    flags.insert(flags.begin(), {command, model});
    const Outcome outcome = run_program(flags);
    EXPECT_EQ(outcome.status, 0) << command << ": " << outcome.err;
    return outcome.out;
  }
  void save(const std::string& model, Words flags = {}) const {
    flags.insert(flags.end(), {"--output", saved});
    succeed("build", model, flags);
  }
  std::string written(const std::string& command, const std::string& model, const std::string& name,
                      Words flags = {}) const {
    flags.insert(flags.end(), {"--resolution=200,150", "--output", folder / name});
    succeed(command, model, flags);
    return folder.read(name);
  }
  static nlohmann::json stats_of(const std::string& model, Words flags = {}) {
    flags.emplace_back("--json");
    return nlohmann::json::parse(succeed("stats", model, flags));
  }
  static nlohmann::json untimed(nlohmann::json stats) {
    stats.erase("load_seconds");
    stats.erase("build_seconds");
    return stats;
  }
  std::ptrdiff_t file_count() const {
    return std::distance(std::filesystem::directory_iterator(folder.path()), {});
  }

  TemporaryFolder folder;
  std::string source = write_cards(folder);
  std::string saved = folder / "saved.bspw";
};

TEST_F(Build, ThePictureIsThatOfTheSource) {
  for (const std::string scene : {"scene:house", "scene:airfield"}) {
    save(scene);
    EXPECT_TRUE(written("render", saved, "a.png") == written("render", scene, "a.png")) << scene;
  }
  save(source);
  for (const std::string flag : {"--seed=1", "--hide=green", "--up=+X", "--unit=1000"}) {
    const Words flags{flag};
    EXPECT_TRUE(written("render", saved, "a.png", flags) ==
                written("render", source, "a.png", flags))
        << flag;
  }
}

TEST_F(Build, EveryCommandTakesTheFileAndNeedsNoOther) {
  const auto results = [&](const std::string& model) {
    succeed("bench", model, {"--frames=1", "--resolution=20,20"});
    succeed("compare", model, {});
    return Words{succeed("objects", model, {"--json"}), succeed("trace", model, {}),
                 succeed("views", model, {}),           untimed(stats_of(model)).dump(),
                 written("sort", model, "a.off"),       written("tree", model, "a.dot"),
                 written("lines", model, "a.dxf")};
  };
  const Words expected = results(source);
  save(source);
  std::filesystem::remove(source);
  std::filesystem::remove(folder / "cards.mtl");
  EXPECT_EQ(results(saved), expected);
}

TEST_F(Build, ItsTreeIsKeptUnlessFlagsAskForAnother) {
  const std::string scene = "scene:random-triangles,n=40";
  save(scene, {"--splitter=random", "--seed=3"});
  const auto random = untimed(stats_of(scene, {"--splitter=random", "--seed=3"}));
  for (const Words& flags : {Words{}, {"--threads=1"}, {"--splitter=random", "--seed=3"}}) {
    const auto stats = stats_of(saved, flags);
    EXPECT_EQ(stats["build_seconds"], 0);
    EXPECT_EQ(untimed(stats), random);
  }
  const auto rebuilt = stats_of(saved, {"--splitter=default"});
  EXPECT_GT(rebuilt["build_seconds"], 0);
  EXPECT_EQ(untimed(rebuilt), untimed(stats_of(scene)));
  EXPECT_NE(untimed(rebuilt), random);
}

TEST_F(Build, TheSameModelGivesTheSameBytesEvenFromItsOwnFile) {
  save("scene:house", {"--threads=1"});
  const std::string first = folder.read("saved.bspw");
  save("scene:house");
  EXPECT_TRUE(folder.read("saved.bspw") == first);
  save(saved);
  EXPECT_TRUE(folder.read("saved.bspw") == first);
}

TEST_F(Build, AnUpAxisAndAUnitThatAreGivenAreSaved) {
  save(source, {"--up=-X", "--unit=ft"});
  EXPECT_EQ(stats_of(saved)["up"], "-X");
  EXPECT_EQ(stats_of(saved)["metres_per_unit"], 0.3048);
}

TEST_F(Build, SavedViewsAreCopiedButNeverOverwritten) {
  folder.write("cards.obj.views.json", views_version_1);
  save(source);
  EXPECT_THAT(succeed("views", saved, {}), HasSubstr("Front"));
  folder.write("saved.bspw.views.json", views_version_3);
  save(source);
  EXPECT_EQ(folder.read("saved.bspw.views.json"), views_version_3);
}

TEST_F(Build, AFaultNamesTheFileAndTheCause) {
  const auto expect_failure = [&](const Words& call, int status, const char* cause) {
    const Outcome outcome = run_program(call);
    EXPECT_EQ(outcome.status, status);
    EXPECT_THAT(outcome.err, AllOf(HasSubstr(".bspw"), HasSubstr(cause)));
  };
  expect_failure({"build", source}, 2, "needs --output");
  expect_failure({"build", source, "--output", source}, 2, "must end in");
  expect_failure({"stats", saved}, 1, "No such file");
  save(source);
  expect_failure({"stats", saved, source}, 2, "with other files");
  folder.write("saved.bspw", folder.read("saved.bspw").substr(0, 900));
  expect_failure({"stats", saved}, 1, "cut off");
}

TEST_F(Build, AFullDiskLeavesTheOldFileAndNothingElse) {
  save(source);
  const std::string before = folder.read("saved.bspw");
  const Outcome outcome =
      run_command({"prlimit", "--fsize=1000000", program_path(), "build", "--output", saved});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_THAT(outcome.err, AllOf(HasSubstr(saved), HasSubstr("cannot be written")));
  EXPECT_TRUE(folder.read("saved.bspw") == before);
  EXPECT_EQ(file_count(), 3);
}

}  // namespace
}  // namespace bspwalk::testing
