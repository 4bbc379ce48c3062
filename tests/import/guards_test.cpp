#include <fmt/format.h>
#include <gmock/gmock.h>
#include <sys/stat.h>

#include <cmath>

#include "import/import.h"
#include "import/placed/packing.h"
#include "support/model_files.h"

namespace bspwalk::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

class Guards : public ::testing::Test {
 protected:
  Scene load(const std::string& name, const std::string& bytes) const {
    Progress progress;
    return import_scene(folder.write(name, bytes), progress);
  }
  void expect_refusal(const std::string& name, const std::string& bytes, const char* cause) const {
    EXPECT_THAT([&] { load(name, bytes); },
                ::testing::ThrowsMessage<FileError>(AllOf(HasSubstr(name), HasSubstr(cause))));
  }

  /// Mesh 0 is made of `indices` into the corners of a square. Node 0 is the root.
  std::string gltf(const std::vector<Index>& indices, const std::string& nodes = R"({"mesh": 0})",
                   float side = 1) const {
    const std::array<float, 12> corners{0, 0, 0, side, 0, 0, side, side, 0, 0, side, 0};
    const std::size_t index_bytes = sizeof(Index) * indices.size();
    folder.write("a.bin",
                 std::string(reinterpret_cast<const char*>(corners.data()), 48) +
                     std::string(reinterpret_cast<const char*>(indices.data()), index_bytes));
    return fmt::format(R"({{"asset": {{"version": "2.0"}}, "scene": 0, "scenes": [{{"nodes": [0]}}],
      "buffers": [{{"uri": "a.bin", "byteLength": {}}}],
      "bufferViews": [{{"buffer": 0, "byteLength": 48}},
                      {{"buffer": 0, "byteOffset": 48, "byteLength": {}}}],
      "accessors": [{{"bufferView": 0, "componentType": 5126, "count": 4, "type": "VEC3"}},
                    {{"bufferView": 1, "componentType": 5125, "count": {}, "type": "SCALAR"}}],
      "meshes": [{{"primitives": [{{"attributes": {{"POSITION": 0}}, "indices": 1}}]}}],
      "nodes": [{}]}})",
                       48 + index_bytes, index_bytes, indices.size(), nodes);
  }

  TemporaryFolder folder;
};

TEST_F(Guards, RefusesBadIndicesAndCoordinates) {
  expect_refusal("a.gltf", gltf({0, 1, 2, 0, 2, 77}), "vertex that does not exist");
  expect_refusal("a.gltf", gltf({0, 1, 2}, R"({"mesh": 0})", NAN), "not a finite number");
}

TEST_F(Guards, ReadsOnlyRegularFilesButInAnyCase) {
  const std::string model = gltf({0, 1, 2});
  std::filesystem::rename(folder / "a.bin", folder / "A.BIN");
  EXPECT_EQ(load("a.gltf", model).face_count, 1U);
  ASSERT_EQ(mkfifo((folder / "a.bin").c_str(), 0600), 0);
  expect_refusal("a.gltf", model, "a.bin");
}

