#include <numbers>
#include <sstream>

#include "import/dxf/style.h"
#include "import/imported.h"

namespace bspwalk::testing {
namespace {

class Dxf : public ReaderTest {
 protected:
  /// Codes and values are given between spaces.
  static std::string file(const std::string& entities, const std::string& sections = "",
                          const std::string& line_end = "\n") {
    std::istringstream words(sections + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF");
    std::string text;
    for (std::string word; words >> word;) text += word + line_end;
    return text;
  }
  Scene scene(const std::string& entities, const std::string& sections = "") const {
    return load("a.dxf", file(entities, sections));
  }
  /// From the origin to (1, 2, 3).
  static std::string face(const std::string& style = "") {
    return " 0 3DFACE " + style + " 10 0 20 0 30 0 11 1 21 0 31 0 12 0 22 2 32 3 13 0 23 2 33 3 ";
  }
  static std::string blocks(const std::string& entities, const std::string& base = "") {
    return " 0 SECTION 2 BLOCKS 0 BLOCK 2 Tree " + base + entities + " 0 ENDBLK 0 BLOCK 2 Wood " +
           "0 INSERT 2 TREE 10 5 0 ENDBLK 0 ENDSEC ";
  }
};

TEST_F(Dxf, KeepsItsCoordinatesHoweverTheTextIsSaved) {
  for (const std::string& text :
       {file(face()), file(face(), "", "\r"), file(face(), "", "\r\r\n"),
        file(face(), "", " \t\r\n  "), "\xEF\xBB\xBF\n" + file(face()), as_utf16(file(face()))}) {
    const Scene read = load("a.dxf", text);
    expect_bounds(read, {0, 0, 0}, {1, 2, 3});
    EXPECT_EQ(read.world.up_axis, Axis::plus_z);
  }
  EXPECT_THAT(refusal("a.dxf", file("0 3DFACE walls 10 0")),
              HasSubstr("line 7: expected a group code"));
  EXPECT_THAT(refusal("a.dxf", file("0 3DFACE 10 far")),
              HasSubstr("line 8: \"far\" is not a number"));
  expect_cuts_refused("a.dxf", file(face()));
}

TEST_F(Dxf, ReadsBothBinaryForms) {
  for (const std::size_t width : {1, 2}) {
    std::string binary("AutoCAD Binary DXF\r\n\x1A\0", 22);
    std::istringstream words(file(face("62 1")));
    std::uint16_t code = 0;
    for (std::string value; words >> code >> value;) {
      binary += bytes_of<std::uint16_t>({code}).substr(0, width);
      binary += code < 10    ? value + '\0'
                : code == 62 ? bytes_of<std::int16_t>({1})
                             : bytes_of<double>({std::stod(value)});
    }
    expect_bounds(load("a.dxf", binary), {0, 0, 0}, {1, 2, 3});
    EXPECT_THAT(paints_of(load("a.dxf", binary)), ElementsAre("0 ff0000ff"));
    expect_cuts_refused("a.dxf", binary);
  }
}

TEST_F(Dxf, PlacesBlocksWithinBlocksAndArraysOfThem) {
  const std::string tree = blocks(face(), "10 1 ");
  expect_bounds(scene("0 INSERT 2 Tree 10 10 20 20 41 2 42 3 43 4", tree), {8, 20, 0},
                {10, 26, 12});
  expect_bounds(scene("0 INSERT 2 Wood 10 6712345.678 50 90", tree), {6712343.678, 4, 0},
                {6712345.678, 5, 3});
  expect_bounds(scene("0 INSERT 2 Tree 10 10 230 -1", tree), {-10, 0, -3}, {-9, 2, 0});
  const Scene orchard = scene("0 INSERT 2 Tree 41 2 70 7 71 3 44 10 45 20", tree);
  EXPECT_EQ(orchard.face_count, 21U);
  expect_bounds(orchard, {-2, 0, 0}, {60, 42, 3});
  EXPECT_THAT(refusal("a.dxf", file("0 INSERT 2 Tree 70 30000 71 30000 44 1 45 1", tree)),
              HasSubstr("900000000 triangles"));
  EXPECT_THAT(refusal("a.dxf", file("0 INSERT 2 Wood", blocks("0 INSERT 2 Wood"))),
              HasSubstr("contains itself"));
}

TEST_F(Dxf, TakesColoursFromEntitiesLayersAndBlocks) {
  const std::string tables =
      "0 SECTION 2 TABLES 0 LAYER 2 Roof 62 1 0 LAYER 2 Pond 62 5 1001 AcCmTransparency 1071 "
      "33554560 "
      "0 LAYER 2 Off 62 -3 0 LAYER 2 Frozen 70 1 0 ENDSEC" +
      blocks(face() + face("62 0") + face("8 Pond"));
  EXPECT_THAT(paints_of(scene(face() + face("8 ROOF") + face("8 Roof 62 2") +
                                  face("420 1193046 440 33554483") + face("8 Off") +
                                  face("8 Frozen") + face("60 1") + face("67 1"),
                              tables)),
              ElementsAre("0 cbcbcbff", "Roof ff0000ff", "Roof ffff00ff", "0 12345633"));
  EXPECT_THAT(
      paints_of(scene("0 INSERT 2 Tree 8 Roof 62 3 0 INSERT 2 Tree 8 Off 0 INSERT 2 Tree 8 Frozen",
                      tables)),
      ElementsAre("Roof ff0000ff", "Roof 00ff00ff", "Pond 0000ff80", "Pond 0000ff80"));
}

TEST_F(Dxf, KnowsTheColourIndex) {
  for (const auto& [index, color] : {std::pair(10, 0xFF0000),
                                     {11, 0xFF7F7F},
                                     {23, 0xA56752},
                                     {30, 0xFF7F00},
                                     {94, 0x007F00},
                                     {150, 0x007FFF},
                                     {240, 0xFF003F},
                                     {255, 0xFFFFFF}}) {
    EXPECT_EQ(dxf::indexed_color(index), color) << index;
  }
}

TEST_F(Dxf, ReadsEachKindOfMesh) {
  const auto vertices = [](const char* flags) {
    return fmt::format(
        "0 VERTEX 70 {0} 0 VERTEX 70 {0} 30 1 0 VERTEX 70 {0} 10 3 0 VERTEX 70 {0} 10 3 30 1 "
        "0 VERTEX 70 {0} 20 4 0 VERTEX 70 {0} 20 4 30 1 ",
        flags);
  };
  EXPECT_NEAR(total_area(scene("0 POLYLINE 70 16 71 3 72 2 " + vertices("64"))), 3 + 5, 1e-9);
  EXPECT_NEAR(total_area(scene("0 POLYLINE 70 17 71 3 72 2 " + vertices("64"))), 3 + 5 + 4, 1e-9);
  const Scene polyface = scene(
      "0 POLYLINE 70 64 62 1 " + vertices("192") +
      "0 VERTEX 70 128 71 1 72 -3 73 5 74 0 0 VERTEX 70 128 62 5 71 1 72 3 73 4 74 2 0 SEQEND");
  EXPECT_NEAR(total_area(polyface), 6 + 3, 1e-9);
  EXPECT_THAT(paints_of(polyface), ElementsAre("0 ff0000ff", "0 0000ffff"));
  const std::string mesh =
      "0 MESH 91 0 92 3 10 0 20 0 30 0 10 3 20 0 30 0 10 0 20 4 30 0 93 4 90 3 90 0 90 1 90 ";
  EXPECT_NEAR(total_area(scene(mesh + "2 94 1 90 0 90 1")), 6, 1e-9);
  EXPECT_THAT(refusal("a.dxf", file(mesh + "3")), HasSubstr("vertex that does not exist"));
}

TEST_F(Dxf, RaisesFlatEntitiesByTheirThickness) {
  constexpr double pi = std::numbers::pi;
  EXPECT_NEAR(total_area(scene("0 LINE 39 2 11 3 21 4")), 10, 1e-9);
  EXPECT_NEAR(enclosed_volume(scene("0 SOLID 39 2 11 3 22 4 13 3 23 4")), 24, 1e-9);
  EXPECT_NEAR(enclosed_volume(scene("0 CIRCLE 39 2 40 3")), 18 * pi, 0.2);
  EXPECT_NEAR(total_area(scene("0 ARC 39 2 40 1 50 315 51 45")), pi, 0.01);
  expect_bounds(scene("0 LWPOLYLINE 38 5 39 2 10 0 20 0 42 1 10 2 20 0"), {0, -1, 5}, {2, 0, 7});
  EXPECT_NEAR(enclosed_volume(scene("0 LWPOLYLINE 39 2 43 0.5 10 0 20 0 10 4 20 0 10 4 20 3")), 7,
              1e-9);
}

TEST_F(Dxf, ReadsItsUnitAndNamesAndSaysWhatIsLeftOut) {
  const Scene read =
      scene(face("8 \xE4\\U+5899") + "0 3DSOLID 0 TEXT 0 INSERT 2 Lost",
            "0 SECTION 2 HEADER 9 $INSUNITS 70 2 9 $DWGCODEPAGE 3 ANSI_1251 0 ENDSEC");
  EXPECT_EQ(read.world.metres_per_unit, 0.3048);
  EXPECT_EQ(read.parts.at(0).object, "\u0434\u5899");
  EXPECT_THAT(read.warnings,
              ElementsAre(AllOf(HasSubstr("ACIS"), HasSubstr("text"), HasSubstr("\"Lost\""))));
}

}  // namespace
}  // namespace bspwalk::testing
