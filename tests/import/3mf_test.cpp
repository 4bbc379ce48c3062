#include "import/imported.h"

namespace bspwalk::testing {
namespace {

class Manufacturing3mf : public ReaderTest {
 protected:
  static std::string model(const std::string& resources,
                           const std::string& build = "<item objectid='1'/>") {
    return "<model unit='inch'><resources>" + resources + "</resources><build>" + build +
           "</build></model>";
  }
  /// Each of `triangles` is the attributes of one more triangle, which reaches to (2, 3, 0).
  static std::string object(const std::string& attributes,
                            const std::vector<std::string>& triangles = {""}) {
    return fmt::format(
        "<object id='1' {}><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='2' y='0' z='0'/>"
        "<vertex x='0' y='3' z='0'/></vertices><triangles><triangle v1='0' v2='1' v3='2' {}/>"
        "</triangles></mesh></object>",
        attributes, fmt::join(triangles, "/><triangle v1='0' v2='1' v3='2' "));
  }
  std::string package(const std::string& main, const std::string& other = "") const {
    return zipped({{"_rels/.rels",
                    "<Relationships><Relationship Type='a/thumbnail' Target='/t.tga'/>"
                    "<Relationship Type='a/3dmodel' Target='/3D/A%20b.model'/></Relationships>"},
                   {"t.tga", tga({Pixel(1, 2, 3, 255)})},
                   {"3D/a b.model", main},
                   {"3D/other.model", other}});
  }
};

TEST_F(Manufacturing3mf, PlacesComponentsFromOtherParts) {
  const Scene scene =
      load("a.3mf", package(model("<object id='1' name='Stool'><components><component objectid='1' "
                                  "q:path='/3D/other.model' "
                                  "transform='0 1 0 -1 0 0 0 0 1 10 0 0'/></components></object>",
                                  "<item objectid='1' transform='1 0 0 0 1 0 0 0 1 0 0 5'/>"),
                            model(object(""), "")));
  expect_bounds(scene, {7, 0, 5}, {10, 2, 5});
  EXPECT_EQ(scene.world, (World{Axis::plus_z, 0.0254}));
  EXPECT_THAT(paints_of(scene), ElementsAre("Stool cbcbcbff"));
}

TEST_F(Manufacturing3mf, PaintsByObjectTriangleAndCorner) {
  const Scene scene = load(
      "a.3mf",
      package(model(
          "<basematerials id='2'><base displaycolor='#FF0000'/><base "
          "displaycolor='#0000FF80'/></basematerials>"
          "<m:colorgroup id='3'><m:color color='#00FF00'/><m:color color='#FFFF00'/></m:colorgroup>"
          "<m:texture2d id='4' path='/t.tga'/><m:texture2dgroup id='5' texid='4'><m:tex2coord "
          "u='0.5' v='1'/></m:texture2dgroup>" +
          object("name='A' pid='2' pindex='1'",
                 {"", "p1='0'", "pid='3' p1='0' p2='1'", "pid='5' p1='0'"}))));
  EXPECT_THAT(paints_of(scene),
              ElementsAre("A 0000ff80", "A ff0000ff", "A ffffffff", "A ffffffff"));
  EXPECT_EQ(corner_of(scene, 2, 1).color, VertexColor(65535, 65535, 0, 65535));
  EXPECT_EQ(corner_of(scene, 2, 2).color, VertexColor(0, 65535, 0, 65535));
  EXPECT_THAT(corner_of(scene, 3).uv, IsNear(glm::vec2(0.5, 0)));
  EXPECT_EQ(scene.textures.at(0).image.at(0, 0), Pixel(1, 2, 3, 255));
}

TEST_F(Manufacturing3mf, SaysWhatIsBroken) {
  expect_cuts_refused("a.3mf", package(model(object(""))));
  EXPECT_THAT(refusal("a.3mf", package(model(""))),
              HasSubstr("object \"1\", which does not exist"));
  EXPECT_THAT(refusal("a.3mf", zipped({{"a.txt", "?"}})), HasSubstr("lacks the part"));
}

}  // namespace
}  // namespace bspwalk::testing
