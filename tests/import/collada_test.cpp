#include "import/collada_files.h"
#include "import/imported.h"

namespace bspwalk::testing {
namespace {

class Collada : public ReaderTest {
 protected:
  Scene scene() const { return load("a.dae", dae.text()); }
  ColladaFile dae;
};

TEST_F(Collada, EachCopyHasItsOwnMaterialsOrAPlainOne) {
  dae.nodes = dae.wall("red") + dae.wall("blue") +
              R"(<node id="Bare"><instance_geometry url="#g"/></node>)";
  EXPECT_THAT(paints_of(scene()), ElementsAre("Wall ff0000ff", "Wall 0000ffff", "Bare cbcbcbff"));
}

TEST_F(Collada, AppliesTransformsInOrderAndInDoubles) {
  dae.libraries = "<library_nodes>" + dae.wall("red") + "</library_nodes>";
  dae.nodes = R"(<node><translate>512345.678 5412345.321 0</translate><rotate>0 0 1 90</rotate>
      <scale>1 0,5 1</scale><matrix>1 0 0 1 0 1 0 0 0 0 1 7 0 0 0 1</matrix><instance_node url="#nred"/></node>)";
  expect_bounds(scene(), {512343.678, 5412346.321, 7}, {512345.678, 5412350.321, 7});
  dae.nodes = R"(<node><skew>45 0 1 0 1 0 0</skew><instance_node url="#nred"/></node>)";
  expect_bounds(scene(), {0, 0, 0}, {8, 4, 0});
}

TEST_F(Collada, ReadsEveryKindOfFace) {
  for (const auto& [faces, area] :
       {std::pair("<polygons>{}<ph><p>0 1 2 3</p><h>4 5 6 7</h></ph></polygons>", 12),
        {"<polygons>{}<p>0 1 2</p><p>4 5 6 7</p></polygons>", 12},
        {"<triangles>{}<p>0 1 2 0 2 3</p></triangles>", 16},
        {"<trifans>{}<p>0 1 2 3</p></trifans>", 16},
        {"<tristrips>{}<p>0 1 3 2</p></tristrips>", 16}}) {
    dae.faces = faces;
    const Scene wall = scene();
    EXPECT_NEAR(total_area(wall), area, 1e-9) << faces;
    for (const Plane& plane : wall.planes) EXPECT_EQ(plane.normal.z, 1) << faces;
  }
}

TEST_F(Collada, FollowsEachModeOfTransparencyAndEarlySketchUp) {
  const auto alpha = [&](const char* mode, double amount) {
    dae.shader =
        fmt::format(R"(<lambert><transparent {}><color>0.25 0.25 0.25 0.8</color></transparent>
        <transparency><float>{}</float></transparency></lambert>)",
                    mode, amount);
    return first_material(scene()).color.a;
  };
  EXPECT_NEAR(alpha("", 0.25), 0.2, 1e-4);
  EXPECT_NEAR(alpha("opaque='A_ZERO'", 0.5), 0.6, 1e-4);
  EXPECT_NEAR(alpha("opaque='RGB_ZERO'", 1), 0.75, 1e-4);
  EXPECT_NEAR(alpha("opaque='RGB_ONE'", 1), 0.25, 1e-4);
  dae.tool = "Google SketchUp 7.0.10";
  EXPECT_NEAR(alpha("", 0.25), 0.6, 1e-4);
  dae.tool = "Google SketchUp 7.1.0";
  EXPECT_NEAR(alpha("", 0.25), 0.2, 1e-4);
}

TEST_F(Collada, AConstantSurfaceShowsItsEmissionUnlit) {
  dae.shader = "<constant><emission><color>0 1 0 1</color></emission></constant>";
  const Scene sign = scene();
  EXPECT_THAT(paints_of(sign), ElementsAre("Wall 00ff00ff"));
  EXPECT_TRUE(first_material(sign).unlit && first_material(sign).emission == glm::vec3(0));
}

