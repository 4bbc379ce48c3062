// What an IFC file says besides its shapes; archives; several files as one; and hostile files.

#include "base/files.h"
#include "base/threads.h"
#include "support/ifc_files.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Pair;

class IfcBuilding : public Ifc {
 protected:
  std::string storey(const char* name, double elevation) {
    return add("BUILDINGSTOREY", "'s',$", name, "$,$",
               add("LOCALPLACEMENT", "$", frame({0, 0, elevation})), "$,$,$,$");
  }
  static std::string on_map(double east, double north, Point2 x_axis) {
    return fmt::format(
        "#90=IFCMAPCONVERSION($,#91,{},{},0.,{},{},$);#91=IFCPROJECTEDCRS('c',$,$,$,$,$,#92);#92={}"
        ";",
        east, north, x_axis.x, x_axis.y, metres);
  }

  Scene together(const std::string& first, const std::string& name,
                 const std::string& second) const {
    Progress progress;
    const std::vector<std::string> others{folder.write(name, second)};
    return import_scene(folder.write("a.ifc", first), progress, others);
  }
};

TEST_F(IfcBuilding, KeepsAnElementsClassStoreyAndProperties) {
  storey("'Cellar'", -3000);
  const std::string upstairs = storey("'First floor'", 2800);
  const std::string room = add("SPACE", "'r',$,$,$,$,$,$");
  const std::string assembly = add("ELEMENTASSEMBLY", "'e',$,$,$,$,$,$");
  add("RELAGGREGATES", "'r',$,$,$", upstairs, list(room));
  add("RELCONTAINEDINSPATIALSTRUCTURE", "'c',$,$,$", list(assembly), room);
  add("RELAGGREGATES", "'r',$,$,$", assembly, "(#7)");
  const std::string common =
      add("PROPERTYSET", "'p',$,'Common',$",
          list(add("PROPERTYSINGLEVALUE", "'Fire',$,IFCLABEL('F\\X2\\00FC\\X0\\r 60'),$"),
               add("PROPERTYSINGLEVALUE", "'Outside',$,IFCBOOLEAN(.T.),$"),
               add("PROPERTYENUMERATEDVALUE", "'Status',$,(IFCLABEL('New'),IFCLABEL('Kept')),$"),
               add("PROPERTYBOUNDEDVALUE", "'Range',$,IFCREAL(2.),IFCREAL(-0.5),$"),
               add("COMPLEXPROPERTY", "'Layer',$,$",
                   list(add("PROPERTYSINGLEVALUE", "'Width',$,$,$")))));
  add("RELDEFINESBYTYPE", "'t',$,$,$,(#7)", add("WALLTYPE", "'t',$,$,$,$", list(common)));
  add("RELDEFINESBYPROPERTIES", "'d',$,$,$,(#7)",
      add("ELEMENTQUANTITY", "'q',$,'Sizes',$,$",
          list(add("QUANTITYLENGTH", "'Length',$,$,4.E3"))));

  const Scene scene = read(block);
  const Building& building = scene.building;
  const BuildingElement& wall = building.elements.at(scene.parts.at(0).element);
  EXPECT_EQ(wall.id, "w");
  EXPECT_EQ(wall.ifc_class, "IFCWALLSTANDARDCASE");
  EXPECT_EQ(building.storeys.at(wall.storey).name, "First floor");
  EXPECT_EQ(building.storeys.at(wall.storey).elevation, 2800);
  EXPECT_EQ(building.ground_level, 2800) << "it is nearer zero than the cellar";
  ASSERT_EQ(wall.property_sets.size(), 2);
  EXPECT_THAT(
      building.property_sets[wall.property_sets[0]].properties,
      ElementsAre(Pair("Fire", "Für 60"), Pair("Outside", "true"), Pair("Status", "New, Kept"),
                  Pair("Range", "-0.5 to 2"), Pair("Layer / Width", "")));
  EXPECT_EQ(building.property_sets[wall.property_sets[1]].name, "Sizes");
  EXPECT_THAT(building.property_sets[wall.property_sets[1]].properties,
              ElementsAre(Pair("Length", "4000")));
}

