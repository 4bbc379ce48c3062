#include <zlib.h>

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <sstream>

#include "import/fbx/record.h"
#include "import/imported.h"

namespace bspwalk::testing {
namespace {

std::string binary_value(const fbx::Value& value, std::string_view record, bool deflates) {
  if (value.type == fbx::Value::quoted) {
    std::string text(value.bytes);
    if (const std::size_t at = text.find("::"); at != std::string::npos) {
      text = text.substr(at + 2) + std::string("\0\1", 2) + text.substr(0, at);
    }
    return 'S' + bytes_of<Index>({count_of(text)}) + text;
  }
  if (value.type == fbx::Value::word) {
    return value.bytes.find('.') == std::string::npos ? 'L' + bytes_of<std::int64_t>({value.id()})
                                                      : 'D' + bytes_of<double>({value.number()});
  }
  const std::vector<double> numbers = value.numbers();
  const bool are_whole = record.ends_with("Index") || record == "Materials";
  std::string data = are_whole ? bytes_of(std::vector<std::int32_t>(numbers.begin(), numbers.end()))
                               : bytes_of(numbers);
  if (deflates) {
    std::vector<Bytef> packed(compressBound(data.size()));
    uLongf size = packed.size();
    compress(packed.data(), &size, reinterpret_cast<const Bytef*>(data.data()), data.size());
    data = bytes_of(packed).substr(0, size);
  }
  return (are_whole ? 'i' : 'd') + bytes_of<Index>({count_of(numbers), deflates, count_of(data)}) +
         data;
}

/// Version 7.5 has sizes of 64 bits. Its arrays are deflated here, and those of 7.4 are not.
void append_records(std::string& file, const fbx::Record& parent, bool is_wide) {
  const std::size_t width = is_wide ? 8 : 4;
  const auto size_bytes = [&](std::size_t size) {
    return bytes_of<std::uint64_t>({size}).substr(0, width);
  };
  for (const fbx::Record& record : parent.children) {
    std::string values;
    for (const fbx::Value& value : record.values)
      values += binary_value(value, record.name, is_wide);
    const std::size_t start = file.size();
    file += size_bytes(0) + size_bytes(record.values.size()) + size_bytes(values.size());
    file += static_cast<char>(record.name.size()) + std::string(record.name) + values;
    if (!record.children.empty()) append_records(file, record, is_wide);
    file.replace(start, width, size_bytes(file.size()));
  }
  file.append(3 * width + 1, '\0');
}

/// Each test runs on the text form (0), and on two versions of the binary one. Geometry 1 is two
/// triangles, whose corners reach to (2, 0, 0) and (0, 1, 0). Materials 2 and 3 are red and green.
class Fbx : public ReaderTest, public ::testing::WithParamInterface<Index> {
 protected:
  static std::string object(const char* kind, int id, const char* name,
                            const std::string& properties, const std::string& more = "") {
    std::string text;
    std::istringstream rows(properties);  // "Name=1,2,3;Other=4"
    for (std::string key, values;
         std::getline(rows, key, '=') && std::getline(rows, values, ';');) {
      text += fmt::format("P: \"{}\", \"\", \"\", \"\",{}\n", key, values);
    }
    return fmt::format("{0}: {1}, \"{0}::{2}\", \"Mesh\" {{\nProperties70: {{\n{3}}}\n{4}}}\n",
                       kind, id, name, text, more);
  }
  void connect(int source, int target, const char* property = nullptr) {
    connections += property ? fmt::format("C: \"OP\",{},{},\"{}\"\n", source, target, property)
                            : fmt::format("C: \"OO\",{},{}\n", source, target);
  }
  void add_model(int id, const char* name, const std::string& properties, int parent = 0,
                 const std::vector<int>& parts = {1}) {
    objects += object("Model", id, name, properties);
    connect(id, parent);
    for (const int part : parts) connect(part, id);
  }

  std::string file() const {
    std::string text =
        fmt::format(R"(; FBX
      GlobalSettings: {{ Properties70: {{ P: "UpAxis","","","",2 P: "UnitScaleFactor","","","",2.54 }} }}
      Objects: {{ Geometry: 1, "Geometry::", "Mesh" {{
        Vertices: *12 {{ a: 0,0,0,2,0,0,
                            2,1,0,0,1,0 }}
        PolygonVertexIndex: *6 {{ a: 0,1,-3,0,2,-4 }}
        LayerElementMaterial: 0 {{ MappingInformationType: "ByPolygon" Materials: *2 {{ a: 0,1 }} }}
        {} }} {}{}{} }} Connections: {{ {} }})",
                    layers, object("Material", 2, "red", "DiffuseColor=1,0,0"),
                    object("Material", 3, "green", "DiffuseColor=0,1,0;TransparencyFactor=0.6"),
                    objects, connections);
    if (GetParam() == 0) return text;
    std::string binary =
        std::string("Kaydara FBX Binary  \0\x1A\0", 23) + bytes_of<Index>({GetParam()});
    append_records(binary, fbx::parse_text(text), GetParam() >= 7500);
    return binary;
  }
  Scene scene() const { return load("a.fbx", file()); }

