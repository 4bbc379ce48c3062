#include "import/import.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "base/error.h"
#include "import/imported.h"

namespace bspwalk::testing {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

class Import : public ::testing::Test {
 protected:
  void write(const std::string& name, std::string_view bytes) const { folder_.write(name, bytes); }
  Scene load(const std::string& name) const {
    Progress progress;
    return import_scene(folder_ / name, progress);
  }
  Scene load(const std::string& name, std::string_view bytes) const {
    write(name, bytes);
    return load(name);
  }

  /// A unit square for each material, which is given by its lines in the MTL file.
  Scene load_obj(const std::vector<std::string>& materials) const {
    std::string mtl;
    std::string obj = "mtllib a.mtl\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n";
    for (std::size_t i = 0; i < materials.size(); ++i) {
      mtl += fmt::format("newmtl m{}\n{}\n", i, materials[i]);
      obj += fmt::format(
          "o square{0}\nv 0 0 {0}\nv 1 0 {0}\nv 1 1 {0}\nv 0 1 {0}\nusemtl m{0}\n"
          "f -4/1 -3/2 -2/3 -1/4\n",
          i);
    }
    write("a.mtl", mtl);
    return load("a.obj", obj);
  }

  /// Mesh 0 is the triangle on the three axes' unit points. Node 0 is the root.
  Scene load_gltf(const std::string& nodes, const std::string& material = "{}") const {
    constexpr float n = 0.57735F;
    std::string image = encode_png(Image({1, 1}, Pixel(10, 20, 30, 255)));
    image.resize(100);
    write("a.bin", bytes_of<float>({1, 0, 0, 0, 1, 0, 0, 0, 1}) +               // Positions.
                       bytes_of<float>({n, n, n, n, n, n, n, n, n}) +           // Normals.
                       bytes_of<float>({0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0}) +  // Two uv sets.
                       bytes_of<float>({0.5, 0.25, 1, 0.5, 0.25, 1, 0.5, 0.25, 1}) +  // Colours.
                       image);
    return load("a.gltf", R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
      "extensionsUsed": ["KHR_texture_transform", "KHR_materials_unlit",
                         "KHR_materials_transmission"],
      "buffers": [{"uri": "a.bin", "byteLength": 256}],
      "bufferViews": [{"buffer": 0, "byteLength": 156},
                      {"buffer": 0, "byteOffset": 156, "byteLength": 100}],
      "accessors": [
        {"bufferView": 0, "byteOffset": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
        {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 3, "type": "VEC3"},
        {"bufferView": 0, "byteOffset": 72, "componentType": 5126, "count": 3, "type": "VEC2"},
        {"bufferView": 0, "byteOffset": 96, "componentType": 5126, "count": 3, "type": "VEC2"},
        {"bufferView": 0, "byteOffset": 120, "componentType": 5126, "count": 3, "type": "VEC3"}],
      "meshes": [{"primitives": [{"material": 0, "attributes":
        {"POSITION": 0, "NORMAL": 1, "TEXCOORD_0": 2, "TEXCOORD_1": 3, "COLOR_0": 4}}]}],
      "images": [{"bufferView": 1, "mimeType": "image/png"}],
      "samplers": [{"wrapS": 33071, "wrapT": 33648, "magFilter": 9728}],
      "textures": [{"source": 0, "sampler": 0}],
      "cameras": [{"type": "perspective",
                   "perspective": {"yfov": 0.7853982, "aspectRatio": 2, "znear": 0.1}}],
      "materials": [)" + material +
                              R"(], "nodes": [)" + nodes + "]}");
  }
  Material gltf_material(const std::string& material) const {
    return first_material(load_gltf(R"({"mesh": 0})", material));
  }

  /// Expects the triangle (0, 0, 0), (1, 0, 0), (0, 2, 3) with +Z up.
  static void expect_upright_triangle(const Scene& scene) {
    EXPECT_THAT(file_bounds(scene).low, IsNear(Point(0)));
    EXPECT_THAT(file_bounds(scene).high, IsNear(Point(1, 2, 3)));
    EXPECT_EQ(scene.world.up_axis, Axis::plus_z);
    EXPECT_FALSE(scene.up_is_guessed);
  }

 private:
  TemporaryFolder folder_;
};

TEST_F(Import, KeepsPolygonsWholeAndObjectsNamedInOrder) {
  const Scene scene = load_obj({"", ""});
  ASSERT_EQ(scene.mesh.polygons.size(), 2U);
  EXPECT_EQ(scene.mesh.polygons[0].corner_count, 4U);
  EXPECT_EQ(scene.parts[scene.mesh.polygons[1].part].object, "square1");
  EXPECT_THAT(vertex_at(scene, {0, 1, 0}).uv, IsNear(glm::vec2(0, 0)));
  EXPECT_FALSE(first_material(scene).one_sided);
}

TEST_F(Import, PlacesInstancesThroughNestedNodesInDoubles) {
  const Scene scene = load_gltf(R"({"translation": [16777216, 0, 0], "children": [1, 2]},
      {"mesh": 0, "translation": [0.5, 0, 0], "scale": [101, 100, 100]},
      {"mesh": 0, "translation": [0, 0, -200], "scale": [100, 100, 100]})");
  EXPECT_EQ(scene.face_count, 2U);
  EXPECT_THAT(file_bounds(scene).low, IsNear(Point(16777216, 0, -200)));
  EXPECT_THAT(file_bounds(scene).high, IsNear(Point(16777317.5, 100, 100)));
}

TEST_F(Import, AMirroredAndStretchedNodeStillFacesOutwards) {
  const Scene scene = load_gltf(R"({"mesh": 0, "scale": [-2, 1, 1]})");
  const Vector outward = Vector(-1, 2, 2) / 3.0;
  EXPECT_THAT(scene.planes.at(0).normal, IsNear(outward));
  EXPECT_THAT(scene.mesh.vertices[0].normal, IsNear(outward));
}

TEST_F(Import, PlacesCameras) {
  const Scene scene = load_gltf(R"({"mesh": 0, "children": [1]}, {"name": "Side", "camera": 0,
      "translation": [5, 1, 0], "rotation": [0, 0.7071068, 0, 0.7071068]})");
  ASSERT_EQ(scene.cameras.size(), 1U);
  const SceneCamera& camera = scene.cameras[0];
  EXPECT_EQ(camera.name, "Side");
  EXPECT_THAT(scene.to_file(camera.position), IsNear(Point(5, 1, 0)));
  EXPECT_THAT(glm::normalize(camera.focal_point - camera.position), IsNear(Vector(-1, 0, 0)));
  EXPECT_NEAR(camera.view_angle, 45, 1e-3);
}

TEST_F(Import, GltfColoursAreLinearAndOthersAreSrgb) {
  const Scene gltf = load_gltf(R"({"mesh": 0})",
                               R"({"pbrMetallicRoughness": {"baseColorFactor": [0.5, 1, 0, 1]}})");
  EXPECT_THAT(first_material(gltf).color, IsNear(glm::vec4(0.5, 1, 0, 1)));
  EXPECT_EQ(gltf.mesh.vertices[0].color, VertexColor(32768, 16384, 65535, 65535));
  EXPECT_THAT(first_material(load_obj({"Kd 0.5 1 0"})).color, IsNear(glm::vec4(0.214, 1, 0, 1)));

  const Scene obj = load("b.obj", "v 0 0 0 0.5 1 0\nv 1 0 0 0.5 1 0\nv 0 1 0 0.5 1 0\nf 1 2 3\n");
  EXPECT_THAT(first_material(obj).color * glm::vec4(obj.mesh.vertices[0].color) / 65535.0F,
              IsNear(glm::vec4(0.214, 1, 0, 1)));
}

TEST_F(Import, FollowsGltfAlphaSidesAndExtensions) {
  const Material plain = gltf_material("{}");
  EXPECT_TRUE(plain.one_sided && !plain.unlit && plain.alpha == Alpha::opaque);
  const Material leaf =
      gltf_material(R"({"alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": true})");
  EXPECT_TRUE(!leaf.one_sided && leaf.alpha == Alpha::mask && leaf.alpha_cutoff == 0.25F);
  EXPECT_EQ(gltf_material(R"({"alphaMode": "BLEND"})").alpha, Alpha::blend);
  EXPECT_TRUE(gltf_material(R"({"extensions": {"KHR_materials_unlit": {}}})").unlit);
  const Material glass =
      gltf_material(R"({"extensions": {"KHR_materials_transmission": {"transmissionFactor": 1}}})");
  EXPECT_EQ(glass.alpha, Alpha::blend);
  EXPECT_NEAR(glass.color.a, 0.2, 0.15);
}

TEST_F(Import, BakesATextureTransformIntoTheChosenChannel) {
  const Scene scene = load_gltf(R"({"mesh": 0})", R"({"pbrMetallicRoughness": {"baseColorTexture":
      {"index": 0, "texCoord": 1, "extensions": {"KHR_texture_transform":
        {"offset": [0.1, 0.2], "rotation": 1.5707963, "scale": [2, 3]}}}}})");
  EXPECT_THAT(vertex_at(scene, {0, 0, 1}).uv, IsNear(glm::vec2(0.1, 0.2)));
  EXPECT_THAT(vertex_at(scene, {1, 0, 0}).uv, IsNear(glm::vec2(0.1, -1.8)));
  EXPECT_THAT(vertex_at(scene, {0, 1, 0}).uv, IsNear(glm::vec2(3.1, 0.2)));
  EXPECT_EQ(first_material(scene).wrap_u, Wrap::clamp);
  EXPECT_EQ(first_material(scene).wrap_v, Wrap::mirror);
  ASSERT_EQ(scene.textures.size(), 1U);
  EXPECT_TRUE(scene.textures[0].pixelated);
  EXPECT_EQ(scene.textures[0].image.at(0, 0), Pixel(10, 20, 30, 255));
}

