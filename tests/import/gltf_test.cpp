#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>
#include <webp/encode.h>

#include <nlohmann/json.hpp>

#include "import/imported.h"

namespace bspwalk::testing {
namespace {

/// Starts as the triangle (0, 0, 0), (2, 0, 0), (0, 3, 0), in a .glb.
class Gltf : public ReaderTest {
 protected:
  using Json = nlohmann::json;
  enum Type { int16 = 5122, uint16, float32 = 5126 };

  Gltf() { attribute("POSITION") = accessor<float>({0, 0, 0, 2, 0, 0, 0, 3, 0}, 3); }

  Json& primitive() { return json["meshes"][0]["primitives"][0]; }
  Json& attribute(const char* name) { return primitive()["attributes"][name]; }
  void paint(const char* material) {
    json["materials"][0] = Json::parse(material);
    primitive()["material"] = 0;
  }

  std::size_t view(const std::string& bytes) {
    json["bufferViews"].push_back(
        {{"buffer", 0}, {"byteOffset", data.size()}, {"byteLength", bytes.size()}});
    data += bytes;
    return json["bufferViews"].size() - 1;
  }
  template <class Value>
  std::size_t accessor(const std::vector<Value>& values, int width, bool normalized = false) {
    json["accessors"].push_back({{"bufferView", view(bytes_of(values))},
                                 {"componentType", sizeof(Value) == 4        ? float32
                                                   : std::is_signed_v<Value> ? int16
                                                                             : uint16},
                                 {"type", width == 1    ? "SCALAR"
                                          : width == 16 ? "MAT4"
                                                        : fmt::format("VEC{}", width)},
                                 {"normalized", normalized},
                                 {"count", values.size() / width}});
    return json["accessors"].size() - 1;
  }

  std::string file() const {
    const std::string text = json.dump();
    const auto chunk = [](const char* kind, const std::string& body) {
      return bytes_of<Index>({count_of(body)}) + std::string(kind, 4) + body;
    };
    return "glTF" + bytes_of<Index>({2, 28 + count_of(text) + count_of(data)}) +
           chunk("JSON", text) + chunk("BIN", data);
  }
  Scene scene() const { return load("a.glb", file()); }

