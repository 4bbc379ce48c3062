#include <gmock/gmock.h>

#include "camera/first_view.h"
#include "support/kiosk.h"
#include "support/saved_bytes.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using ::testing::HasSubstr;

std::string saved_refusal(const std::string& bytes) {
  try {
    read_saved_bytes(bytes);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

class Saved : public ::testing::Test {
 protected:
  std::string bytes() const { return saved_bytes(scene, tree); }

  Scene scene = kiosk();
  Tree tree = build_tree(scene);
};

TEST_F(Saved, EveryFieldComesBack) {
  const BuildOptions options{"h6", 1ULL << 40, 0, 0, 7, 2.5, 9};
  const SavedNotes notes{{"NOTE", std::string("a\0b", 3)}};
  const SavedModel read = read_saved_bytes(saved_bytes(scene, tree, options, notes));
  expect_described_as_kiosk(read.scene);
  EXPECT_TRUE(read.built_with == options);
  EXPECT_EQ(read.notes, notes);
  const auto errors = [](const Precision& p) {
    return std::tuple(p.absolute, p.relative, p.limit);
  };
  EXPECT_EQ(errors(read.scene.precision), errors(scene.precision));
}

TEST_F(Saved, GeometryOfManyBlocksComesBackBitForBit) {
  scene = scene_of(messy_faces(3, 600), glm::dmat4(1), Rounding::floats());
  tree = build_tree(scene);
  ASSERT_GT(tree.nodes.size(), 4000);
  const SavedModel read = read_saved_bytes(bytes());
  EXPECT_TRUE(read.scene.mesh == scene.mesh);
  EXPECT_TRUE(read.scene.planes == scene.planes);
  EXPECT_TRUE(read.tree.mesh == tree.mesh);
  EXPECT_TRUE(read.tree.nodes == tree.nodes);
  EXPECT_EQ(read.tree.height, tree.height);
  EXPECT_EQ(read.tree.tolerance, tree.tolerance);
}

TEST_F(Saved, AChangeToAnyByteIsNoticed) {
  const std::string whole = bytes();
  for (std::size_t at = 0; at < whole.size(); ++at) {
    std::string changed = whole;
    changed[at] = static_cast<char>(changed[at] ^ (1 << at % 8));
    ASSERT_NE(saved_refusal(changed), "") << at;
  }
  EXPECT_THAT(saved_refusal(whole + '\n'), HasSubstr("follows its end"));
}

TEST_F(Saved, AFileThatIsCutOffAnywhereIsSaidToBe) {
  const std::string whole = bytes();
  for (std::size_t size = 1; size < whole.size(); ++size) {
    ASSERT_THAT(saved_refusal(whole.substr(0, size)), HasSubstr("cut off")) << size;
  }
}

TEST_F(Saved, OtherFilesAndLaterVersionsAreToldApart) {
  std::string later = bytes();
  later[8] = 2;
  EXPECT_THAT(saved_refusal(later), HasSubstr("version 2, from a later release"));
  EXPECT_THAT(saved_refusal(bytes().erase(5, 1)), HasSubstr("as text"));
  EXPECT_THAT(saved_refusal("v 0 0 0\n"), HasSubstr("not made by bspwalk build"));
  EXPECT_THAT(saved_refusal(""), HasSubstr("empty"));
}

TEST_F(Saved, ASplitterOfALaterReleaseDoesNotStopIt) {
  EXPECT_EQ(read_saved_bytes(saved_bytes(scene, tree, {"later"})).built_with.splitter, "default");
}

TEST_F(Saved, EachIndexOfTheDescriptionIsChecked) {
  using Spoil = void (*)(Scene&);
  const std::pair<Spoil, const char*> faults[]{
      {[](Scene& s) { s.materials[0].texture = 1; }, "a texture is missing"},
      {[](Scene& s) { s.materials[0].wrap_u = static_cast<Wrap>(3); }, "unknown"},
      {[](Scene& s) { s.materials[0].color.r = NAN; }, "not finite"},
      {[](Scene& s) { s.textures[0].image.size.x = 3; }, "does not match its size"},
      {[](Scene& s) { s.parts[0].material = 3; }, "a material is missing"},
      {[](Scene& s) { s.parts[0].group = 2; }, "a group is missing"},
      {[](Scene& s) { s.parts[0].element = 1; }, "an element is missing"},
      {[](Scene& s) { s.groups[1].parent = 1; }, "before its parent"},
      {[](Scene& s) { s.building.elements[0].storey = 2; }, "a storey is missing"},
      {[](Scene& s) { s.building.elements[0].property_sets = {2}; }, "a property set is missing"},
      {[](Scene& s) { s.face_letters = "f"; }, "a polygon is out of range"},
      {[](Scene& s) { s.planes.pop_back(); }, "planes do not match"},
  };
  for (const auto& [spoil, message] : faults) {
    scene = kiosk();
    spoil(scene);
    EXPECT_THAT(saved_refusal(bytes()), HasSubstr(message));
  }
}

TEST_F(Saved, EachIndexOfTheTablesIsCheckedThoughTheChecksumIsRight) {
  const std::string whole = bytes();
  const auto with = [&](const char* tag, std::size_t offset, std::size_t value) {
    std::string changed = whole;
    saved::RecordOut{&changed[whole.find(tag) + saved::heading_bytes + offset]}.put<Index>(value);
    return saved_refusal(resealed(changed));
  };
  const Mesh& mesh = tree.mesh;
  EXPECT_EQ(with("TTRI", 0, mesh.vertices.size() - 1), "");
  EXPECT_THAT(with("TTRI", 0, mesh.vertices.size()), HasSubstr("a triangle"));
  EXPECT_THAT(with("STRI", 0, scene.mesh.vertices.size()), HasSubstr("a triangle"));
  EXPECT_THAT(with("TCRN", 0, mesh.vertices.size()), HasSubstr("a corner"));
  EXPECT_THAT(with("SCRN", 0, scene.mesh.vertices.size()), HasSubstr("a corner"));
  EXPECT_THAT(with("TVRT", 0, mesh.points.size()), HasSubstr("a vertex"));
  EXPECT_THAT(with("SVRT", 0, scene.mesh.points.size()), HasSubstr("a vertex"));
  EXPECT_THAT(with("SVRT", 4, scene.parts.size()), HasSubstr("a vertex"));
  EXPECT_THAT(with("SPNT", 4, 0x7ff80000), HasSubstr("a point"));
  EXPECT_THAT(with("TPLY", 0, 2), HasSubstr("a polygon"));
  EXPECT_THAT(with("TPLY", 0, 99), HasSubstr("do not match their corners"));
  EXPECT_THAT(with("TPLY", 4, scene.mesh.polygons.size()), HasSubstr("a polygon"));
  EXPECT_THAT(with("TPLY", 8, scene.parts.size()), HasSubstr("a polygon"));
  for (const std::size_t child : {56, 60}) {
    EXPECT_THAT(with("TNOD", child, 0), HasSubstr("node"));
    EXPECT_THAT(with("TNOD", child, tree.nodes.size()), HasSubstr("node"));
  }
  EXPECT_THAT(with("TNOD", 64, 99), HasSubstr("do not match their fragments"));
}

TEST(SubjectShape, ThinningChangesNoFirstView) {
  Random random(1);
  for (int trial = 0; trial < 12; ++trial) {
    glm::dmat4 placement = random_placement(random);
    if (trial % 2 == 1) placement = glm::dmat4(glm::dmat3(900, 0, 0, 0, 20, 0, 0, 0, 700));
    const Scene scene =
        scene_of(trial < 2 ? sphere_faces(2000) : messy_faces(trial, 60), placement);
    const Tree tree = build_tree(scene);
    const World world;
    const SubjectShape whole = shape_of(find_subject(scene, world.up_axis), scene, world);
    const SubjectShape thin = thinned(whole, world);
    EXPECT_LT(thin.points.size(), whole.points.size());
    for (const auto& [aspect, angle] : {std::pair(0.3, 100.0), {1.0, 5.0}, {4.0, 60.0}}) {
      EXPECT_TRUE(first_view({scene, tree, world}, aspect, angle, &thin).view ==
                  first_view({scene, tree, world}, aspect, angle).view)
          << trial;
    }
  }
}

}  // namespace
}  // namespace bspwalk::testing
