#include <numbers>

#include "import/imported.h"

namespace bspwalk::testing {
namespace {

class X3d : public ReaderTest {
 protected:
  static std::string file(const std::string& nodes) {
    return "<X3D><Scene>" + nodes + "</Scene></X3D>";
  }
  Scene scene(const std::string& nodes) const { return load("a.x3d", file(nodes)); }
  Scene shape(const std::string& parts) const { return scene("<Shape>" + parts + "</Shape>"); }

  const std::string square = "<Coordinate point='0 0 0, 4 0 0, 4 2 0, 0 2 0'/>";
  const std::string panel = "<IndexedFaceSet coordIndex='0 1 2 3'>" + square + "</IndexedFaceSet>";
};

TEST_F(X3d, CopiesWhatIsUsedAgainAndShowsOnlyWhatIsChosen) {
  const Scene read =
      scene("<Transform DEF='A' center='4 0 0' rotation='0 0 1 3.14159265' scale='1 2 1'><Shape>" +
            panel +
            "</Shape></Transform><Transform translation='0 0 5'><Transform USE='A'/></Transform>"
            "<Switch><Transform USE='A'/></Switch><Switch whichChoice='1'><Transform "
            "USE='A'/><Group/></Switch>"
            "<LOD><Transform USE='A'/><Transform USE='A'/></LOD><Viewpoint description='Door'/>");
  EXPECT_EQ(read.face_count, 3U);
  expect_bounds(read, {4, -4, 0}, {8, 0, 5});
  EXPECT_EQ(read.cameras.at(0).name, "Door");
}

TEST_F(X3d, SolidsAreClosedAndFaceOutward) {
  constexpr double pi = std::numbers::pi;
  for (const auto& [solid, volume] : {std::pair("<Box size='1 2 3'/>", 6.0),
                                      {"<Sphere radius='2'/>", 32 * pi / 3},
                                      {"<Cylinder height='4'/>", 4 * pi},
                                      {"<Cone height='3'/>", pi},
                                      {"<Extrusion/>", 4},
                                      {"<Extrusion spine='0 0 0 3 0 0' scale='1 1 0 0'/>", 4},
                                      {"<Extrusion spine='0 0 0 0 9 0 0 18 0.1'/>", 72}}) {
    const Scene read = shape(solid);
    EXPECT_NEAR(enclosed_volume(read) / volume, 0.99, 0.0101) << solid;
    for (const Vertex& vertex : read.mesh.vertices)
      EXPECT_NEAR(glm::length(vertex.normal), 1, 1e-3);
  }
}

TEST_F(X3d, ReadsEveryKindOfSheet) {
  for (const std::string& sheet : std::vector<std::string>{
           panel, "<IndexedTriangleSet index='0 1 2 0 2 3'>" + square + "</IndexedTriangleSet>",
           "<IndexedTriangleStripSet index='0 1 3 2 -1'>" + square + "</IndexedTriangleStripSet>",
           "<TriangleFanSet fanCount='4'>" + square + "</TriangleFanSet>",
           "<QuadSet>" + square + "</QuadSet>",
           "<IndexedFaceSet ccw='false' coordIndex='3 2 1 0 -1'>" + square + "</IndexedFaceSet>",
           "<Rectangle2D size='4 2'/>", "<TriangleSet2D vertices='0 0 4 0 0 4'/>"}) {
    const Scene read = shape(sheet);
    EXPECT_NEAR(total_area(read), 8, 1e-9) << sheet;
    for (const Plane& plane : read.planes) EXPECT_EQ(plane.normal.z, 1) << sheet;
  }
  const Scene hill =
      shape("<ElevationGrid xDimension='3' zDimension='2' xSpacing='2' height='0 1 0 0 1 0'/>");
  expect_bounds(hill, {0, 0, 0}, {4, 1, 1});
  EXPECT_GT(hill.planes.at(0).normal.y, 0);
}

TEST_F(X3d, IsSmoothOnlyWithinItsCreaseAngle) {
  const auto ridge = [&](double angle) {
    return vertex_at(
               shape(fmt::format("<ElevationGrid xDimension='3' zDimension='2' creaseAngle='{}' "
                                 "height='0 0.1 0 0 0.1 0'/>",
                                 angle)),
               {1, 0.1, 0})
        .normal.x;
  };
  EXPECT_NEAR(std::abs(ridge(0.15)), 0.1, 1e-3);
  EXPECT_NEAR(ridge(0.25), 0, 1e-3);
}

TEST_F(X3d, TakesTheFirstImageThatIsThereAndProjectsIt) {
  folder.write("b.tga", tga({Pixel(255)}));
  const Scene mural = shape(R"(<Appearance><ImageTexture url='"a.tga" "b.tga"' repeatS='false'/>
      <TextureTransform translation='1 0' scale='2 1'/></Appearance>)" +
                            panel);
  EXPECT_EQ(mural.textures.at(0).name, "b.tga");
  EXPECT_EQ(first_material(mural).wrap_u, Wrap::clamp);
  EXPECT_THAT(vertex_at(mural, {4, 2, 0}).uv, IsNear(glm::vec2(4, 0.5)));
  EXPECT_THAT(shape("<Appearance><PixelTexture image='1 2 3 0xFF0000 255'/></Appearance>" + panel)
                  .textures.at(0)
                  .image.pixels,
              ElementsAre(Pixel(0, 0, 255, 255), Pixel(255, 0, 0, 255)));
}

TEST_F(X3d, ColoursByFace) {
  const Scene read =
      shape("<IndexedFaceSet coordIndex='0 1 2 -1 0 2 3' colorPerVertex='false' colorIndex='1 0'>" +
            square + "<Color color='1 0 0 0 0 1'/></IndexedFaceSet>");
  EXPECT_EQ(corner_of(read, 0).color, VertexColor(0, 0, 65535, 65535));
  EXPECT_EQ(corner_of(read, 1).color, VertexColor(65535, 0, 0, 65535));
}

TEST_F(X3d, InlinesOtherFilesInTheirOwnUnitsButNotForEver) {
  folder.write("parts/b.x3d",
               replaced(file("<Shape>" + panel + "</Shape>"), "<Scene>",
                        "<head><unit category='length' conversionFactor='0.5'/></head><Scene>"));
  const Scene read =
      scene("<Inline url='parts/b.x3d'/><Inline url='lost.x3d'/><Shape><Text/></Shape>");
  expect_bounds(read, {0, 0, 0}, {2, 1, 0});
  EXPECT_THAT(read.warnings, ElementsAre(AllOf(HasSubstr("lost.x3d"), HasSubstr("Text nodes"))));
  EXPECT_THAT(refusal("a.x3d", file("<Inline url='a.x3d'/>")), HasSubstr("nest deeper"));
  EXPECT_THAT(refusal("a.x3d", file("<Group USE='B'/>")), HasSubstr("\"B\" before defining"));
  expect_cuts_refused("a.x3d", file("<Shape>" + panel + "</Shape>"));
}

}  // namespace
}  // namespace bspwalk::testing
