#include <gmock/gmock.h>

#include <glm/ext/matrix_transform.hpp>

#include "bsp/build.h"
#include "core/picking.h"
#include "floor_plan/floor_plan.h"
#include "geometry/clipping.h"
#include "section/cross_section.h"
#include "support/sites.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

Faces inside_out(Faces faces) {
  for (Ring& ring : faces) std::ranges::reverse(ring);
  return faces;
}

Faces without_sides(const Box& box, std::initializer_list<Vector> normals) {
  Faces faces = sides_of(box);
  for (const Vector normal : normals) {
    std::erase_if(faces, [&](const Ring& ring) { return unit_normal(ring) == normal; });
  }
  return faces;
}

/// By default through y = 1, from above.
double filled_area(const std::vector<Faces>& objects, Section section = {Axis::plus_y, 1}) {
  const Scene scene = scene_of_objects(objects);
  const Tree tree = build_tree(scene);
  std::vector<Ring2> all;
  for (const auto& solid :
       section::cross_section(scene, tree, {}, {}, section.plane(scene)).solids) {
    all.insert(all.end(), solid.trapezoids.begin(), solid.trapezoids.end());
  }
  double area = 0;
  for (const Ring2& piece : trapezoids_of(all)) area += signed_area(piece);
  return area;
}

TEST(Trapezoids, CoverOnceWhatTheWindingNumbersSay) {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    // On a coarse grid, so that corners and sides coincide.
    const auto rings = [&](int count) {
      std::vector<Ring2> made(count, Ring2(6));
      for (Ring2& ring : made) {
        for (Point2& corner : ring)
          corner = glm::floor(Point2(random.between(0, 7), random.between(0, 7)));
      }
      return made;
    };
    const std::vector<Ring2> outer = rings(3);
    const std::vector<Ring2> holes = rings(round % 2);
    const std::vector<Ring2> pieces = trapezoids_of(outer, holes);
    for (int i = 0; i < 60; ++i) {
      const Point2 point(random.between(0, 6), random.between(0, 6));
      const bool is_inside = winding_number(outer, point) > 0 && winding_number(holes, point) == 0;
      ASSERT_EQ(winding_number(pieces, point), is_inside) << round;
    }
  }
}

const Box outer_faces{{0, 0, 0}, {6, 3, 5}};
const Box inner_faces{{0.3, 0.2, 0.3}, {5.7, 2.8, 4.7}};
constexpr double ring_of_walls = 6 * 5 - 5.4 * 4.4;
const Box wall_block{{0, 0, 0}, {4, 3, 0.2}};
const Box chest{{2, 0.2, 2}, {3, 1.5, 2.5}};

TEST(Solids, TheWallsOfARoomAreFilledHoweverTheyAreWoundAndGrouped) {
  const Faces outer = sides_of(outer_faces);
  const Faces inner = inside_out(sides_of(inner_faces));
  int kind = 0;
  for (const std::vector<Faces>& objects :
       std::vector<std::vector<Faces>>{{outer + inner},
                                       {outer, inner},
                                       {inside_out(outer + inner)},
                                       {outer + inside_out(inner)},
                                       {outer + inner + inside_out(outer + inner)},
                                       {outer + inner, outer + inner}}) {
    EXPECT_NEAR(filled_area(objects), ring_of_walls, 1e-6) << kind;
    std::vector<Faces> furnished = objects;
    furnished.push_back(sides_of(chest));
    EXPECT_NEAR(filled_area(furnished), ring_of_walls + 0.5, 1e-6) << kind++;
  }
}

TEST(Solids, AWallMayLackItsEndsOrHaveAnObjectForEachFace) {
  Faces open = without_sides(wall_block, {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}});
  EXPECT_NEAR(filled_area({open}), 0.8, 1e-6);
  EXPECT_NEAR(filled_area({{open[0]}, {open[1]}}), 0.8, 1e-6);
  EXPECT_EQ(filled_area({inside_out(open)}), 0) << "they face each other across a gap";
  std::ranges::reverse(open[0]);
  EXPECT_NEAR(filled_area({open}), 0.8, 1e-6);
  EXPECT_EQ(filled_area({{open[0]}, {open[1]}}), 0) << "a curtain before a sheet of wall";
  EXPECT_NEAR(filled_area({inside_out(sides_of(wall_block))}), 0.8, 1e-6);
}

