#include "support/kiosk.h"

#include <gtest/gtest.h>

#include "scene/scene_builder.h"

namespace bspwalk::testing {
namespace {

Building kiosk_building() {
  return {
      .elements = {{"0kiosk", "IFCWALL", 1, {1, 0}}},
      .storeys = {{"Cellar", -3}, {"Street", 0.25}},
      .property_sets = {{"Sizes", {{"Width", "4"}, {"Height", "3"}}}, {"Fire", {{"Rating", "30"}}}},
      .site = {Site::Location{48.25, 16.5}, Vector(0, 1, 0),
               Site::MapConversion{{0, 1, 0, -1, 0, 0, 0, 0, 1}, {600'000, 5'300'000, 170}}},
      .ground_level = 0.25};
}

void add_kiosk_face(SceneBuilder& builder, Index part, std::initializer_list<Point> ring) {
  std::vector<FaceCorner> corners;
  for (const Point point : ring) {
    corners.push_back({point + Point(100, 200, 0),
                       {},
                       Point2(point.x, point.z) / 4.0,
                       VertexColor(65535, 60000, 50000, 65535)});
  }
  builder.add_face(part, corners);
}

template <class Item, class Fields>
void expect_same_fields(const std::vector<Item>& found, const std::vector<Item>& expected,
                        Fields fields) {
  ASSERT_EQ(found.size(), expected.size());
  for (std::size_t i = 0; i < found.size(); ++i)
    EXPECT_TRUE(fields(found[i]) == fields(expected[i])) << typeid(Item).name() << ' ' << i;
}

}  // namespace

Scene kiosk() {
  SceneBuilder builder;
  builder.up_axis = Axis::plus_z;
  builder.metres_per_unit = 0.3048;
  Texture checks{"checks.png", Image({2, 3}, Pixel(250, 20, 30, 255)), true};
  checks.image.at(1, 2) = Pixel(10, 200, 40, 0);
  builder.add_texture(checks);
  builder.add_material({"stone", {0.25, 0.5, 0.125, 1}, {0.0625, 0.03125, 0}});
  builder.add_material(
      {"poster", glm::vec4(1), {}, 0, Wrap::clamp, Wrap::mirror, Alpha::mask, 0.25F, false, true});
  builder.add_material({"glass", {0, 0, 1, 0.5}, {}, no_index, {}, {}, Alpha::blend, 0.5F, true});
  const Index fittings = builder.add_group({"Fittings", builder.add_group({"Kiosk"})});
  add_kiosk_face(builder, builder.add_part("Floor", 0),
                 {{0, 0, 0}, {4, 0, 0}, {4, 4, 0}, {2, 3, 0}, {0, 4, 0}});
  add_kiosk_face(builder, builder.add_part("Screen", 1, fittings),
                 {{0, 2, 0}, {4, 2, 0}, {4, 2, 3}, {0, 2, 3}});
  add_kiosk_face(builder, builder.add_part("Pane, écran", 2, fittings),
                 {{2, 0, 0}, {2, 3, 0}, {2, 3, 2}, {2, 0, 2}});
  add_kiosk_face(builder, 0, {{0, 0, 0}, {1, 0, 0}, {2, 0, 0}});
  builder.add_camera({"Street", {107, 192, 5}, {102, 202, 1}, 40});
  Scene scene = std::move(builder).finish();
  scene.parts[1].element = 0;
  scene.building = kiosk_building();
  scene.face_letters = "fspx";
  scene.unit_is_guessed = true;
  scene.warnings = {"a warning", "another"};
  return scene;
}

void expect_described_as_kiosk(const Scene& scene) {
  const Scene made = kiosk();
  expect_same_fields(scene.textures, made.textures,
                     [](auto& t) { return std::tie(t.name, t.image, t.pixelated); });
  expect_same_fields(scene.materials, made.materials, [](auto& m) {
    return std::tie(m.name, m.color, m.emission, m.texture, m.wrap_u, m.wrap_v, m.alpha,
                    m.alpha_cutoff, m.one_sided, m.unlit);
  });
  expect_same_fields(scene.groups, made.groups, [](auto& g) { return std::tie(g.name, g.parent); });
  expect_same_fields(scene.parts, made.parts,
                     [](auto& p) { return std::tie(p.object, p.material, p.element, p.group); });
  expect_same_fields(scene.cameras, made.cameras, [](auto& c) {
    return std::tie(c.name, c.position, c.focal_point, c.view_angle, c.opening);
  });
  expect_same_fields(scene.building.elements, made.building.elements, [](auto& e) {
    return std::tie(e.id, e.ifc_class, e.storey, e.property_sets);
  });
  expect_same_fields(scene.building.storeys, made.building.storeys,
                     [](auto& s) { return std::tie(s.name, s.elevation); });
  expect_same_fields(scene.building.property_sets, made.building.property_sets,
                     [](auto& s) { return std::tie(s.name, s.properties); });
  const auto rest = [](const Scene& s) {
    const Site& site = s.building.site;
    return std::tie(site.location, site.north, site.to_map, s.building.ground_level, s.bounds,
                    s.precision.origin, s.world, s.up_is_guessed, s.unit_is_guessed, s.face_count,
                    s.dropped_faces, s.face_letters, s.warnings);
  };
  EXPECT_TRUE(rest(scene) == rest(made));
}

}  // namespace bspwalk::testing