TEST_F(Guards, LimitsNodeDepth) {
  const auto chain = [&](int depth) {
    std::string nodes;
    for (int i = 1; i < depth; ++i) nodes += fmt::format(R"({{"children": [{}]}},)", i);
    return gltf({0, 1, 2}, nodes + R"({"mesh": 0})");
  };
  EXPECT_EQ(load("a.gltf", chain(1000)).face_count, 1U);
  expect_refusal("a.gltf", chain(1001), "limit of 1000");
  expect_refusal("a.gltf", chain(20'000), "limit of 1000");
  expect_refusal("a.gltf", gltf({0, 1, 2}, R"({"mesh": 0, "children": [0]})"), "contains itself");
}

TEST_F(Guards, CountsCopiesThatDoubleAtEachLevel) {
  std::string nodes;
  for (int i = 1; i <= 60; ++i) nodes += fmt::format(R"({{"children": [{0}, {0}]}},)", i);
  expect_refusal("a.gltf", gltf({0, 1, 2}, nodes + R"({"mesh": 0})"), "triangles, over the limit");
  expect_refusal("a.gltf", gltf({0, 1, 2}, nodes + "{}"), "nodes, over the limit");
}

TEST_F(Guards, CountsInstancesBeforeMakingThem) {
  std::string children = "1";
  std::string nodes;
  for (int i = 2; i <= 2000; ++i) children += fmt::format(",{}", i);
  for (int i = 1; i <= 2000; ++i) nodes += R"(,{"mesh": 0})";
  expect_refusal("a.gltf",
                 gltf(std::vector<Index>(90'000), R"({"children": [)" + children + "]}" + nodes),
                 "60000000 triangles");
}

TEST_F(Guards, RefusesFilesThatAreCutOff) {
  const std::string ac =
      "AC3Db\nOBJECT poly\nnumvert 3\n0 0 0\n1 0 0\n0 1 0\nnumsurf 2\n"
      "SURF 0x0\nrefs 3\n0 0 0\n1 0 0\n2 0 0\nSURF 0x0\nrefs 3\n2 0 0\n1 0 0\n0 0 0\nkids 0\n";
  EXPECT_EQ(load("a.ac", ac).face_count, 2U);
  expect_refusal("a.ac", ac.substr(0, ac.rfind("SURF")), "cut off");
  expect_refusal("a.dxf", "0\nSECTION\n2\nENTITIES\n0\n3DFACE\n", "cut off");
  expect_refusal("a.ifc", "ISO-10303-21;\nHEADER;\nENDSEC;\nDATA;\n", "cut off");
}

TEST_F(Guards, ReadsTextAsNotepadSavesIt) {
  EXPECT_EQ(load("a.gltf", "\xEF\xBB\xBF" + gltf({0, 1, 2})).face_count, 1U);
  EXPECT_EQ(load("a.gltf", as_utf16(gltf({0, 1, 2}))).face_count, 1U);
}

TEST_F(Guards, AMiswoundGltfIsTwoSided) {
  const auto one_sided = [&](const std::vector<Index>& indices) {
    const Scene scene = load("a.gltf", gltf(indices));
    return scene.material_of(scene.mesh.polygons.at(0)).one_sided;
  };
  EXPECT_TRUE(one_sided({0, 1, 2, 0, 2, 3}));
  EXPECT_TRUE(one_sided({0, 1, 2, 0, 1, 2})) << "a doubled face is not miswound";
  EXPECT_FALSE(one_sided({0, 1, 2, 0, 3, 2}));
}

TEST_F(Guards, AFarPlacementDoesNotCoarsenThePrecision) {
  const Scene scene = load("a.gltf", gltf({0, 1, 2}, R"({"mesh": 0, "translation": [4e6, 0, 0]})"));
  EXPECT_LT(scene.precision.along({1, 0, 0}, Point(0)), 1e-6);
}

TEST(PackedModel, IsCheckedBeforeItIsUsed) {
  PlacedModel model;
  model.nodes[0] = {.name = "wall",
                    .uses = {{model.add(Shape{std::vector<FaceCorner>(3), {0, 1, 2}, {{3}}}),
                              {model.add(Finish())}}}};
  const std::string bytes = pack(model);
  EXPECT_EQ(unpack_model(bytes).nodes.at(0).name, "wall");
  for (std::size_t size = 0; size < bytes.size(); ++size) {
    EXPECT_THROW(unpack_model(bytes.substr(0, size)), Error) << size;
  }
  EXPECT_THROW(unpack_model(std::string(64, '\xff')), Error);
  model.shapes[0].corners[2] = 3;
  EXPECT_THROW(unpack_model(pack(model)), Error);
}

}  // namespace
}  // namespace bspwalk::testing