TEST_F(Import, SharesATextureAndDoesNotDarkenItByADefaultColour) {
  write("a.tga", tga({{1, 2, 3, 255}}));
  const Scene scene =
      load_obj({"map_Kd a.tga", "Kd 0 0 0\nmap_Kd a.tga", "Kd 1 0 0\nmap_Kd a.tga"});
  EXPECT_EQ(scene.textures.size(), 1U);
  ASSERT_EQ(scene.materials.size(), 3U);
  EXPECT_EQ(scene.materials[0].color, glm::vec4(1));
  EXPECT_EQ(scene.materials[1].color, glm::vec4(1));
  EXPECT_THAT(scene.materials[2].color, IsNear(glm::vec4(1, 0, 0, 1)));
}

TEST_F(Import, InfersWhatAlphaMeansInOlderFormats) {
  write("solid.tga", tga({Pixel(255), Pixel(255)}));
  write("holes.tga", tga({Pixel(255), Pixel(0)}));
  write("tinted.tga", tga({Pixel(255), Pixel(128)}));
  std::vector<Alpha> modes;
  for (const Material& material :
       load_obj({"d 1", "d 0.5", "map_Kd solid.tga", "map_Kd holes.tga", "map_Kd tinted.tga"})
           .materials) {
    modes.push_back(material.alpha);
  }
  EXPECT_THAT(modes,
              ElementsAre(Alpha::opaque, Alpha::blend, Alpha::opaque, Alpha::mask, Alpha::blend));
}