  Json json = Json::parse(R"({"asset": {"version": "2.0"}, "buffers": [{}],
                              "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}]})");
  std::string data;
};

TEST_F(Gltf, ReadsIntegersWithAStrideThatEndsEarly) {
  attribute("POSITION") =
      accessor<std::int16_t>({-32768, 0, 0, 9, 32767, 0, 0, 9, 0, 16384, 0}, 3, true);
  json["bufferViews"].back()["byteStride"] = 8;
  attribute("TEXCOORD_0") = accessor<std::uint16_t>({0, 0, 65535, 0, 0, 32768}, 2, true);
  json["nodes"][0]["translation"] = {448251.137, 0, -5411932.713};
  const Point far(448251.137, 0, -5411932.713);
  expect_bounds(scene(), far + Point(-1, 0, 0), far + Point(1, 0.5, 0));
  EXPECT_THAT(vertex_at(scene(), far + Point(0, 0.5, 0)).uv, IsNear(glm::vec2(0, 0.5)));
}

TEST_F(Gltf, AddsSparseMorphTargetsByTheNodesWeightsOrElseTheMeshes) {
  json["accessors"].push_back(
      {{"componentType", float32},
       {"type", "VEC3"},
       {"count", 3},
       {"sparse",
        {{"count", 1},
         {"indices",
          {{"bufferView", view(bytes_of<std::uint16_t>({2}))}, {"componentType", uint16}}},
         {"values", {{"bufferView", view(bytes_of<float>({0, 4, 0}))}}}}}});
  primitive()["targets"][0]["POSITION"] = 1;
  json["meshes"][0]["weights"] = {0.5};
  expect_bounds(scene(), {0, 0, 0}, {2, 5, 0});
  json["nodes"][0]["weights"] = {-0.25};
  expect_bounds(scene(), {0, 0, 0}, {2, 2, 0});
}

TEST_F(Gltf, PlacesASkinByItsJointsAndNotItsNode) {
  json["nodes"] = Json::parse(R"([{"mesh": 0, "skin": 0, "translation": [99, 0, 0]},
      {"translation": [0, 0, 4], "children": [2]}, {"translation": [7, 0, 0]}])");
  json["skins"][0] = {
      {"joints", {1, 2}},
      {"inverseBindMatrices", accessor<float>({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0,  0, 0, 1,
                                               1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1},
                                              16)}};
  attribute("JOINTS_0") = accessor<std::uint16_t>({0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0}, 4);
  attribute("WEIGHTS_0") = accessor<float>({1, 0, 0, 0, 0.5, 0.5, 0, 0, 1, 0, 0, 0}, 4);
  expect_bounds(scene(), {0, 0, 4}, {5, 3, 4});
}

TEST_F(Gltf, DrawsEachInstanceInItsNodesCoordinates) {
  json["nodes"][0]["scale"] = {2, 2, 2};
  json["nodes"][0]["extensions"]["EXT_mesh_gpu_instancing"]["attributes"] = {
      {"TRANSLATION", accessor<float>({0, 0, 0, 10, 0, 0}, 3)},
      {"ROTATION", accessor<std::int16_t>({0, 0, 0, 32767, 0, 0, 32767, 0}, 4, true)},
      {"SCALE", accessor<float>({1, 1, 1, 1, 2, 1}, 3)}};
  expect_bounds(scene(), {0, -12, 0}, {20, 6, 0});
  EXPECT_THAT(scene().warnings, IsEmpty());
}

TEST_F(Gltf, HidesAllUnderAHiddenNodeAndListsEachCamera) {
  json["cameras"][0]["perspective"]["yfov"] = 1;
  json["nodes"] = Json::parse(R"([{"name": "Wall", "mesh": 0, "children": [1, 3, 4]},
      {"children": [2], "extensions": {"KHR_node_visibility": {"visible": false}}}, {"mesh": 0},
      {"name": "Near", "camera": 0}, {"name": "Far", "camera": 0}])");
  EXPECT_THAT(paints_of(scene()), ElementsAre("Wall ffffffff"));
  EXPECT_EQ(scene().cameras.size(), 2U);
  json["nodes"][0].erase("mesh");
  EXPECT_THAT(refusal("a.glb", file()), HasSubstr("what the file hides"));
}

TEST_F(Gltf, KeepsStripsAndFansFacingOneWayAndShadesThemFlat) {
  attribute("POSITION") = accessor<float>({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0.1}, 3);
  for (const auto& [mode, indices] :
       {std::pair(5, std::vector<std::uint16_t>{0, 1, 2, 3, 3}), {6, {0, 1, 3, 2}}}) {
    primitive()["mode"] = mode;
    primitive()["indices"] = accessor(indices, 1);
    const Scene run = scene();
    ASSERT_EQ(run.planes.size(), 2U);
    EXPECT_THAT(run.warnings, IsEmpty());
    for (Index i = 0; i < 6; ++i) {
      EXPECT_GT(run.planes[i / 3].normal.z, 0.9);
      EXPECT_THAT(corner_of(run, i / 3, i % 3).normal, IsNear(run.planes[i / 3].normal));
    }
  }
}

TEST_F(Gltf, UnpacksWhatMeshoptimizerPacksWithAFilter) {
  const std::vector<float> points{0, 0, 0, 2, 0, 0, 0, 3, 0.5};
  std::vector<Index> filtered(9);
  meshopt_encodeFilterExp(filtered.data(), 3, 12, 20, points.data()
#if MESHOPTIMIZER_VERSION >= 200
                                                          ,
                          meshopt_EncodeExpSeparate
#endif
  );
  std::vector<unsigned char> packed(meshopt_encodeVertexBufferBound(3, 12));
  meshopt_encodeVertexVersion(0);
  packed.resize(meshopt_encodeVertexBuffer(packed.data(), packed.size(), filtered.data(), 3, 12));
  Json packing = json["bufferViews"][view(bytes_of(packed))];
  packing.update(
      {{"mode", "ATTRIBUTES"}, {"filter", "EXPONENTIAL"}, {"count", 3}, {"byteStride", 12}});
  json["buffers"].push_back(Json::object());
  json["bufferViews"][0] = {{"buffer", 1}, {"extensions", {{"EXT_meshopt_compression", packing}}}};
  expect_bounds(scene(), {0, 0, 0}, {2, 3, 0.5});
  data[36] = '\xA1';
  EXPECT_THAT(refusal("a.glb", file()), HasSubstr("newer codec"));
  data[36] = 0;
  EXPECT_THAT(refusal("a.glb", file()), HasSubstr("meshopt data is damaged"));
}