/// Two rooms, of 5 by 4 m in all, with an outer wall of 0.3 m and a partition of 0.2 m.
std::vector<Box> five_walls(bool overlap) {
  const double inset = overlap ? 0 : 0.3;
  return {{{0, 0, 0}, {5, 3, 0.3}},
          {{0, 0, 3.7}, {5, 3, 4}},
          {{0, 0, inset}, {0.3, 3, 4 - inset}},
          {{4.7, 0, inset}, {5, 3, 4 - inset}},
          {{2.4, 0, inset}, {2.6, 3, 4 - inset}}};
}

TEST(Solids, ACarelessHouseHasItsWallsFilledAndNeverARoom) {
  constexpr double walls_area = 5 * 4 - 4.2 * 3.4;
  enum Winding : std::uint8_t { right, twice, both_ways, at_random };
  Random random(1);
  for (int kind = 0; kind < 32; ++kind) {
    const auto winding = Winding(kind % 4);
    const bool overlap = kind & 4;
    const bool has_ends = kind & 8;
    std::vector<Faces> objects(kind & 16 ? 1 : 5);
    int count = 0;
    for (const Box& wall : five_walls(overlap)) {
      const Vector end = wall.size().x > wall.size().z ? Vector(1, 0, 0) : Vector(0, 0, 1);
      Faces faces = has_ends ? sides_of(wall) : without_sides(wall, {end, -end});
      if (winding == twice) faces = faces + faces;
      if (winding == both_ways) faces = faces + inside_out(faces);
      for (Ring& ring : faces) {
        if (winding == at_random && random.below(4) == 0) std::ranges::reverse(ring);
      }
      Faces& object = objects[count++ % objects.size()];
      object = object + faces;
    }
    const double area = filled_area(objects);
    EXPECT_LT(area, walls_area + 0.01) << kind;
    // Both faces of a wall may look inward, and with no ends that is a gap.
    EXPECT_GT(area, winding == at_random && !has_ends ? 0.7 * walls_area : walls_area - 0.01)
        << kind;
  }
}

TEST(Solids, ButtedWallsMayAllBeInsideOut) {
  Faces faces;
  for (const Box& wall : five_walls(false)) faces = faces + inside_out(sides_of(wall));
  EXPECT_NEAR(filled_area({faces}), 5 * 4 - 4.2 * 3.4, 0.01);
}

TEST(Solids, ABasinThatIsWoundAsASolidStaysOpen) {
  const Faces bath = without_sides({{0, 0, 0}, {1.8, 1.2, 0.8}}, {{0, 1, 0}});
  const Faces basin = without_sides({{0.1, 0.1, 0.1}, {1.7, 1.2, 0.7}}, {{0, 1, 0}});
  EXPECT_NEAR(filled_area({bath + basin}), 1.8 * 0.8 - 1.6 * 0.6, 1e-6);
}

TEST(Solids, SheetsEncloseAir) {
  const Faces shell = sides_of(outer_faces);
  EXPECT_EQ(filled_area({{shell[0]}}), 0);
  EXPECT_EQ(filled_area({inside_out(shell)}), 0);
  EXPECT_EQ(filled_area({inside_out(sides_of({{0, 0, 0}, {0.9, 2.4, 1.3}}))}), 0) << "a lavatory";
  EXPECT_EQ(filled_area({shell + inside_out(shell)}), 0);
  EXPECT_EQ(filled_area({without_sides(outer_faces, {{1, 0, 0}})}), 0);
  EXPECT_NEAR(filled_area({inside_out(shell) + sides_of(chest)}), 0.5, 1e-6);
  EXPECT_NEAR(filled_area({shell, sides_of(chest)}), 0.5, 1e-6);
  EXPECT_NEAR(filled_area({shell}), 30, 1e-6) << "with nothing in it, it is a block";
}

TEST(Solids, ASlabIsFilledRoundItsColumnsAndOverItsCeiling) {
  const Box slab{{0, 0.9, 0}, {6, 1.1, 5}};
  const Faces column = sides_of({{2, 0, 2}, {2.3, 3, 2.3}});
  EXPECT_NEAR(filled_area({sides_of(slab), column}), 30, 1e-6);
  EXPECT_NEAR(filled_area({sides_of(slab), inside_out(column)}), 30, 1e-6);
  EXPECT_NEAR(filled_area({inside_out(sides_of(slab))}), 30, 1e-6);
  const Faces trough = without_sides(slab, {{0, -1, 0}});
  const Faces ceiling{{{-1, 0.9, -1}, {7, 0.9, -1}, {7, 0.9, 6}, {-1, 0.9, 6}}};
  EXPECT_NEAR(filled_area({trough, ceiling}, {Axis::plus_z, 2}), 1.2, 1e-6);
  EXPECT_EQ(filled_area({trough}, {Axis::plus_z, 2}), 0);
}

