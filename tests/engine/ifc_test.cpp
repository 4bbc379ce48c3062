#include "import/ifc/names.h"
#include "import/ifc/step_string.h"
#include "support/ifc_files.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

const std::string square_points =
    "#20=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(2.,0.,0.),(2.,2.,0.),(0.,2.,0.)));";
const std::string one_triangle =
    square_points + "#100=IFCTRIANGULATEDFACESET(#20,$,$,((1,2,3)),$);";
TEST_F(Ifc, KeepsItsCoordinatesNamesAndUnit) {
  const Scene scene = read(block);
  expect_bounds(scene, {-2, -0.5, 0}, {2, 0.5, 3});
  EXPECT_NEAR(total_area(scene), 38, 1e-6);
  EXPECT_EQ(scene.world, (World{Axis::plus_z, 0.001}));
  EXPECT_EQ(scene.parts.at(0).object, "Wall North side");
  EXPECT_THAT(scene.warnings, IsEmpty());
}

TEST_F(Ifc, TakesFeetThatAreGivenAsInches) {
  unit = "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#30)";
  const Scene scene = read(one_triangle + R"(
      #30=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(12.),#31);
      #31=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'INCH',#32);
      #32=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(25.4),#33);
      #33=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);)");
  EXPECT_EQ(scene.world.metres_per_unit, 0.3048);
  EXPECT_FALSE(scene.unit_is_guessed);
}

/// A turned site on a map, with a window of 1 by 1.5 that is placed relative to the wall.
const std::string on_a_map = R"(
    #30=IFCLOCALPLACEMENT(#31,#4);
    #31=IFCLOCALPLACEMENT($,#32);
    #32=IFCAXIS2PLACEMENT3D(#33,$,#34);
    #33=IFCCARTESIANPOINT((500000000.125,6000000000.25,10.));
    #34=IFCDIRECTION((0.,1.,0.));
    #35=IFCLOCALPLACEMENT(#30,#36);
    #36=IFCAXIS2PLACEMENT3D(#37,#38,$);
    #37=IFCCARTESIANPOINT((0.5,-1.,1.5));
    #38=IFCDIRECTION((0.,1.,0.));
    #39=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,1.,1.5);
    #40=IFCEXTRUDEDAREASOLID(#39,$,#3,2.);
    #41=IFCRELVOIDSELEMENT('v',$,$,$,#7,#50);)";

TEST_F(Ifc, AWallOnAMapKeepsItsShapeAndItsOpening) {
  placement = "#30";
  const Scene scene = read(block + on_a_map + product(50, "IFCOPENINGELEMENT", "Body", 40, "#35"));
  expect_bounds(scene, {499999999.625, 5999999998.25, 10}, {500000000.625, 6000000002.25, 13});
  EXPECT_NEAR(total_area(scene), 38 - 2 * 1.5 + 5, 1e-4) << "less two holes, and with a reveal";
}

TEST_F(Ifc, AnOpeningForReferenceIsNotCutAgain) {
  placement = "#30";
  const auto opening = product(50, "IFCOPENINGELEMENT", "Reference", 40, "#35");
  EXPECT_NEAR(total_area(read(block + on_a_map + opening)), 38, 1e-4);
}

TEST_F(Ifc, DrawsElementsOfAnyClassButNoAir) {
  const Scene scene =
      read(one_triangle + product(30, "IFCSPACE", "Body", 100) +
           product(40, "IFCSPATIALZONE", "Body", 100) + product(50, "IFCDOOR", "Clearance", 100) +
           product(60, "IFCKERB", "Body", 100) + product(70, "IFCSPACEHEATER", "Body", 100));
  std::vector<std::string> names;
  for (const Part& part : scene.parts) names.push_back(part.object);
  EXPECT_THAT(names, ElementsAre("Wall North side", "Kerb", "Space heater"));
}

TEST_F(Ifc, ReadsFaceSetsWithHolesAndIndirectIndices) {
  expect_bounds(read(square_points + "#100=IFCTRIANGULATEDFACESET(#20,$,$,((1,2,3)),(4,3,2));"),
                Point(0), {2, 2, 0});
  const Scene holed = read(R"(
      #20=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(4.,0.,0.),(4.,4.,0.),(0.,4.,0.),
                                   (1.,1.,0.),(3.,1.,0.),(1.,3.,0.),(0.,0.,1.)));
      #21=IFCINDEXEDPOLYGONALFACEWITHVOIDS((2,3,4,5),((6,7,8)));
      #22=IFCINDEXEDPOLYGONALFACE((1,2,3));
      #100=IFCPOLYGONALFACESET(#20,.F.,(#21,#22),(8,1,2,3,4,5,6,7));)");
  EXPECT_NEAR(total_area(holed), 16 - 2 + 2, 1e-9);
}