TEST_F(IfcBuilding, KeepsTheSitesPlaceAndTrueNorth) {
  EXPECT_FALSE(read(block).building.site.north);
  add("SITE", "'s',$,$,$,$,$,$,$,$,(0,0,0),(0,0,0)");
  EXPECT_FALSE(read(block).building.site.location);
  add("SITE", "'s',$,$,$,$,$,$,$,$,(-33,52,12,500000),(0,-7,-30)");
  const std::string model =
      add("GEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,$,#4", add("DIRECTION", "(-3.,4.)"));
  const auto site = [&](const std::string& more) {
    std::string text = file(block + more);
    return load("a.ifc", text.replace(text.find("$,#5)"), 1, list(model))).building.site;
  };
  EXPECT_NEAR(site("").location->latitude, -33.870139, 1e-6);
  EXPECT_EQ(site("").location->longitude, -0.125);
  EXPECT_LT(glm::distance(*site("").north, {-0.6, 0.8, 0}), 1e-12);
  EXPECT_LT(glm::distance(*site(on_map(0, 0, {0, 1})).north, {1, 0, 0}), 1e-12) << "X runs north";
}

TEST_F(IfcBuilding, SeveralFilesOpenInTheFirstOnesUnit) {
  add("RELCONTAINEDINSPATIALSTRUCTURE", "'c',$,$,$,(#7)", storey("'Ground'", 0));
  const std::string in_millimetres = file(block);
  unit = metres;
  const Scene scene = together(in_millimetres, "structure.ifc", file(block));
  EXPECT_EQ(scene.world.metres_per_unit, 0.001);
  EXPECT_NEAR(total_area(scene), 38 + 38e6, 1e-3);
  expect_bounds(scene, {-2000, -500, 0}, {2000, 500, 3000});
  EXPECT_EQ(scene.parts.at(0).object, "Wall North side");
  EXPECT_EQ(scene.parts.at(1).object, "Wall North side (structure.ifc)");
  EXPECT_EQ(scene.parts.at(1).element, 1);
  EXPECT_EQ(scene.building.storeys.size(), 1);
  EXPECT_EQ(scene.building.elements.at(1).storey, 0);
  EXPECT_EQ(scene.face_count, 12);
}

TEST_F(IfcBuilding, FilesOnAMapKeepTheirPlacesOnIt) {
  unit = metres;
  const Scene scene = together(file(block + on_map(500000, 6000000, {0, 1})), "b.ifc",
                               file(block + on_map(500000, 6000010, {1, 0})));
  expect_bounds(scene, {-2, -2, 0}, {10.5, 2, 3});
}

TEST_F(IfcBuilding, AFileOfAnotherFormatJoinsAsItIsAndABadOneIsNamed) {
  const Scene scene =
      together(file(block), "ground.obj", "v 0 0 -1\nv 9 0 -1\nv 0 9 -1\nf 1 2 3\n");
  expect_bounds(scene, {-2, -0.5, -1}, {9, 9, 3});
  EXPECT_EQ(scene.parts.back().element, no_index);
  EXPECT_THAT([&] { together(file(block), "half.ifc", file(block).substr(0, 300)); },
              ::testing::ThrowsMessage<FileError>(HasSubstr("half.ifc: the file is cut off")));
}

TEST_F(IfcBuilding, AnArchiveOpensWithAllItsModels) {
  const std::string wall = file(block);
  EXPECT_NEAR(
      total_area(
          load("a.ifcZIP", zipped({{"x/A.IFC", wall}, {"__MACOSX/._A.ifc", "?"}, {"a.png", "?"}}))),
      38, 1e-6);
  EXPECT_NEAR(total_area(load("a.ifczip", zipped({{"a.ifc", wall}, {"b.ifc", wall}}))), 76, 1e-6);
  EXPECT_NEAR(total_area(load("zipped.ifc", zipped({{"a.ifc", wall}}))), 38, 1e-6);
  EXPECT_NEAR(total_area(load("plain.ifczip", wall)), 38, 1e-6);
  EXPECT_NEAR(total_area(load("wall.txt", wall)), 38, 1e-6);
}