/// Walls on a coarse grid, which abut, cross and share corners.
std::vector<Box> random_walls(Random& random) {
  std::vector<Box> walls;
  for (int i = 0; i < 10; ++i) {
    const Point low = 0.25 * glm::floor(random_point(random, {Point(-8), Point(4)}));
    Vector size = 0.25 * glm::ceil(random_point(random, {Point(2), Point(10)}));
    size[i % 3] = 0.25;
    walls.push_back({low, low + size});
  }
  return walls;
}

/// Where a ray first meets what the cuts leave of some solid boxes; 0 if it does not.
double distance_to_solids(const Ray& ray, std::span<const Box> boxes, std::span<const Plane> cuts) {
  double nearest = HUGE_VAL;
  for (const Box& box : boxes) {
    Point from = ray.origin;
    Point to = ray.at(100);
    const auto is_before = [&](const Plane& plane) { return clip_segment(from, to, plane); };
    const auto is_behind = [&](const Plane& plane) { return is_before(plane.flipped()); };
    if (std::ranges::all_of(inward_planes(box), is_before) &&
        std::ranges::all_of(cuts, is_behind)) {
      nearest = std::min(nearest, glm::distance(ray.origin, from));
    }
  }
  return std::isfinite(nearest) ? nearest : 0;
}

class Caps : public ::testing::TestWithParam<RendererKind> {};

TEST_P(Caps, CutWallsLookAsSolidsDoToARay) {
  for (int seed = 0; seed < 24; ++seed) {
    Random random(seed);
    std::vector<Box> walls = random_walls(random);
    std::vector<Faces> objects(seed % 2 ? 1 : walls.size());
    for (std::size_t i = 0; i < walls.size(); ++i) {
      Faces faces = sides_of(walls[i]);
      if (seed % 4 == 0) std::ranges::reverse(faces[i % 6]);
      objects[i % objects.size()] = objects[i % objects.size()] + faces;
    }
    Studio studio(scene_of_objects(objects));
    const Scene& scene = studio.scene();
    for (Box& wall : walls) wall = {scene.to_local(wall.low), scene.to_local(wall.high)};
    studio.resolution = {64, 48};
    studio.settings.renderer = GetParam();
    studio.settings.draw.order =
        std::array{Order::back_to_front, Order::front_to_back, Order::depth_buffer}[seed % 3];
    const Vector normal = random_direction(random);
    studio.settings.cutaway.section = Section(Point(-0.1), normal);
    if (seed % 5 < 2)
      studio.settings.cutaway.box = Box{Point(-1.4, -1.3, -1.6), Point(0.9, 1.1, 0.6)};
    const View view =
        studio.view_from(4.0 * glm::normalize(normal + 0.7 * random_direction(random)));
    const std::vector<float> distances = studio.distances(view);
    const std::vector<Plane> cuts = resolve(studio.settings.cutaway, scene).cuts;
    const Picker picker(studio.model(), studio.settings, view, studio.resolution);
    int wrong = 0;
    int wrong_picks = 0;
    for (int i = 0; i < std::ssize(distances); ++i) {
      const Point2 pixel = Point2(glm::ivec2(i % 64, i / 64)) + 0.5;
      const auto right_at = [&](Point2 offset) {
        return distance_to_solids(picker.frustum().ray_through(pixel + offset), walls, cuts);
      };
      const double right = right_at({});
      const auto is_near = [&](Point2 offset) {
        return std::abs(right_at(offset) - distances[i]) < 0.03;
      };
      wrong += std::abs(right - distances[i]) > 1e-3 &&
               std::ranges::none_of(
                   std::array<Point2, 4>{{{0.07, 0}, {-0.07, 0}, {0, 0.07}, {0, -0.07}}}, is_near);
      const auto pick = picker.surface_at(pixel / Point2(studio.resolution));
      wrong_picks += std::abs((pick ? pick->hit.distance : 0) - right) > 1e-3;
    }
    EXPECT_LE(wrong, 1) << seed;
    EXPECT_EQ(wrong_picks, 0) << seed;
  }
}