  std::string layers;
  std::string objects;
  std::string connections;
};

INSTANTIATE_TEST_SUITE_P(Forms, Fbx, ::testing::Values(0, 7400, 7500));

TEST_P(Fbx, EachModelHasItsOwnMaterialsWhateverABlankColourLayerSays) {
  layers =
      R"(LayerElementColor: 0 { MappingInformationType: "AllSame" Colors: *4 { a: 1,1,1,1 } })";
  add_model(10, "A", "", 0, {1, 2, 3});
  add_model(11, "B", "", 0, {1, 3});
  const Scene chairs = scene();
  EXPECT_THAT(paints_of(chairs),
              ElementsAre("A ff0000ff", "A 00ff0066", "B 00ff0066", "B cbcbcbff"));
  EXPECT_EQ(chairs.world, (World{Axis::plus_z, 0.0254}));
}

TEST_P(Fbx, HidesAModelAndTheChildrenThatInheritThat) {
  add_model(10, "Hidden", "Visibility=0");
  add_model(11, "Heir", "", 10);
  add_model(12, "Own", "Visibility Inheritance=0", 10);
  add_model(13, "Unshown", "Show=0");
  EXPECT_THAT(paints_of(scene()), ElementsAre("Own cbcbcbff", "Own cbcbcbff"));
}

TEST_P(Fbx, TurnsAboutPivotsAndKeepsTheGeometricTransformFromChildren) {
  add_model(10, "Parent", "Lcl Translation=5412345.321,0,0;GeometricTranslation=0,0,50", 0, {});
  add_model(11, "Door",
            "RotationPivot=2,0,0;PreRotation=0,0,90;Lcl Rotation=90,0,0;GeometricScaling=1,3,1",
            10);
  expect_bounds(scene(), {5412347.321, -2, 0}, {5412347.321, 0, 3});
}

TEST_P(Fbx, FollowsTheOrderOfTurnsAndTheWayThatScaleIsInherited) {
  add_model(10, "Parent", "Lcl Scaling=1,10,1", 0, {});
  add_model(11, "Child", "InheritType=1;Lcl Rotation=0,0,90;RotationOrder=0");
  connections = replaced(connections, "11,0", "11,10");
  expect_bounds(scene(), {-1, 0, 0}, {0, 20, 0});
  objects = replaced(objects, R"(Type", "", "", "",1)", R"(Type", "", "", "",0)");
  expect_bounds(scene(), {-10, 0, 0}, {0, 2, 0});
  objects =
      object("Model", 10, "", "") + object("Model", 11, "", "Lcl Rotation=90,0,90;RotationOrder=5");
  expect_bounds(scene(), {-1, 0, 0}, {0, 0, 2});
}

TEST_P(Fbx, LaysATextureByItsNamedSetAndItsTransform) {
  folder.write("\u0434.tga", tga({Pixel(255)}));
  layers =
      R"(LayerElementUV: 0 { Name: "first" MappingInformationType: "AllSame" UV: *2 { a: 9,9 } }
      LayerElementUV: 1 { Name: "second" MappingInformationType: "ByPolygonVertex"
        ReferenceInformationType: "IndexToDirect" UV: *4 { a: 0,0,1,0 } UVIndex: *6 { a: 0,1,0,0,0,0 } })";
  objects =
      object("Texture", 4, "", "UVSet=\"second\";Scaling=3,1,1;Rotation=0,0,90;Translation=0.5,0,0",
             "RelativeFilename: \"..\\maps\\\xE4.tga\"\n");
  objects += object("Texture", 5, "", "", "FileName: \"shade.png\"\n");
  connect(4, 2, "DiffuseColor");
  connect(5, 2, "AmbientColor");
  add_model(10, "Panel", "", 0, {1, 2});
  const Scene panel = scene();
  EXPECT_EQ(panel.textures.size(), 1U);
  EXPECT_THAT(panel.warnings, ElementsAre("not drawn: occlusion maps"));
  EXPECT_THAT(corner_of(panel, 0, 1).uv, IsNear(glm::vec2(0.5, -2)));
}

TEST_P(Fbx, IsRefusedWhenCutOffOrWrong) {
  add_model(10, "A", "");
  expect_cuts_refused("a.fbx", file());
  layers =
      "} Geometry: 5, \"\", \"Mesh\" { Vertices: *3 { a: 0,0,0 } PolygonVertexIndex: *3 { a: "
      "0,1,-1 }";
  add_model(11, "B", "", 0, {5});
  EXPECT_THAT(refusal("a.fbx", file()), HasSubstr("vertex that does not exist"));
}

using FbxFromElsewhere = ReaderTest;

TEST_F(FbxFromElsewhere, IsReadAsAssimpWritesIt) {
  folder.write("a.mtl", "newmtl red\nKd 1 0 0\n");
  const std::string obj = folder.write(
      "a.obj", "mtllib a.mtl\no Roof\nusemtl red\nv 0 0 0\nv 4 0 0\nv 4 3 1\nv 0 3 1\nf 1 2 3 4\n");
  Assimp::Importer importer;
  const aiScene* source = importer.ReadFile(obj, 0);
  for (const char* form : {"fbx", "fbxa"}) {
    ASSERT_EQ(Assimp::Exporter().Export(source, form, folder / "made.fbx"), aiReturn_SUCCESS);
    const Scene scene = load("a.fbx", folder.read("made.fbx"));
    expect_bounds(scene, {0, 0, 0}, {4, 3, 1});
    EXPECT_THAT(paints_of(scene), ElementsAre("Roof ff0000ff")) << form;
  }
}

TEST_F(FbxFromElsewhere, Version6IsRefusedWithAdvice) {
  EXPECT_THAT(refusal("a.fbx", "FBXHeaderExtension: { FBXVersion: 6100 }"),
              HasSubstr("FBX 6.1 is not read; export"));
}

}  // namespace
}  // namespace bspwalk::testing