TEST_F(Import, ReadsGlassThatHasOnlyATransmissionFilter) {
  const auto alpha = [&](const char* lines) { return first_material(load_obj({lines})).color.a; };
  EXPECT_LT(alpha("Kd 0 0 0\nTf 1 1 1\nillum 6"), 0.5);
  EXPECT_FLOAT_EQ(alpha("illum 4\nTf 0.25 0.25 0.25"), 0.25);
  EXPECT_FLOAT_EQ(alpha("illum 7\nTf 1 1 1\nd 0.75"), 0.75);
  for (const char* solid : {"illum 4\nTf 1 1 1", "illum 2\nTf 0.5", "illum 7", "Tr 0.5\nd 1"}) {
    EXPECT_EQ(alpha(solid), 1) << solid;
  }
}

TEST_F(Import, DrawsAnEmissionMapOnBlackAsAnUnlitTexture) {
  write("a.tga", tga({Pixel(255)}));
  const std::string glow = R"({"emissiveTexture": {"index": 0}, "emissiveFactor": [1, 1, 1])";
  for (const Material& baked :
       {first_material(load_obj({"Kd 0 0 0\nKe 1 1 1\nmap_Ke a.tga"})),
        gltf_material(glow + R"(, "pbrMetallicRoughness": {"baseColorFactor": [0, 0, 0, 1]}})")}) {
    EXPECT_TRUE(baked.unlit && baked.texture == 0);
    EXPECT_EQ(baked.color, glm::vec4(1));
  }
  for (const Material& lit : {first_material(load_obj({"Kd 1 0 0\nKe 1 1 1\nmap_Ke a.tga"})),
                              gltf_material(glow + "}")}) {
    EXPECT_TRUE(!lit.unlit && lit.texture == no_index);
    EXPECT_EQ(lit.emission, glm::vec3(0));
  }
}