TEST_F(IfcBuilding, ABadArchiveIsRefusedWithItsCause) {
  const std::string whole = zipped({{"a.ifc", file(block)}});
  EXPECT_THAT(refusal("a.ifczip", whole.substr(0, whole.size() / 2)), HasSubstr("cut off"));
  EXPECT_THAT(refusal("a.ifczip", zipped({{"a.ifcXML", "<a/>"}})), HasSubstr("holds no .ifc file"));
  EXPECT_THAT(refusal("a.ifczip", zipped({{"in.ifc", file(block).substr(0, 300)}})),
              AllOf(HasSubstr("in.ifc"), HasSubstr("cut off")));

  std::string bomb = zipped({{"a.ifc", std::string(40 << 20, ' ')}});
  EXPECT_THAT(refusal("a.ifczip", bomb), HasSubstr("would unpack to more than"));
  // The same, with both of its headers claiming 1,000 bytes.
  const std::string claim = packed(std::endian::little, std::uint32_t{1000});
  bomb.replace(22, 4, claim).replace(bomb.rfind("PK\x01\x02") + 24, 4, claim);
  EXPECT_THAT(refusal("a.ifczip", bomb), HasSubstr("not of the size that it states"));
}

TEST_F(IfcBuilding, ReferencesInARingAreRefused) {
  const std::string solid = "#100=IFCEXTRUDEDAREASOLID(#30,$,#3,1.);";
  for (const std::string& ring : std::vector<std::string>{
           "#100=IFCBOOLEANRESULT(.UNION.,#100,#100);",
           "#100=IFCBOOLEANRESULT(.UNION.,#30,#100);#30=IFCBLOCK(#4,1.,1.,1.);",
           "#100=IFCCSGSOLID(#100);", "#100=IFCOPENSHELL((#100));",
           solid + "#30=IFCDERIVEDPROFILEDEF(.AREA.,$,#30,$,$);",
           solid +
               "#30=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#31);#31=IFCCOMPOSITECURVE((#32),.F.);"
               "#32=IFCCOMPOSITECURVESEGMENT($,.T.,#31);"}) {
    EXPECT_THAT(refusal("a.ifc", file(ring)), HasSubstr("line 15: its references form a ring"))
        << ring;
  }
  EXPECT_THAT(refusal("a.ifc", file(block + "#30=IFCRELAGGREGATES('r',$,$,$,#7,(#7));")),
              HasSubstr("line 12: its references form a ring"));  // The element's line.
  placement = "#30";
  EXPECT_THAT(refusal("a.ifc", file(block + "#30=IFCLOCALPLACEMENT(#30,#4);")), HasSubstr("ring"));
}

TEST_F(IfcBuilding, HugeCountsAreRefused) {
  std::string copies = box(Point(0), Point(1));
  std::string section = add("RECTANGLEPROFILEDEF", ".AREA.,$,$,1.,1.");
  const std::string same = add("CARTESIANTRANSFORMATIONOPERATOR3D", "$,$,#2,$,$");
  for (int i = 0; i < 40; ++i) {
    const auto twice = add("SHAPEREPRESENTATION", "$,$,$", list(copies, copies));
    copies = add("MAPPEDITEM", add("REPRESENTATIONMAP", "#4", twice), same);
    section = add("COMPOSITEPROFILEDEF", ".AREA.,$", list(section, section), "$");
  }
  for (const std::string& shape : {copies, add("EXTRUDEDAREASOLID", section, "$,#3,1.")}) {
    items = shape;
    EXPECT_THAT(refusal("a.ifc", file("")), HasSubstr("far more shapes or faces than the limit"));
  }
  const std::string spline =
      add("BSPLINECURVEWITHKNOTS", "1,(#2,#2),$,$,$,(2000000000,2),(0.,1.),$");
  items = add("SWEPTDISKSOLID", spline, "1.,$,$,$");
  EXPECT_THAT(refusal("a.ifc", file("")), HasSubstr("2000000000 is out of range"));
}

TEST_F(IfcBuilding, TheSceneIsTheSameOnAnyNumberOfThreads) {
  std::string elements;
  for (int i = 0; i < 200; ++i) {
    const std::string cut = add("BOOLEANRESULT", ".DIFFERENCE.", box(Point(i), Point(i + 2)),
                                box(Point(i + 1), Point(i + 3)));
    elements += product(10'000 + 3 * i, "IFCBEAM", "Body", std::stoi(cut.substr(1)));
  }
  Scene alone;
  Scene shared;
  with_threads(1, [&] { alone = read(block + elements); });
  with_threads(4, [&] { shared = read(block + elements); });
  EXPECT_EQ(alone.face_count, 6 + 200 * 9);
  EXPECT_TRUE(alone.mesh == shared.mesh);
}

}  // namespace
}  // namespace bspwalk::testing
