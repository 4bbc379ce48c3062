// Drawings on paper, as other programs read them.

#include <gmock/gmock.h>

#include <glm/ext/matrix_transform.hpp>
#include <nlohmann/json.hpp>
#include <numeric>

#include "scene/mesh_text.h"
#include "support/program.h"
#include "support/temporary_folder.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::ContainsRegex;
using ::testing::HasSubstr;
using ::testing::Not;

/// Two storeys of 12 by 8 m with walls 0.3 m thick, whose corner is at (100, 0, 50).
std::string two_storeys(double degrees = 0) {
  std::vector<Ring> faces = sides_of({{0, -0.2, 0}, {12, 6, 8}});
  for (const double floor : {0, 3}) {
    for (Ring ring : sides_of({{0.3, floor, 0.3}, {11.7, floor + 2.7, 7.7}})) {
      std::ranges::reverse(ring);
      faces.push_back(ring);
    }
  }
  const Scene scene = scene_of(faces, glm::rotate(glm::translate(glm::dmat4(1), {100, 0, 50}),
                                                  glm::radians(degrees), {0, 1, 0}));
  std::vector<Index> all(scene.mesh.polygons.size());
  std::iota(all.begin(), all.end(), 0);
  return format_off(scene, scene.mesh, all);
}

class Sheets : public ::testing::Test {
 protected:
  std::string draw(const std::string& output, std::vector<std::string> flags) {
    flags.insert(flags.begin(),
                 {"lines", model, "--up=+Y", "--unit=m", "--output", folder / output});
    const Outcome outcome = run_program(flags);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return folder.read(output);
  }
  std::string text_of(const std::string& pdf) {
    return run_command({"pdftotext", folder / pdf, "-"}).out;
  }
  nlohmann::json read_by_ezdxf(const std::string& dxf) {
    const Outcome outcome = run_command({BSPWALK_TESTS "/cli/read_dxf.py", folder / dxf});
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return nlohmann::json::parse(outcome.out);
  }

  TemporaryFolder folder;
  std::string model = folder.write("house.off", two_storeys());
  const std::string awkward = "<b>R&D</b> \"%s\" 100% ^ é 客厅";
};

TEST_F(Sheets, APlanTakesTheLargestStandardScaleAndNamesItsStorey) {
  const std::string svg = draw("a.svg", {"--preset=plan", "--section=+Y,4.2", "--paper=A3"});
  EXPECT_THAT(svg, AllOf(HasSubstr(">Scale 1:50<"), HasSubstr(">Plan: Storey 2<"),
                         HasSubstr(">house.off<"), HasSubstr(">N<"), HasSubstr(">2 m<")));
  // At 5 pixels a millimetre, the walls are 1200 by 800 pixels about the middle of the page.
  EXPECT_THAT(svg, AllOf(HasSubstr("450.000,342.500"), HasSubstr("1650.000,1142.500")));
  for (const char* group : {"<g id=\"cut\"", "<g id=\"sheet\""}) {
    const std::size_t start = svg.find(group);
    ASSERT_NE(start, std::string::npos) << group;
    EXPECT_THAT(svg.substr(start, svg.find("</g>", start) - start), Not(HasSubstr("<polyline")));
  }
  EXPECT_THAT(draw("a.svg", {"--preset=plan", "--paper=A1"}), HasSubstr(">Scale 1:20<"));
  EXPECT_THAT(draw("a.svg", {"--preset=plan", "--paper=A4", "--scale=fit"}),
              HasSubstr(">Scale 1:47.62<"));
  EXPECT_THAT(draw("a.svg", {"--paper=A4"}), HasSubstr(">Not to scale<"));
  EXPECT_THAT(draw("a.svg", {"--preset=plan"}), Not(HasSubstr("sheet")));
}

TEST_F(Sheets, ADxfIsAtFullSizeInTheModelsPlaceWithNothingToRepair) {
  draw("a.dxf", {"--preset=plan", "--section=+Y,1.2", "--hidden-lines", "--fill", "--paper=A3"});
  const nlohmann::json dxf = read_by_ezdxf("a.dxf");
  EXPECT_EQ(dxf["repairs"], nlohmann::json::array());
  EXPECT_EQ(dxf["units"], 6);
  EXPECT_EQ(dxf["bounds"]["section"], nlohmann::json({100, -58, 112, -50}));
  EXPECT_NEAR(dxf["hatched"]["cut"].get<double>(), 12 * 8 - 11.4 * 7.4, 1e-3);
  EXPECT_LT(dxf["bounds"]["sheet"][3], -58);
}

