#include <nlohmann/json.hpp>

#include "support/ifc_files.h"
#include "support/program.h"

namespace bspwalk::testing {
namespace {

using IfcCommands = Ifc;

TEST_F(IfcCommands, ListTheElementsOfSeveralFilesAndGiveTheSite) {
  add("SITE", "'s',$,$,$,$,$,$,$,$,(48,30,0),(9,15,0)");
  add("RELCONTAINEDINSPATIALSTRUCTURE", "'c',$,$,$,(#7)", add("BUILDINGSTOREY", "'b',$,'Ground'"));
  const std::string rating = add("PROPERTYSINGLEVALUE", "'Fire',$,IFCLABEL('\"60\"')");
  add("RELDEFINESBYPROPERTIES", "'d',$,$,$,(#7)",
      add("PROPERTYSET", "'p',$,'Common',$", list(rating)));
  const std::string first = folder.write("a.ifc", file(block));
  const std::string second = folder.write("b.ifc", file(block));

  const Outcome listed = run_program({"objects", first, "--json", second});
  ASSERT_EQ(listed.status, 0) << listed.err;
  const auto objects = nlohmann::json::parse(listed.out);
  ASSERT_EQ(objects.size(), 2);
  EXPECT_EQ(objects[1], nlohmann::json::parse(R"json({
    "object": "Wall North side (b.ifc)", "material": "", "polygons": 6, "area": 38.0,
    "bounds": [[-2, -0.5, 0], [2, 0.5, 3]], "id": "w", "class": "IFCWALLSTANDARDCASE",
    "paths": ["/Ground/Wall/Wall North side (b.ifc)"],
    "storey": "Ground", "properties": {"Common": {"Fire": "\"60\""}}})json"));

  const auto stats = nlohmann::json::parse(run_program({"stats", first, second, "--json"}).out);
  EXPECT_EQ(stats["area"], 76);
  EXPECT_EQ(stats["location"], nlohmann::json::parse("[48.5, 9.25]"));

  EXPECT_EQ(run_program({"stats", "scene:cycle", second}).status, 2);
  EXPECT_EQ(run_program({"stats", first, "--split-edges", "on"}).status, 2);
  const Outcome missing = run_program({"stats", first, folder / "none.ifc"});
  EXPECT_EQ(missing.status, 1);
  EXPECT_THAT(missing.err, ::testing::HasSubstr("none.ifc"));
}

}  // namespace
}  // namespace bspwalk::testing