TEST_F(Gltf, UnpacksWhatDracoPacks) {
  const std::array<float, 9> points{0, 0, 0, 5, 0, 0, 0, 1, 2};
  draco::TriangleSoupMeshBuilder soup;
  soup.Start(1);
  soup.SetAttributeValuesForFace(
      soup.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32),
      draco::FaceIndex(0), points.data(), &points[3], &points[6]);
  draco::EncoderBuffer packed;
  ASSERT_TRUE(draco::Encoder().EncodeMeshToBuffer(*soup.Finalize(), &packed).ok());
  primitive()["extensions"]["KHR_draco_mesh_compression"] = {
      {"bufferView", view({packed.data(), packed.size()})}, {"attributes", {{"POSITION", 0}}}};
  json["accessors"][0].erase("bufferView");
  expect_bounds(scene(), {0, 0, 0}, {5, 1, 2});
}

TEST_F(Gltf, ShowsWebPAndWarnsOfKtx) {
  const std::vector<Pixel> row{{255, 0, 0, 255}, {0, 0, 255, 128}};
  std::uint8_t* webp = nullptr;
  const std::size_t size = WebPEncodeLosslessRGBA(&row[0].x, 2, 1, 8, &webp);
  json["images"] = {{{"bufferView", view({webp, webp + size})}},
                    {{"bufferView", view("\xABKTX 20")}}};
  WebPFree(webp);
  paint(R"({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}})");
  json["textures"][0]["extensions"]["EXT_texture_webp"]["source"] = 0;
  EXPECT_EQ(scene().textures.at(0).image.pixels, row);
  json["textures"][0]["extensions"] = {{"KHR_texture_basisu", {{"source", 1}}}};
  EXPECT_THAT(scene().warnings, ElementsAre(HasSubstr("KTX images are not read")));
}

TEST_F(Gltf, GlazesOnlyWhereTheTransmissionTextureIsRed) {
  json["images"][0]["bufferView"] = view(tga({{0, 255, 255, 0}, {255, 0, 0, 255}}));
  json["textures"][0]["source"] = 0;
  attribute("TEXCOORD_1") = accessor<float>({0, 0, 1, 0, 0, 1}, 2);
  paint(
      R"({"extensions": {"KHR_materials_transmission": {"transmissionFactor": 1, "transmissionTexture":
      {"index": 0, "extensions": {"KHR_texture_transform": {"texCoord": 1}}}}}})");
  const Scene leaf = scene();
  EXPECT_EQ(first_material(leaf).color.a, 1);
  EXPECT_THAT(leaf.textures.at(0).image.pixels, ElementsAre(Pixel(255), Pixel(255, 255, 255, 38)));
  EXPECT_THAT(vertex_at(leaf, {2, 0, 0}).uv, IsNear(glm::vec2(1, 0)));
}

TEST_F(Gltf, NamesWhatItLeavesOut) {
  json["extensionsUsed"] = {"KHR_materials_sheen", "KHR_lights_punctual", "KHR_materials_unlit"};
  paint(R"({"normalTexture": {"index": 0}})");
  json["meshes"][0]["primitives"].push_back({{"mode", 1}});
  EXPECT_THAT(scene().warnings,
              ElementsAre("not drawn: the extension \"KHR_materials_sheen\"; lights; "
                          "normal and bump maps; points and lines"));
}

TEST_F(Gltf, RefusesWhatIsBrokenWithItsCause) {
  expect_cuts_refused("a.glb", file());
  expect_cuts_refused("a.gltf", json.dump());
  json["accessors"][0]["count"] = 4;
  EXPECT_THAT(refusal("a.glb", file()), HasSubstr("beyond the end of its buffer view"));
  json["nodes"][0]["mesh"] = 5;
  EXPECT_THAT(refusal("a.glb", file()), HasSubstr("number 5 of its meshes"));
}

TEST_F(Gltf, IsKnownByItsContentsUnderAnotherName) {
  expect_bounds(load("a.download", file()), {0, 0, 0}, {2, 3, 0});
}

}  // namespace
}  // namespace bspwalk::testing
