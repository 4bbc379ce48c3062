#include "import/imported.h"

namespace bspwalk::testing {
namespace {

/// The object "Roof" is two triangles that meet in a shallow ridge along Y.
class Studio3ds : public ReaderTest {
 protected:
  using Short = std::uint16_t;

  static std::string chunk(Short id, const std::string& body) {
    return bytes_of<Short>({id}) + bytes_of<Index>({count_of(body) + 6}) + body;
  }
  static std::string named(const std::string& name) { return name + '\0'; }
  static std::string track(Short id, const std::vector<float>& key) {
    return chunk(
        id, std::string(10, '\0') + bytes_of<Index>({1, 0}) + bytes_of<Short>({0}) + bytes_of(key));
  }
  static std::string node(const char* name, Short flags, Short parent, const std::string& tracks) {
    return chunk(0xB002, chunk(0xB010, named(name) + bytes_of<Short>({flags, 0, parent})) + tracks);
  }

  static std::string file(const std::string& of_faces, const std::string& nodes = "") {
    const std::string mesh =
        chunk(0x4110,
              bytes_of<Short>({4}) + bytes_of<float>({4, 0, 0, 5, 0, 0.1, 5, 1, 0.1, 6, 0, 0})) +
        chunk(0x4160, bytes_of<float>({1, 0, 0, 0, 1, 0, 0, 0, 1, 5, 0, 0})) +
        chunk(0x4120, bytes_of<Short>({2, 0, 1, 2, 0, 1, 3, 2, 0}) + of_faces);
    const std::string material = chunk(0xA000, named("glass")) +
                                 chunk(0xA020, chunk(0x11, "\x10\x20\x30")) +
                                 chunk(0xA050, chunk(0x30, bytes_of<Short>({60})));
    return chunk(0x4D4D, chunk(0x3D3D, chunk(0x4000, named("Roof") + chunk(0x4100, mesh)) +
                                           chunk(0xAFFF, material)) +
                             chunk(0xB000, nodes));
  }
};

TEST_F(Studio3ds, KeepsItsCoordinatesAndPaintsListedFaces) {
  const Scene scene = load("a.3ds", file(chunk(0x4130, named("glass") + bytes_of<Short>({1, 1}))));
  expect_bounds(scene, {4, 0, 0}, {6, 1, 0.1});
  EXPECT_EQ(scene.world.up_axis, Axis::plus_z);
  EXPECT_THAT(paints_of(scene), ElementsAre("Roof cbcbcbff", "Roof 10203066"));
  expect_cuts_refused("a.3ds", file(""));
}

TEST_F(Studio3ds, IsSmoothOnlyBetweenFacesThatShareAGroup) {
  const auto lean = [&](Index first, Index second) {
    const Scene scene = load("a.3ds", file(chunk(0x4150, bytes_of<Index>({first, second}))));
    return corner_of(scene, 0, 1).normal.x;
  };
  EXPECT_NEAR(lean(0, 0), -0.1, 1e-3);
  EXPECT_NEAR(lean(1, 2), -0.1, 1e-3);
  EXPECT_NEAR(lean(3, 2), 0, 1e-3);
}

TEST_F(Studio3ds, PlacesEachCopyThatTheKeyframerShows) {
  const std::string nodes =
      node("$$$DUMMY", 0, 0xFFFF, track(0xB020, {0, 20, 0})) +
      node("Roof", 0, 0, track(0xB021, {1.5707963F, 0, 0, 1}) + track(0xB022, {3, 1, 1})) +
      node("Roof", 0x0800, 0xFFFF, "");
  expect_bounds(load("a.3ds", file("", nodes)), {0, 17, 0}, {1, 23, 0.1});
}

}  // namespace
}  // namespace bspwalk::testing