TEST_P(Caps, ShowThroughGlassFromBehindAndGlassGetsNone) {
  SceneBuilder builder;
  builder.metres_per_unit = 1;
  const Index glass = builder.add_part(
      "glass", builder.add_material({.color = {0, 0, 1, 0.5}, .alpha = Alpha::blend}));
  for (const Ring& ring : sides_of({{-2, -2, -2}, {2, 2, -1.9}}))
    builder.add_face(glass, face_through(ring));
  const Index pipe = builder.add_part("pipe", builder.add_material({}));
  for (const Ring& ring : without_sides({Point(-1), Point(1)}, {{0, 0, -1}}))
    builder.add_face(pipe, face_through(ring));
  Studio studio(std::move(builder).finish());
  studio.settings.renderer = GetParam();
  studio.settings.look.shading = Shading::unlit;
  const auto seen_from = [&](double z) {
    return srgb_to_linear(glm::vec3(centre_of(studio.picture(studio.view_from({0, 0, z})))) /
                          255.0F);
  };
  for (const Order order : {Order::back_to_front, Order::front_to_back}) {
    studio.settings.draw.order = order;
    studio.settings.cutaway.section = Section(Axis::plus_z, 0);
    const glm::vec3 cap = seen_from(6);
    EXPECT_GT(cap.r, 4 * cap.b);
    EXPECT_LT(glm::distance(seen_from(-6), glm::mix(cap, glm::vec3(0, 0, 1), 0.75)), 0.02);
    studio.settings.cutaway.section = Section(Axis::plus_z, -1.95);
    const glm::vec3 cut_glass = seen_from(6);
    EXPECT_GT(cut_glass.b, cut_glass.r);
  }
}

TEST_P(Caps, AMoverIsBeforeACapOrInsideIt) {
  Studio studio(scene_of_objects({sides_of({Point(-2), Point(2)})}));
  studio.settings.renderer = GetParam();
  studio.settings.cutaway.section = Section(Axis::plus_z, 0);
  Scene card = scene_of({{{-1, -1, -1}, {1, -1, 1}, {1, 1, 1}, {-1, 1, -1}}});
  Tree tree = build_tree(card);
  const Mover mover{std::make_shared<Body>(Body{std::move(card), std::move(tree)})};
  studio.painter().set_movers({&mover, 1});
  View view = studio.view_from({0, 0, 6});
  view.orthographic = true;
  for (const Order order : {Order::back_to_front, Order::front_to_back}) {
    studio.settings.draw.order = order;
    const std::vector<float> distances = studio.distances(view);
    for (int x = 66; x < 94; ++x) {
      const double across = studio.frustum(view).ray_through({x + 0.5, 60.5}).origin.x;
      EXPECT_NEAR(distances[60 * 160 + x], 6 - std::max(across, 0.0), 1e-3) << x;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(BothRenderers, Caps,
                         ::testing::Values(RendererKind::gl, RendererKind::scanline));

TEST(CutAlongAFace, KeepsTheFaceAndCapsWhatStoodOnIt) {
  const glm::dmat4 turn = glm::rotate(glm::dmat4(1), 0.6, glm::normalize(Vector(1, 2, 3)));
  std::vector<Faces> objects{sides_of({{-3, -3, -1}, {3, 3, 0}}),
                             sides_of({{1, -1, 0}, {1.5, 1, 2}})};
  for (Faces& faces : objects) faces = faces_of(scene_of(faces), turn);
  Studio studio(scene_of_objects(objects));
  const View view = studio.view_from(transformed(turn, {0, 0, 8}));
  const auto pick_at = [&](Point point) {
    const Picker picker(studio.model(), studio.settings, view, studio.resolution);
    const Point2 pixel =
        *picker.frustum().project(studio.scene().to_local(transformed(turn, point)));
    return picker.surface_at(pixel / Point2(studio.resolution)).value();
  };
  studio.settings.cutaway.section =
      section_along(pick_at({-1, 0, 0}), studio.scene(), studio.model().tree);
  EXPECT_FALSE(pick_at({-2, 1, 0}).is_cap);
  EXPECT_NEAR(pick_at({0, 0, 0}).hit.distance, 8, 1e-3);
  EXPECT_TRUE(pick_at({1.25, 0, 0}).is_cap);
}

TEST(CornerPlan, FillsAThickWall) {
  const Scene scene = scene_of_objects({sides_of(outer_faces) + inside_out(sides_of(inner_faces))});
  const Storey storey{scene.to_local(inner_faces.low).y, scene.bounds};
  const FloorPlan plan = draw_floor_plan(scene, build_tree(scene), {}, {}, storey, 300);
  const auto red_at = [&](Point point) {
    const glm::ivec2 pixel(plan.to_pixels(scene.to_local(point)));
    return plan.image.at(pixel.x, pixel.y).r;
  };
  EXPECT_GT(red_at({0.15, 0, 2}), 200);
  EXPECT_LT(red_at({1, 0, 2}), 100);
}

}  // namespace
}  // namespace bspwalk::testing
