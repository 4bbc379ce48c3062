#include <gmock/gmock.h>

#include <cstring>
#include <nlohmann/json.hpp>
#include <sstream>

#include "image/image.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

class Commands : public ::testing::Test {
 protected:
  TemporaryFolder folder;
  /// A small square at z = 103 over the top half of a large one at z = 100.
  std::string model = folder.write("two squares %s.obj",
                                   "v -1 0 103\nv 1 0 103\nv 1 2 103\nv -1 2 103\nf 1 2 3 4\n"
                                   "v -2 -2 100\nv 2 -2 100\nv 2 2 100\nv -2 2 100\nf 5 6 7 8\n");
};

TEST_F(Commands, StatsPrintsThePromisedKeys) {
  const Outcome outcome = run_program({"stats", model, "--json"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  auto json = nlohmann::json::parse(outcome.out);
  EXPECT_GT(json["load_seconds"], 0);
  EXPECT_GT(json["build_seconds"], 0);
  const auto expected = nlohmann::json::parse(R"({
    "input_polygons": 2, "input_triangles": 4, "fragments": 2, "triangles": 4, "splits": 0,
    "nodes": 2, "dividing_planes": 0, "height": 2, "area": 20.0, "warnings": [],
    "bounds": [[-2, -2, 100], [2, 2, 103]]})");
  for (const auto& [key, value] : expected.items()) EXPECT_EQ(json[key], value) << key;
}

TEST_F(Commands, ADollsHouseLiftsOffAllAboveItsStorey) {
  const auto distance_down = [&](const char* storey) {
    const Outcome outcome = run_program(
        {"render", "--dolls-house", storey, "--camera-position=2.6,20,3", "--resolution=1,1",
         "--camera-focal-point=2.6,0,3", "--distance", folder / "down.pfm"});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    const std::string bytes = folder.read("down.pfm");
    float distance = 0;
    std::memcpy(&distance, bytes.data() + bytes.size() - sizeof distance, sizeof distance);
    return distance;
  };
  EXPECT_NEAR(distance_down("1"), 20, 0.1);
  EXPECT_NEAR(distance_down("2"), 16.5, 1);
  const Outcome none = run_program({"render", "--dolls-house=3", "--output", folder / "a.png"});
  EXPECT_EQ(none.status, 2);
  EXPECT_THAT(none.err, HasSubstr("the model has 2"));
}

TEST_F(Commands, TheScanlineRendererNeedsNoOpenGl) {
  const auto render_with = [&](const char* renderer) {
    return run_command({"env", "__EGL_VENDOR_LIBRARY_FILENAMES=" + folder / "no driver.json",
                        program_path(), "render", model, "--renderer", renderer, "--resolution",
                        "8,6", "--output", folder / "a.png", "--distance", folder / "a.pfm"});
  };
  EXPECT_EQ(render_with("gl").status, 1);
  ASSERT_EQ(render_with("scanline").status, 0);
  EXPECT_EQ(decode_image(folder.read("a.png")).size, glm::ivec2(8, 6));
}

TEST_F(Commands, RenderWritesThePictureAndTheDistances) {
  const Outcome outcome = run_program(
      {"render", model, "--output", folder / "a.png", "--distance=" + folder / "a.pfm",
       "--resolution", "3,2", "--camera-position", "-0,0,105", "--camera-focal-point=0,0,100",
       "--camera-orthographic", "--camera-view-angle", "40", "--up", "+Y"});
  ASSERT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_EQ(decode_image(folder.read("a.png")).size, glm::ivec2(3, 2));
  const std::string pfm = folder.read("a.pfm");
  const std::string header = "Pf\n3 2\n-1.0\n";
  std::array<float, 6> distances{};
  ASSERT_EQ(pfm.size(), header.size() + sizeof distances);
  EXPECT_TRUE(pfm.starts_with(header));
  std::memcpy(distances.data(), pfm.data() + header.size(), sizeof distances);
  EXPECT_THAT(distances, ::testing::ElementsAre(5, 5, 5, 5, 2, 5));
}

TEST_F(Commands, SortListsFragmentsFromFarToNearInTheFilesCoordinates) {
  const auto last_z = [&](const std::string& position) {
    run_program({"sort", model, "--output", folder / "a.off", "--camera-position", position});
    std::istringstream off(folder.read("a.off"));
    std::string keyword;
    std::size_t points = 0, faces = 0, number = 0;
    off >> keyword >> points >> faces >> number;
    std::vector<double> xyz(3 * points);
    for (double& value : xyz) off >> value;
    for (std::size_t next = 0; off >> next;) number = next;
    EXPECT_EQ(faces, 2);
    return xyz.at(3 * number + 2);
  };
  EXPECT_EQ(last_z("0,0,110"), 103);
  EXPECT_EQ(last_z("0,0,90"), 100);
  ASSERT_EQ(run_program({"sort", model, "--output", folder / "a.obj"}).status, 0);
  EXPECT_THAT(run_program({"stats", folder / "a.obj"}).out, HasSubstr("area             20\n"));
}

TEST_F(Commands, BenchReportsMedians) {
  const auto triangles = [&](const char* turn) {
    const auto json =
        nlohmann::json::parse(run_program({"bench", model, "--json", "--frames", "5", "--turn",
                                           turn, "--resolution=64,48", "--camera-position=0,0,110",
                                           "--camera-focal-point=0,0,100"})
                                  .out);
    EXPECT_GT(json["frame_ms"], json["traversal_ms"]);
    return json["triangles"];
  };
  EXPECT_EQ(triangles("0"), 4);
  EXPECT_EQ(triangles("360"), 0);
}

TEST_F(Commands, WithNoModelTheyUseTheHouse) {
  EXPECT_GT(nlohmann::json::parse(run_program({"stats", "--json"}).out)["input_polygons"], 100);
}

TEST_F(Commands, AFileThatCannotBeReadOrWrittenIsStatusOne) {
  const std::string missing = folder / "none/a.png";
  for (const auto& call :
       {std::vector<std::string>{"stats", missing}, {"render", model, "--output", missing}}) {
    const Outcome outcome = run_program(call);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr(missing));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST_F(Commands, AWrongCallIsStatusTwo) {
  for (const auto& [flag, value] : {std::pair("--order", "sideways"),
                                    {"--resolution", "0,5"},
                                    {"--resolution", "64"},
                                    {"--camera-position", "1,2,nan"},
                                    {"--camera-view-angle", "180"},
                                    {"--threads", "-1"},
                                    {"--unit", "0"},
                                    {"--unit", "yards"},
                                    {"--output", "a.jpg"},
                                    {"--no-such-flag", "1"}}) {
    const Outcome outcome =
        run_program({"render", model, "--output", folder / "a.png", flag, value});
    EXPECT_EQ(outcome.status, 2) << flag;
    EXPECT_THAT(outcome.err, HasSubstr(flag));
  }
  EXPECT_EQ(run_program({"render", model}).status, 2);
}

TEST_F(Commands, AWrongCallNamesItsFirstFault) {
  const std::pair<std::vector<std::string>, const char*> calls[] = {
      {{"rendr", "--output", "a.png"}, "'rendr' is neither a command nor a file"},
      {{"stats", model, "--output", "a.png"}, "--output is not a flag of 'bspwalk stats'"},
      {{"stats", model, "--json", "yes"}, "'yes' is one argument too many"},
      {{"render", "--output"}, "--output needs a value"}};
  for (const auto& [call, message] : calls) {
    const Outcome outcome = run_program(call);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr(message));
  }
  EXPECT_EQ(run_program({"stats", "--", model}).status, 0);
}

TEST_F(Commands, AUnitIsANameOrALengthInMetres) {
  for (const auto& [unit, metres] : {std::pair("FT", 0.3048), {"0.125", 0.125}}) {
    const auto json =
        nlohmann::json::parse(run_program({"stats", model, "--json", "--unit", unit}).out);
    EXPECT_EQ(json["metres_per_unit"], metres);
  }
}

TEST_F(Commands, TheHelpListsThemInEightyColumns) {
  const std::string help = run_program({"--help"}).out;
  EXPECT_THAT(help, HasSubstr("\n  render "));
  std::istringstream lines(help + run_program({"lines", "--help"}).out);
  for (std::string line; std::getline(lines, line);) EXPECT_LE(line.size(), 80) << line;
}

}  // namespace
}  // namespace bspwalk::testing