TEST_F(Ifc, AFaceSetInMapCoordinatesKeepsItsDetail) {
  const Scene scene = read(R"(
      #20=IFCCARTESIANPOINTLIST3D(((4000000.,0.,0.),(4000000.01,0.,0.),(4000000.,0.01,0.)));
      #100=IFCTRIANGULATEDFACESET(#20,$,$,((1,2,3)),$);)");
  EXPECT_NEAR(total_area(scene), 5e-5, 1e-10);
}

TEST_F(Ifc, PlacesCopiesOfCopiesScaledAndMirrored) {
  items = "#30";
  const Scene scene = read(one_triangle + R"(
      #30=IFCMAPPEDITEM(#31,#32);
      #31=IFCREPRESENTATIONMAP(#4,#33);
      #32=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#34,10.,$);
      #33=IFCSHAPEREPRESENTATION($,'Body','Any',(#40));
      #34=IFCCARTESIANPOINT((0.,0.,5.));
      #40=IFCMAPPEDITEM(#41,#42);
      #41=IFCREPRESENTATIONMAP(#4,#43);
      #42=IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,#44,#2,1.,$,3.,$);
      #43=IFCSHAPEREPRESENTATION($,'Body','Any',(#100));
      #44=IFCDIRECTION((0.,-1.,0.));)");
  expect_bounds(scene, {0, -60, 5}, {20, 0, 5});
  EXPECT_EQ(scene.planes.at(0).normal, Vector(0, 0, 1));
}

const std::string green_glass = R"(
    #30=IFCSURFACESTYLE('Gr\X2\00FC\X0\nes Glas',.BOTH.,(#31));
    #31=IFCSURFACESTYLESHADING(#32,0.75);
    #32=IFCCOLOURRGB($,0.,1.,0.);)";

TEST_F(Ifc, TakesAStyleFromTheShapeOrTheMaterialOrTheType) {
  const std::string material = R"(
      #40=IFCMATERIAL('Glass',$,$);
      #41=IFCMATERIALDEFINITIONREPRESENTATION($,$,(#42),#40);
      #42=IFCSTYLEDREPRESENTATION($,$,$,(#43));
      #43=IFCSTYLEDITEM($,(#30),$);)";
  for (const std::string& link : std::vector<std::string>{
           "#40=IFCSTYLEDITEM(#100,(#30),$);",
           "#40=IFCSTYLEDITEM(#100,(#41),$);#41=IFCPRESENTATIONSTYLEASSIGNMENT((#30));",
           material + "#44=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#7),#45);"
                      "#45=IFCMATERIALLAYERSET((#46),$);#46=IFCMATERIALLAYER(#40,0.2,$);",
           material + "#44=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#45),#40);#45=IFCWALLTYPE('t');"
                      "#46=IFCRELDEFINESBYTYPE('d',$,$,$,(#7),#45);"}) {
    const Scene scene = read(fmt::format("{}{}{}", block, green_glass, link));
    EXPECT_EQ(first_material(scene).name, "Grünes Glas") << link;
    EXPECT_EQ(first_material(scene).color, glm::vec4(0, 1, 0, 0.25));
    EXPECT_EQ(first_material(scene).alpha, Alpha::blend);
  }
}

TEST_F(Ifc, ColoursFacesOneByOne) {
  const Scene scene = read(square_points + R"(
      #100=IFCTRIANGULATEDFACESET(#20,$,$,((1,2,3),(1,3,4)),$);
      #30=IFCINDEXEDCOLOURMAP(#100,$,#31,(2,1));
      #31=IFCCOLOURRGBLIST(((1.,0.,0.),(0.,0.,1.)));)");
  EXPECT_EQ(corner_of(scene, 0).color, to_vertex_color({0, 0, 1, 1}));
  EXPECT_EQ(corner_of(scene, 1).color, to_vertex_color({1, 0, 0, 1}));
  EXPECT_EQ(first_material(scene).color, glm::vec4(1));
}

TEST_F(Ifc, GlassIsTranslucentByTheStyleOfACopyAnOperandAFaceOrALayer) {
  const std::string solid = box(Point(0), Point(1));
  const auto styled = [&](const std::string& item) {
    add("STYLEDITEM", item, "(#30)", "$");
    return item;
  };
  const auto copy_of = [&](const std::string& item) {
    const auto map =
        add("REPRESENTATIONMAP", "#4", add("SHAPEREPRESENTATION", "$,'Body',$", list(item)));
    return add("MAPPEDITEM", map, add("CARTESIANTRANSFORMATIONOPERATOR3D", "$,$,#2,$,$"));
  };
  const auto face = [&] {
    return add("FACE",
               list(add("FACEOUTERBOUND", add("POLYLOOP", point_list(square_at(0))), ".T.")));
  };
  const std::string layered = box(Point(0), Point(1));
  add("PRESENTATIONLAYERWITHSTYLE", "'Glazing',$", list(layered), "$,.T.,.F.,.F.,(#30)");
  for (const std::string& item :
       {styled(copy_of(solid)), copy_of(styled(copy_of(solid))), layered,
        add("BOOLEANRESULT", ".DIFFERENCE.", styled(box(Point(0), Point(2))), solid),
        add("SHELLBASEDSURFACEMODEL", list(add("OPENSHELL", list(styled(face())))))}) {
    items = item;
    EXPECT_EQ(first_material(read(green_glass)).color, glm::vec4(0, 1, 0, 0.25)) << item;
  }
  items = styled(copy_of(solid)) + "," + copy_of(solid);
  const Scene both = read(green_glass);
  EXPECT_EQ(both.material_of(both.mesh.polygons.back()).alpha, Alpha::opaque);
}

TEST_F(Ifc, AWindowsGlassTakesTheConstituentThatItsAspectNames) {
  const std::string frame_shape = box(Point(0), Point(1));
  const std::string pane = box(Point(2), Point(3));
  const std::string glass = add("MATERIAL", "'Glass',$,$");
  const auto look = add("STYLEDREPRESENTATION", "$,$,$", list(add("STYLEDITEM", "$,(#30),$")));
  add("MATERIALDEFINITIONREPRESENTATION", "$,$", list(look), glass);
  const auto constituents =
      list(add("MATERIALCONSTITUENT", "'Framing',$", add("MATERIAL", "'Oak'")),
           add("MATERIALCONSTITUENT", "'Glazing',$", glass));
  add("RELASSOCIATESMATERIAL", "'m',$,$,$,(#7)",
      add("MATERIALCONSTITUENTSET", "$,$", constituents));
  add("SHAPEASPECT", list(add("SHAPEREPRESENTATION", "$,'Body',$", list(pane))),
      "'Glazing',$,.T.,#8");
  items = frame_shape + "," + pane;
  const Scene scene = read(green_glass);
  EXPECT_EQ(first_material(scene).name, "Oak");
  EXPECT_EQ(scene.material_of(scene.mesh.polygons.back()).alpha, Alpha::blend);
}

TEST_F(Ifc, SaysWhatItLeavesOutAndKeepsTheRest) {
  items = "#30,#31,#100,#33";
  const std::string others =
      "#30=IFCSECTIONEDSOLIDHORIZONTAL(#33,(),());#31=IFCEXTRUDEDAREASOLID(#77,$,#3,2.);"
      "#33=IFCPOLYLINE((#2,#2));" +
      product(40, "IFCKERB", "Body", 30);
  const Scene scene = read(block + others);
  EXPECT_NEAR(total_area(scene), 38, 1e-6);
  EXPECT_THAT(scene.warnings,
              ElementsAre("left out a shape of \"Wall North side\", \"Kerb\": "
                          "IFCSECTIONEDSOLIDHORIZONTAL is not read",
                          "left out a shape of \"Wall North side\": line 15: #77 does not exist"));
  items = "#30";
  EXPECT_THAT(refusal("a.ifc", file(others)),
              AllOf(HasSubstr("no faces"), HasSubstr("IFCSECTIONEDSOLIDHORIZONTAL")));
}

TEST_F(Ifc, ReadsAnyLayoutOfTheText) {
  const std::string plain = file(block);
  const auto replaced = [&](char from, const char* to) {
    std::string text;
    for (const char c : plain) text += c == from ? to : std::string(1, c);
    return text;
  };
  for (const std::string& text :
       {replaced('\n', ""), replaced('\n', "\r"), replaced('\n', " /* it's #3; */\r\n"),
        replaced(',', " ,\n\t"), replaced('C', "c"), "\xEF\xBB\xBF" + plain, as_utf16(plain)}) {
    EXPECT_NEAR(total_area(load("a.IFC", text)), 38, 1e-6) << text;
  }
}

TEST_F(Ifc, NamesTheLineAndTheCauseOfDamage) {
  const std::pair<std::string, const char*> cases[] = {
      {square_points + "#100=IFCTRIANGULATEDFACESET(#20,$,$,((1,2,5)),$);", "index 5 is out of"},
      {"#100=IFCEXTRUDEDAREASOLID(#77,$,#3,3.);", "#77 does not exist"},
      {"#100=IFCEXTRUDEDAREASOLID(#77,$,#3,3.;", "a bracket or a semicolon is missing"},
      {block + "#3=IFCDIRECTION((1.,0.));", "#3 is defined twice"},
      {"#20=IFCCARTESIANPOINTLIST3D(((0.,NaN,0.)));#100=IFCTRIANGULATEDFACESET(#20,$,$,(),$);",
       "expected a finite number"},
      {"#100=IFCMAPPEDITEM(#30,#31);#30=IFCREPRESENTATIONMAP(#4,#9);"
       "#31=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#2,$,$);",
       "its references form a ring"}};
  for (const auto& [entities, cause] : cases) {
    EXPECT_THAT(refusal("a.ifc", file(entities)), HasSubstr(fmt::format("line 15: {}", cause)));
  }
  EXPECT_THAT(refusal("a.ifc", file(block).substr(0, 500)), HasSubstr("cut off"));
  EXPECT_THAT(refusal("a.ifc", "<ifcXML/>"), HasSubstr("not an IFC file"));
}

TEST(IfcNames, AreReadableAndDistinct) {
  ifc::ElementNames names;
  EXPECT_EQ(names.next("IFCSTAIRFLIGHT", "West (2)"), "Stair flight West (2)");
  EXPECT_EQ(names.next("IFCSTAIRFLIGHT", "West"), "Stair flight West");
  EXPECT_EQ(names.next("IFCSTAIRFLIGHT", "West"), "Stair flight West (3)");
  EXPECT_EQ(names.next("IFCDOOR", "Front door"), "Front door");
  EXPECT_EQ(names.next("IFCBUILDINGELEMENTPROXY", "Tree"), "Tree");
  EXPECT_EQ(names.next("IFCSLAB", ""), "Slab");
}

TEST(IfcNames, HaveTheirEscapesUndone) {
  EXPECT_EQ(ifc::decode_string(R"(it''s \\ T\X\FCr \S\D \X2\30A2D83DDE00\X0\ \X4\0001F600\X0\)"),
            "it's \\ Tür Ä ア😀 😀");
  EXPECT_EQ(ifc::decode_string("T\xFCr\\X\\09zwei"), "Tür zwei");
}

}  // namespace
}  // namespace bspwalk::testing
