// What is particular to each of OBJ, MTL, OFF, PLY and STL.

#include <fmt/core.h>

#include "support/model_files.h"

namespace bspwalk::testing {
namespace {

using namespace std::string_literals;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

constexpr std::endian big = std::endian::big;
constexpr std::endian little = std::endian::little;
const VertexColor red(65535, 0, 0, 65535);
const std::string pixel_ppm = "P6 1 1 255\nabc";

// Each format's triangle has an area of 3.
const std::string obj_points = "v 0 0 0\nv 2 0 0\nv 0 3 0\n";
const std::string rows = "0 0 0\n2 0 0\n0 3 0\n";

template <class Real>
std::string binary_points(std::endian order) {
  std::string bytes;
  for (const int value : {0, 0, 0, 2, 0, 0, 0, 3, 0}) bytes += packed(order, Real(value));
  return bytes;
}

using Obj = ModelFileTest;

TEST_F(Obj, ReadsEveryFormOfFace) {
  for (const char* face : {"f -3 -2 -1", "f 1 \\\n2\\ \r\n3", "f 1/1 2/1 3/1", "f 1//1 2//1 3//1",
                           "f 1/ 2// 3/0/0", "# c:\\\nf 1 2 3 # 4", "l 1 2\np 1\nfo 1 2 3"}) {
    const Scene scene = load("a.obj", obj_points + "vt 0\nvn 0 0 1\n" + face + "\n");
    EXPECT_EQ(total_area(scene), 3) << face;
    EXPECT_THAT(scene.warnings, IsEmpty()) << face;
  }
  EXPECT_THAT(load("a.obj", "f 1 2 3\n" + obj_points).warnings, IsEmpty());
}

TEST_F(Obj, ReadsAFaceWithAKeyhole) {
  EXPECT_EQ(total_area(load("a.obj",
                            "v 0 0 0\nv 4 0 0\nv 4 4 0\nv 0 4 0\nv 1 1 0\nv 1 3 0\nv 3 3 0\n"
                            "v 3 1 0\nf 1 2 3 4 1 5 6 7 8 5\n")),
            12);
}

TEST_F(Obj, NamesAnIndexOutOfRange) {
  for (const std::string index : {"77", "0", "-4", "4294967297"}) {
    const std::string faces = "f 1 2 " + index + "\nf 1 2 3\n";
    EXPECT_THAT(refusal("a.obj", obj_points + faces),
                ::testing::ContainsRegex("line 4: .* " + index + ".* out of range"));
  }
  EXPECT_THAT(refusal("a.obj", obj_points + "vt 0 0\nf 1/1 2/1 3/9\n"), HasSubstr("coordinate 9"));
}

TEST_F(Obj, SaysWhatItLeavesOut) {
  const std::string whole = obj_points + "f 1 2 3\n";
  EXPECT_THAT(refusal("a.obj", whole + "f 1 2"), HasSubstr("line 5: the file is cut off"));
  EXPECT_THAT(load("a.obj", whole + "f 1 2 3").warnings, IsEmpty());
  for (const std::string& cut :
       {whole + "f 1/1 2/2 3", whole + "f 1 2 3 3\nf 1 2 3", whole + "usem", obj_points + whole}) {
    EXPECT_THAT(load("a.obj", cut).warnings, ::testing::Contains(HasSubstr("cut off"))) << cut;
  }
  EXPECT_THAT(load("a.obj", whole + obj_points).warnings, ElementsAre(HasSubstr("cut off")));
  EXPECT_THAT(load("a.obj", whole + "surf 0 1\nsurf 0 1\nff 1\n").warnings,
              ElementsAre(HasSubstr("line 5: free-form"), HasSubstr("line 7: \"ff\"")));
  EXPECT_THAT(refusal("a.obj", obj_points + "surf 0 1\n"), HasSubstr("only free-form"));
  EXPECT_THAT(refusal("a.obj", "<html>\n"), HasSubstr("not a model"));
}

TEST_F(Obj, TakesTheUnitThatSketchUpStates) {
  const std::string model = obj_points + "f 1 2 3\n";
  const Scene scene = load("a.obj", "# Alias OBJ Model File\r\n# File units = inches\r\n" + model);
  EXPECT_EQ(scene.world.metres_per_unit, 0.0254);
  EXPECT_FALSE(scene.unit_is_guessed);
  EXPECT_TRUE(load("a.obj", model).unit_is_guessed);
}

TEST_F(Obj, ATextureStandsInForVertexColoursUnlessItIsMissing) {
  folder.write("a.mtl", "newmtl m\nmap_Kd a.ppm\n");
  const std::string scan = "usemtl m\nv 0 0 0 1 0 0\nv 2 0 0\nv 0 3 0\nvt 0 0\nf 1/1 2/1 3/1\n";
  EXPECT_EQ(corner_of(load("a.obj", scan), 0).color, red);
  folder.write("a.ppm", pixel_ppm);
  EXPECT_EQ(corner_of(load("a.obj", scan), 0).color, VertexColor(65535));
}

TEST_F(Obj, ReadsVertexColours) {
  for (const char* color : {"1 0 0", "255 0 0", "1.0 0.0 0.0 1.0"}) {
    const Scene scene =
        load("a.obj", fmt::format("v 0 0 0 {}\nv 2 0 0\nv 0 3 0\nf 1 2 3\n", color));
    EXPECT_EQ(corner_of(scene, 0).color, red) << color;
  }
}

TEST_F(Obj, FollowsSmoothingGroups) {
  // The z of the level face's normal, at an edge where the other face rises by `slope`.
  const auto level = [&](double slope, const char* first, const char* second) {
    const std::string text = fmt::format(
        "v 0 0 0\nv 1 0 0\nv 0 1 0\nv -1 0 {}\n{}\nf 1 2 3\n{}\nf 1 3 4\n", slope, first, second);
    return corner_of(load("a.obj", text), 0).normal.z;
  };
  EXPECT_LT(level(0.3, "", ""), 0.999);
  EXPECT_EQ(level(0.3, "s off", ""), 1);
  EXPECT_EQ(level(0.3, "s 1", "s 2"), 1);
  EXPECT_EQ(level(1, "", ""), 1);
  EXPECT_NEAR(level(1, "s 1", ""), std::cos(M_PI / 8), 1e-6);
}

TEST_F(Obj, ReadsMapOptionsAndNamesWithSpaces) {
  folder.write("Parts/old brick.ppm", pixel_ppm);
  folder.write("Parts/my looks.mtl",
               "newmtl Material #25 # wall\nKd 1 0 0\nd -halo 0.5\nTr 0.9\n"
               "map_Kd -blendu off -s 2 4 1 -mm 0 1 -o 0.5 -clamp on old brick.ppm\n");
  const Scene scene = load("a.obj", "mtllib parts\\My Looks.MTL\n" + obj_points +
                                        "vt 1 1\nusemtl Material #25\nf 1/1 2/1 3/1\n");
  EXPECT_THAT(scene.warnings, IsEmpty());
  const Material& material = scene.materials.at(0);
  EXPECT_EQ(material.name, "Material #25");
  EXPECT_EQ(material.color.a, 0.5);
  EXPECT_EQ(material.texture, 0U);
  EXPECT_EQ(material.wrap_u, Wrap::clamp);
  EXPECT_EQ(corner_of(scene, 0).uv, glm::vec2(2.5, -3));
}

TEST_F(Obj, FindsFilesNamedInALegacyCodePage) {
  folder.write("дом.ppm", pixel_ppm);
  folder.write("café.mtl", "newmtl m\nmap_Kd \xE4\xEE\xEC.ppm\n");
  const Scene scene =
      load("a.obj", "mtllib caf\xE9.mtl\no T\xFCr\nusemtl m\n" + obj_points + "f 1 2 3\n");
  EXPECT_EQ(scene.textures.size(), 1U);
  EXPECT_EQ(scene.parts.at(0).object, "Tür");
}

TEST_F(Obj, WarnsOfMaterialsThatAreMissingOrBroken) {
  folder.write("good.mtl", "newmtl m\nKd 1\n");
  folder.write("bad.mtl", "newmtl m\nKd red\n");
  folder.write("folder.mtl/file", "");
  const auto warnings = [&](const std::string& files, const std::string& material) {
    return load("a.obj",
                "mtllib " + files + "\nusemtl " + material + "\n" + obj_points + "f 1 2 3\n")
        .warnings;
  };
  EXPECT_THAT(warnings("good.mtl good.mtl", "M"), IsEmpty());
  EXPECT_THAT(warnings("good.mtl lost.mtl", "m"), ElementsAre(HasSubstr("lost.mtl")));
  EXPECT_THAT(warnings("good.mtl", "other"), ElementsAre(HasSubstr("\"other\" is not defined")));
  EXPECT_THAT(warnings("bad.mtl", "m"), ElementsAre(HasSubstr("bad.mtl: line 2")));
  EXPECT_THAT(warnings("folder.mtl", "m"), ElementsAre(HasSubstr("folder.mtl was not found")));
}

using Off = ModelFileTest;

TEST_F(Off, ReadsEveryHeader) {
  for (const std::string& start :
       {"3 1 0\n" + rows, "OFF 3 1\n" + rows, "OFF3 1 0\n" + rows, "OFF\n3\n1\n0\n" + rows,
        "nOFF\n2\n3 1 0\n0 0\n2 0\n0 3\n"s, "4OFF\n3 1 0\n0 0 0 1\n4 0 0 2\n0 1.5 0 .5\n"s,
        "noff 3 1 0\n0 0 0 0 0 1\n2 0 0 0 0 1\n0 3 0 0 0 1\n"s}) {
    EXPECT_EQ(total_area(load("a.off", start + "3 0 1 2\n")), 3) << start;
  }
  EXPECT_EQ(total_area(load("a.off", "OFF 3 2 0 0 0 0 2 0 0 0 3 0 3 0 1 2 3 0 1 2")), 6);
}

TEST_F(Off, ReadsNormalsColoursAndTextureCoordinatesInThatOrder) {
  const Scene scene = load(
      "a.off",
      fmt::format("STCNOFF 3 1 0\n0 0 0 {0}2 0 0 {0}0 3 0 {0}3 0 1 2\n", "3 0 4 1 0 0 1 .5 1\n"));
  EXPECT_FLOAT_EQ(corner_of(scene, 0).normal.z, 0.8F);
  EXPECT_EQ(corner_of(scene, 0).color, red);
  EXPECT_EQ(corner_of(scene, 0).uv, glm::vec2(0.5, 0));
}

TEST_F(Off, ReadsFaceColours) {
  const Scene scene = load("a.off", "OFF 3 6 0\n" + rows +
                                        "3 0 1 2 255 0 0\n3 0 1 2 1 0 0\n3 0 1 2 0 0 0.5 0.5\n"
                                        "3 0 1 2 7\n3 0 1 2\n2 0 1 9 9 9\n");
  ASSERT_EQ(scene.mesh.polygons.size(), 5U);
  EXPECT_EQ(corner_of(scene, 0).color, red);
  EXPECT_LT(corner_of(scene, 1).color.r, 100);
  EXPECT_NEAR(corner_of(scene, 2).color.b, 0.214 * 65535, 10);
  EXPECT_EQ(scene.material_of(scene.mesh.polygons[0]).alpha, Alpha::opaque);
  EXPECT_EQ(scene.material_of(scene.mesh.polygons[2]).alpha, Alpha::blend);
  EXPECT_EQ(scene.material_of(scene.mesh.polygons[3]).color, Material().color);
}

TEST_F(Off, ReadsBinary) {
  const auto file = [](std::endian order) {
    return "OFF BINARY\n" + packed(order, 3, 1, 0) + binary_points<float>(order) +
           packed(order, 3, 0, 1, 2);
  };
  const Scene scene = load("a.off", file(big) + packed(big, 3, 1.0F, 0.0F, 0.0F));
  EXPECT_EQ(total_area(scene), 3);
  EXPECT_EQ(corner_of(scene, 0).color, red);
  EXPECT_EQ(total_area(load("a.off", file(little))), 3);
  EXPECT_THAT(refusal("a.off", file(big)), HasSubstr("cut off"));
}

TEST_F(Off, ChecksItsCounts) {
  EXPECT_THAT(refusal("a.off", "OFF 3 2 0\n" + rows + "3 0 1 2\n"), HasSubstr("cut off"));
  EXPECT_THAT(refusal("a.off", "OFF 3 1 0\n" + rows + "3 0 1 3\n"),
              HasSubstr("line 5: a face uses"));
  EXPECT_THAT(load("a.off", "OFF 3 1 0\n" + rows + "3 0 1 2\n3 0 1 2\n").warnings,
              ElementsAre(HasSubstr("line 6: the rest")));
}

using Ply = ModelFileTest;

const std::string ply_face = "element face 1\nproperty list uchar int vertex_indices\n";

std::string ply_header(std::string_view format, std::string_view type, std::string_view rest,
                       int vertices = 3) {
  return fmt::format(
      "ply\nformat {0} 1.0\nelement vertex {3}\ncomment late\nproperty {1} x\nproperty {1} y\n"
      "property {1} z\n{2}end_header\n",
      format, type, rest, vertices);
}

TEST_F(Ply, ReadsEveryTypeInBothByteOrders) {
  for (const auto& [order, format] :
       {std::pair(little, "binary_little_endian"), std::pair(big, "binary_big_endian")}) {
    for (const auto& [type, points] : {std::pair("char", binary_points<std::int8_t>(order)),
                                       std::pair("uint8", binary_points<std::uint8_t>(order)),
                                       std::pair("short", binary_points<std::int16_t>(order)),
                                       std::pair("ushort", binary_points<std::uint16_t>(order)),
                                       std::pair("int32", binary_points<std::int32_t>(order)),
                                       std::pair("uint", binary_points<std::uint32_t>(order)),
                                       std::pair("float32", binary_points<float>(order)),
                                       std::pair("double", binary_points<double>(order))}) {
      const std::string file =
          ply_header(format, type, ply_face) + points + packed(order, '\3', 0, 1, 2);
      EXPECT_EQ(total_area(load("a.ply", file)), 3) << format << type;
      EXPECT_THAT(refusal("a.ply", file.substr(0, file.size() - 1)), HasSubstr("cut off"));
    }
  }
}

TEST_F(Ply, KeepsALineFeedThatStartsTheData) {
  for (const char end : {'\n', '\r'}) {
    std::string header = ply_header("binary_big_endian", "uchar", ply_face);
    std::ranges::replace(header, '\n', end);
    EXPECT_EQ(
        total_area(load("a.ply", header + "\n\0\0\n\2\0\n\0\3"s + packed(big, '\3', 0, 1, 2))), 3);
  }
}

TEST_F(Ply, KeepsTheWindingOfStrips) {
  const Scene scene = load(
      "a.ply",
      ply_header("ascii", "int", "element tristrips 1\nproperty list int int vertex_indices\n", 4) +
          rows + "2 3 0\n9 0 1 2 3 -1 0 1 2 2\n");
  EXPECT_EQ(total_area(scene), 9);
  for (const Plane& plane : scene.planes) EXPECT_EQ(plane.normal.z, 1);
  EXPECT_THAT(scene.warnings, IsEmpty());
}

TEST_F(Ply, ReadsColoursAndTexturesAmongOtherElements) {
  folder.write("b c.ppm", pixel_ppm);
  const std::string rest = "element edge 1\nproperty list uchar float other\n" + ply_face +
                           "property list uchar float texcoord\nproperty int texnumber\n"
                           "property uchar red\nproperty uchar green\nproperty uchar blue\n"
                           "comment TextureFile unused.png\ncomment TextureFile b c.ppm\n";
  const Scene scene = load("a.ply", ply_header("ascii", "float", rest) + rows +
                                        "2 8 9\n3 0 1 2 6 0 0 1 0.25 0 1 1 255 0 0\n");
  EXPECT_THAT(scene.warnings, IsEmpty());
  EXPECT_EQ(scene.textures.at(0).name, "b c.ppm");
  EXPECT_EQ(corner_of(scene, 0, 1).uv, glm::vec2(1, 0.75));
  EXPECT_EQ(corner_of(scene, 0).color, red);
}

TEST_F(Ply, RefusesValuesThatDoNotMatchTheHeader) {
  EXPECT_THAT(refusal("a.ply", ply_header("ascii", "float", ply_face) + "0 0 0 9\n"),
              HasSubstr("line 11: the values do not match"));
  EXPECT_THAT(refusal("a.ply", ply_header("ascii", "float", "")), HasSubstr("point cloud"));
}

using Stl = ModelFileTest;

std::string binary_stl(std::string title, int count, std::endian order = little, int color = 0) {
  title.resize(80, ' ');
  return title + packed(order, count, 0, 0, 0) + binary_points<float>(order) +
         packed(order, static_cast<std::uint16_t>(color));
}

TEST_F(Stl, KnowsBinaryWhateverItsTitleAndPadding) {
  for (const std::string& file :
       {binary_stl("solid a\nfacet", 1), binary_stl("solid", 1) + std::string(378, '\0'),
        binary_stl("s\0o\0l\0i\0d\0"s, 1), binary_stl("", 1, big), binary_stl("", 0)}) {
    const Scene scene = load("a.stl", file);
    EXPECT_EQ(total_area(scene), 3);
    EXPECT_THAT(scene.warnings, IsEmpty());
  }
  EXPECT_THAT(refusal("a.stl", binary_stl("solid", 2)), HasSubstr("cut off"));
}

TEST_F(Stl, ReadsBothKindsOfColour) {
  for (const std::string& file :
       {binary_stl("", 1, little, 0xFC00), binary_stl("COLOR=abcd", 1, little, 0x001F),
        binary_stl("COLOR=\xFF\0\0\xFF"s, 1, little, 0x8000),
        binary_stl("COLOR=\xFF\0\0\xFF"s, 1)}) {
    EXPECT_EQ(corner_of(load("a.stl", file), 0).color, red);
  }
}

TEST_F(Stl, ReadsSeveralSolids) {
  const std::string facet =
      "facet normal nan 0 0 outer loop vertex 0 0 0 vertex 2 0 0 vertex 0 3 0 endloop endfacet\n";
  const Scene scene =
      load("a.stl", "solid left leg\n" + facet + "endsolid\nsolid b " + facet + "end solid b\n");
  ASSERT_EQ(scene.parts.size(), 2U);
  EXPECT_EQ(scene.parts[0].object, "left leg");
  EXPECT_EQ(scene.parts[1].object, "b");
  EXPECT_THAT(refusal("a.stl", "solid\n" + facet), HasSubstr("cut off"));
}

}  // namespace
}  // namespace bspwalk::testing