TEST_F(Collada, LaysATextureByTheSetThatIsBoundInEitherVersion) {
  folder.write("a b.tga", tga({Pixel(9, 8, 7, 255)}));
  dae.use_image("file:///C:/maps/a%20b.tga");
  dae.nodes = dae.wall("red", R"(<bind_vertex_input semantic="UV" input_set="1"/>)");
  const Scene old = scene();
  EXPECT_EQ(old.textures.size(), 1U);
  EXPECT_EQ(first_material(old).wrap_u, Wrap::clamp);
  EXPECT_THAT(vertex_at(old, {4, 4, 0}).uv, IsNear(glm::vec2(1, 0)));

  const std::string image = tga({Pixel(1, 2, 3, 255)});
  dae.use_image(fmt::format("<hex>{:02x}</hex>",
                            fmt::join(std::vector<std::uint8_t>(image.begin(), image.end()), " ")));
  dae.parameters =
      R"(<newparam sid="s"><sampler2D><instance_image url="#i"/></sampler2D></newparam>)";
  EXPECT_EQ(scene().textures.at(0).image.at(0, 0), Pixel(1, 2, 3, 255));
}

TEST_F(Collada, PlacesASkinByItsJointAndSaysThatItIsNotPosed) {
  dae.libraries = R"(<library_controllers><controller id="c"><skin source="#g">
      <bind_shape_matrix>1 0 0 1 0 1 0 0 0 0 1 0 0 0 0 1</bind_shape_matrix>
      <source id="j"><Name_array>hip knee</Name_array></source>
      <source id="b"><float_array>1 0 0 0 0 1 0 -2 0 0 1 0 0 0 0 1</float_array></source>
      <joints><input semantic="JOINT" source="#j"/><input semantic="INV_BIND_MATRIX" source="#b"/></joints>
      </skin></controller></library_controllers>)";
  dae.nodes =
      R"(<node id="rig"><translate>0 0 5</translate><node sid="hip"><translate>0 2 0</translate></node>
      </node><node><instance_controller url="#c"><skeleton>#rig</skeleton></instance_controller></node>)";
  expect_bounds(scene(), {1, 0, 5}, {5, 4, 5});
  EXPECT_THAT(scene().warnings, ElementsAre(HasSubstr("poses")));
}

TEST_F(Collada, ReadsNamesInTheEncodingThatIsDeclared) {
  const std::string text =
      replaced(replaced(dae.text(), "?>", " encoding='windows-1251'?>"), "Wall", "\xE4\xEE\xEC");
  EXPECT_EQ(load("a.dae", text).parts.at(0).object, "\u0434\u043E\u043C");
}

TEST_F(Collada, SaysWhatIsBrokenOrMissing) {
  expect_cuts_refused("a.dae", dae.text());
  EXPECT_THAT(refusal("a.dae", replaced(dae.text(), "<p>0", "<p>8")),
              HasSubstr("vertex that does not exist"));
  EXPECT_THAT(refusal("a.dae", replaced(dae.text(), "<p>0", "<p>")), HasSubstr("fewer indices"));
  EXPECT_THAT(refusal("a.dae", replaced(dae.text(), "</mesh>", "")),
              HasSubstr("not well-formed XML"));
  dae.nodes += R"(<node><instance_node url="trees.dae#oak"/></node>)";
  EXPECT_THAT(scene().warnings, ElementsAre(HasSubstr("parts in the file \"trees.dae\"")));
  dae.nodes += R"(<node><asset><unit meter="0.01"/></asset></node>)";
  EXPECT_THAT(scene().warnings, ElementsAre(HasSubstr("units and axes")));
  dae.nodes += R"(<node id="loop"><instance_node url="#loop"/></node>)";
  EXPECT_THAT(refusal("a.dae", dae.text()), HasSubstr("contains itself"));
}

}  // namespace
}  // namespace bspwalk::testing