TEST_F(Sheets, AlignSquaresATurnedBuildingAndNorthTurnsWithIt) {
  model = folder.write("turned.off", two_storeys(33));
  for (const auto& [preset, width, height] : {std::tuple("plan", 12, 8.0), {"left", 8, 6.2}}) {
    draw("a.dxf", {"--preset", preset, "--align"});
    const auto box = read_by_ezdxf("a.dxf")["bounds"]["silhouette"].get<std::array<double, 4>>();
    EXPECT_NEAR(box[2] - box[0], width, 2e-3);
    EXPECT_NEAR(box[3] - box[1], height, 2e-3);
  }
  EXPECT_THAT(draw("a.svg", {"--preset=elevation", "--align", "--paper=A4"}),
              HasSubstr(">South-east elevation<"));
  draw("a.dxf", {"--preset=plan", "--align", "--paper=A4"});
  const double turned = read_by_ezdxf("a.dxf")["texts"]["N"][0];
  draw("a.dxf", {"--preset=plan", "--paper=A4"});
  EXPECT_NE(turned, read_by_ezdxf("a.dxf")["texts"]["N"][0]);
}

TEST_F(Sheets, APlanHasTheShadowsAndTheNorthThatItIsGiven) {
  // A square metre, 2 m over a floor.
  model = folder.write("canopy.obj",
                       "v -5 0 5\nv 5 0 5\nv 5 0 -5\nv -5 0 -5\nf 1 2 3 4\n"
                       "v 0 2 1\nv 1 2 1\nv 1 2 0\nv 0 2 0\nf 5 6 7 8\n");
  draw("a.dxf", {"--preset=plan", "--paper=A4", "--shadows=on", "--sun=0.25,1,0"});
  auto dxf = read_by_ezdxf("a.dxf");
  EXPECT_NEAR(dxf["hatched"]["shadow"].get<double>(), 0.5, 1e-3);
  draw("a.dxf", {"--preset=plan", "--paper=A4", "--north=1,0,0"});
  EXPECT_GT(read_by_ezdxf("a.dxf")["texts"]["N"][0], dxf["texts"]["N"][0]);
}

TEST_F(Sheets, NamesStayText) {
  const std::vector<std::string> flags{"--preset=plan", "--paper=A3", "--title",
                                       awkward + "\n0\xFF"};
  const std::string shown = awkward + " 0\uFFFD";
  draw("a.svg", flags);
  const char* const print_text =
      "import sys, xml.etree.ElementTree as tree\n"
      "sys.stdout.buffer.write(''.join(tree.parse(sys.argv[1]).getroot().itertext()).encode())";
  EXPECT_THAT(run_command({"python3", "-c", print_text, folder / "a.svg"}).out, HasSubstr(shown));
  draw("a.pdf", flags);
  EXPECT_THAT(text_of("a.pdf"), HasSubstr(awkward));
  draw("a.dxf", flags);
  EXPECT_TRUE(read_by_ezdxf("a.dxf")["texts"].contains(shown)) << read_by_ezdxf("a.dxf")["texts"];
}

TEST_F(Sheets, ASetHasThePlansTheElevationsAndTheSavedSections) {
  folder.write("house.off.views.json", R"({"format": "bspwalk-views", "version": 1, "views": [
      {"name": "Street", "position": [0, 0, 0], "focal_point": [1, 0, 0]},
      {"name": "Through the hall", "position": [0, 0, 0], "focal_point": [1, 0, 0],
       "section": {"axis": "+X", "position": 104}}]})");
  draw("set.pdf", {"--set"});
  const std::string text = text_of("set.pdf");
  EXPECT_THAT(text,
              ContainsRegex("Storey 1.*\f.*Storey 2.*\f.*South elevation.*\f.*East elevation.*\f"
                            ".*North elevation.*\f.*West elevation.*\f.*Through the hall"));
  EXPECT_EQ(std::ranges::count(text, '\f'), 7);
  EXPECT_THAT(text, AllOf(HasSubstr("Sheet 7 of 7"), Not(HasSubstr("Street"))));
  draw("set.pdf", {"--set", "--section-box=0,-9,0,200,2,200"});
  EXPECT_THAT(text_of("set.pdf"), AllOf(HasSubstr("West elevation"), HasSubstr("Sheet 6 of 6")));
  EXPECT_EQ(run_program({"lines", model, "--set", "--output", folder / "a.svg"}).status, 2);
}

TEST_F(Sheets, CutsThatMeanNothingAreRefused) {
  for (const std::vector<std::string>& flags :
       std::vector<std::vector<std::string>>{{"--section-plane=1,2,3,0,0,0"},
                                             {"--section-plane=1,2,3"},
                                             {"--section-box=0,0,0,1,0,1"},
                                             {"--section=+Y,1", "--section-plane=0,0,0,1,1,1"},
                                             {"--preset=section"},
                                             {"--isolate=/none"}}) {
    std::vector<std::string> command{"lines", model, "--output", folder / "a.svg"};
    command.insert(command.end(), flags.begin(), flags.end());
    EXPECT_EQ(run_program(command).status, 2) << flags[0];
  }
}

}  // namespace
}  // namespace bspwalk::testing