TEST_F(Import, MergesAnOpacityMapOfAnotherSize) {
  write("color.tga", tga({{9, 8, 7, 255}}));
  write("cover.tga", tga({{0, 0, 0, 255}, Pixel(255)}));
  const Scene scene = load_obj({"map_Kd color.tga\nmap_d cover.tga"});
  EXPECT_EQ(first_material(scene).alpha, Alpha::mask);
  EXPECT_THAT(scene.textures.at(0).image.pixels,
              ElementsAre(Pixel(9, 8, 7, 0), Pixel(9, 8, 7, 255)));
}

TEST_F(Import, FindsTexturesNamedOnAnotherMachine) {
  write("Maps/old brick.tga", tga({Pixel(255)}));
  for (const std::string name : {"maps\\OLD BRICK.TGA", "Maps/old%20brick.tga",
                                 "C:\\Work\\Maps\\old brick.tga", "/no/such/Maps/old brick.tga"}) {
    EXPECT_EQ(load_obj({"map_Kd " + name}).textures.size(), 1U) << name;
  }
}

TEST_F(Import, FindsTexturesInEitherUnicodeFormAndCase) {
  write("gr\u00FCn.tga", tga({Pixel(255)}));
  write("cafe\u0301.tga", tga({Pixel(255)}));
  for (const std::string name : {"gru\u0308n.tga", "GR\u00DCN.TGA", "caf\u00E9.tga"}) {
    EXPECT_EQ(load_obj({"map_Kd " + name}).textures.size(), 1U) << name;
  }
}

TEST_F(Import, KeepsAHashInANameUnlessItCanOnlyBeAComment) {
  write("a #1.tga", tga({Pixel(255)}));
  write("b.tga", tga({Pixel(255)}));
  EXPECT_EQ(load_obj({"map_Kd a #1.tga", "map_Kd b.tga #old"}).textures.size(), 2U);
  write("a.mtl", "newmtl P #A\nKd 1 0 0\nnewmtl P #B\nKd 0 0 1\nnewmtl Q #moss\nKd 0 1 0\n");
  EXPECT_THAT(
      paints_of(load("a.obj",
                     "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\no D #A\nusemtl P #A\nf 1 2 3\n"
                     "o D #B # back\nusemtl P #B\nf 1 2 3\nusemtl Q #again\nf 1 2 3\n")),
      ElementsAre("D #A ff0000ff", "D #B 0000ffff", "D #B 00ff00ff"));
}

