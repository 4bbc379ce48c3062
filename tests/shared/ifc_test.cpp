#include <gmock/gmock.h>

#include <fstream>
#include <map>
#include <sstream>

#include "support/model_files.h"
#include "support/program.h"
#include "support/shared_folder.h"

namespace bspwalk::testing {
namespace {

using IfcSamples = SharedFolderTest;

// The table has IfcOpenShell's area and then web-ifc's. Each has its faults, so either will do.
TEST_F(IfcSamples, OpenWholeWithTheAreaThatAnotherReaderFinds) {
  const std::map<std::string, double> misread_by_both{{"vectorworks-curved-wall.ifc", 70.4}};
  std::ifstream table(shared("ifc-samples/areas.tsv"));
  std::string row;
  std::getline(table, row);  // The headings.
  int rows = 0;
  for (; std::getline(table, row); ++rows) {
    std::string name;
    double first = 0;
    double second = 0;
    std::istringstream(row) >> name >> first >> second;
    if (misread_by_both.contains(name)) first = second = misread_by_both.at(name);
    Progress progress;
    const Scene scene = import_scene(shared("ifc-samples/" + name), progress);
    EXPECT_THAT(scene.warnings, ::testing::IsEmpty()) << name;
    const double area = total_area(scene) * std::pow(scene.world.metres_per_unit, 2);
    EXPECT_LT(std::min(std::abs(area - first), std::abs(area - second)), 0.004 * area) << name;
  }
  EXPECT_GT(rows, 0);
}

}  // namespace
}  // namespace bspwalk::testing