TEST_F(Import, ShowsOneSideOfGlassThatAnObjectHasBackToBack) {
  write("a.mtl", "newmtl glass\nd 0.5\nnewmtl wall\nd 1\n");
  const auto one_sided = [&](const std::string& faces) {
    const Scene scene =
        load("a.obj", "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl glass\nf 1 2 3\n" + faces);
    return std::ranges::count_if(scene.mesh.polygons, [&](const Polygon& polygon) {
      return scene.material_of(polygon).one_sided;
    });
  };
  EXPECT_EQ(one_sided("f 2 1 3\n"), 2);
  EXPECT_EQ(one_sided("usemtl wall\nf 3 2 1\n"), 2);
  EXPECT_EQ(one_sided("f 2 3 1\n"), 0);
  EXPECT_EQ(one_sided("o other\nf 2 1 3\n"), 0);
}

TEST_F(Import, AMissingOrBrokenTextureIsOneWarningAndAPlainMaterial) {
  write("broken.png", "not a picture");
  const Scene scene =
      load_obj({"Kd 0 0 0\nmap_Kd lost.png", "map_Kd lost.png", "map_Kd broken.png"});
  EXPECT_THAT(scene.warnings, ElementsAre(HasSubstr("lost.png"), HasSubstr("broken.png")));
  EXPECT_EQ(first_material(scene).texture, no_index);
  EXPECT_EQ(first_material(scene).color, Material().color);
}

TEST_F(Import, KeepsColladaCoordinatesHoweverTheTextIsSaved) {
  const std::string text = R"(<?xml version="1.0"?><COLLADA version="1.4.1">
    <asset><unit meter="0.0254"/><up_axis>Z_UP</up_axis></asset>
    <library_effects><effect id="e"><profile_COMMON><technique sid="t"><lambert><diffuse><color>
      1 0 0 1
    </color></diffuse></lambert></technique></profile_COMMON></effect></library_effects>
    <library_geometries><geometry id="g"><mesh>
      <source id="p"><float_array id="f" count="9">0 0 0 1 0 0 0 2 3</float_array>
        <technique_common><accessor source="#f" count="3" stride="3"><param name="X" type="float"/>
        <param name="Y" type="float"/><param name="Z" type="float"/></accessor></technique_common>
      </source>
      <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
      <triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles>
    </mesh></geometry></library_geometries>
    <library_visual_scenes><visual_scene id="s"><node id="n"><instance_geometry url="#g"/></node>
    </visual_scene></library_visual_scenes><scene><instance_visual_scene url="#s"/></scene>
    </COLLADA>)";
  for (const std::string& bytes : {text, as_utf16(text)}) {
    const Scene scene = load("a.dae", bytes);
    expect_upright_triangle(scene);
    EXPECT_EQ(scene.world.metres_per_unit, 0.0254);
  }
}

TEST_F(Import, NamesTheFileAndTheCauseOfAFailure) {
  const auto fails_with = [](const char* text) {
    return ::testing::ThrowsMessage<FileError>(HasSubstr(text));
  };
  EXPECT_THAT([&] { load("absent.obj"); }, fails_with("absent.obj: No such file"));
  EXPECT_THAT([&] { load("empty.obj", ""); }, fails_with("empty.obj: the file is empty"));
  EXPECT_THAT([&] { load("cut.gltf", "{\"asset\":"); }, fails_with("cut.gltf: "));
  EXPECT_THAT([&] { load("a.skp", "SketchUp Model"); }, fails_with("try exporting it as glTF"));
  EXPECT_THAT([&] { load("a.glb", "<html></html>"); }, fails_with("is not glTF"));
  EXPECT_THAT([&] { load(""); }, fails_with("folder"));
}

TEST(ImportableExtensions, AreLowerCaseWithDots) {
  EXPECT_THAT(importable_extensions(), ::testing::IsSupersetOf({".obj", ".glb", ".3ds", ".ifc"}));
}

}  // namespace
}  // namespace bspwalk::testing
