#include <gmock/gmock.h>

#include "bsp/build.h"
#include "core/drawing_settings.h"
#include "geometry/weiler_atherton.h"
#include "support/clipping_checks.h"
#include "support/ink_checks.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using lines::Kind;

TEST(WeilerAtherton, AgreesWithClipperOnAHundredThousandPairs) {
  // Each seed makes two pairs. On the coarse grids nearly all have shared edges or vertices.
  for (int seed = 0; seed < 50'000; ++seed) {
    ASSERT_EQ(check_clipping(seed, std::array{3, 4, 6, 8, 1000}[seed % 5]), "");
  }
}

TEST(WeilerAtherton, MakesAHoleAndKeepsTheClipsLabels) {
  const auto square = [](int low, int high, Index label) {
    const std::vector<glm::ivec2> points{{low, low}, {high, low}, {high, high}, {low, high}};
    return exact::Shape{exact::ring_through(points, label)};
  };
  const int far = exact::grid_limit;
  const exact::Clipped holed = exact::clip_shape(square(-far, far, 0), square(1, 2, 10));
  ASSERT_EQ(holed.outside.size(), 2);
  EXPECT_EQ(exact::area_of(holed.outside[1]), -1);
  const exact::Clipped same = exact::clip_shape(square(0, far, 0), square(0, far, 10));
  EXPECT_TRUE(same.outside.empty());
  EXPECT_EQ(same.inside.at(0).at(0).label, 10);
}

std::vector<Ring> box_faces(Point low, Point high) {
  std::vector<Ring> faces;
  for (const Ring& side : sides_of({low, high})) {
    // As triangles, so that there are diagonals to leave out.
    faces.push_back({side[0], side[1], side[2]});
    faces.push_back({side[0], side[2], side[3]});
  }
  return faces;
}

class Lines : public ::testing::Test {
 protected:
  /// Orthographic, at 20 pixels a unit.
  lines::Drawing draw(const Scene& scene, Vector to_eye = {0, 0, 1}) const {
    const Tree tree = build_tree(scene);
    const Point centre = scene.to_local(Point(0));
    Frustum frustum =
        frustum_of({centre + 20.0 * to_eye, centre, 60, true}, {}, scene.bounds, {200, 200});
    frustum.half_size = Point2(5);
    Progress progress;
    return lines::make_drawing({scene, tree, frustum, {}, cutaway, Cull::off, options}, progress);
  }

  static double units_of(const lines::Drawing& drawing, std::initializer_list<Kind> kinds) {
    double length = 0;
    for (const Kind kind : kinds) length += length_of(drawing.of(kind));
    return length / 20;
  }
  static double visible_units(const lines::Drawing& drawing) {
    return units_of(drawing, {Kind::section, Kind::silhouette, Kind::border, Kind::intersection,
                              Kind::crease, Kind::material, Kind::edge});
  }

  lines::Options options;
  Cutaway cutaway;
};

TEST_F(Lines, FaintBlackGlassIsFilledAsATintOfThePaper) {
  Scene cube = scene_of_one_material(box_faces(Point(-1), Point(1)));
  options.fills = true;
  cube.materials[0].color = {0, 0, 0, 0.1};
  EXPECT_LT(draw(cube).fills.at(0).color.g, 10);
  cube.materials[0].alpha = Alpha::blend;
  EXPECT_NEAR(draw(cube).fills.at(0).color.g, 179, 1) << "0.45 in sRGB";
}

TEST_F(Lines, ACubeHasSixSilhouettesThreeCreasesAndThreeHiddenEdges) {
  const Scene cube = scene_of_one_material(box_faces(Point(-1), Point(1)));
  const double edge = 2 * std::sqrt(2.0 / 3);
  options.hidden_lines = true;
  const lines::Drawing drawing = draw(cube, glm::normalize(Vector(1)));
  EXPECT_NEAR(units_of(drawing, {Kind::silhouette}), 6 * edge, 0.01);
  EXPECT_NEAR(units_of(drawing, {Kind::crease}), 3 * edge, 0.01);
  EXPECT_NEAR(units_of(drawing, {Kind::hidden}), 3 * edge, 0.01);
  EXPECT_NEAR(visible_units(drawing), 9 * edge, 0.01);
  EXPECT_THAT(drawing.of(Kind::silhouette), ::testing::ElementsAre(::testing::SizeIs(7)));
  // Face on, the edges behind fall on those in front, and none is drawn twice.
  EXPECT_NEAR(visible_units(draw(cube)) + units_of(draw(cube), {Kind::hidden}), 8, 0.01);
}

TEST_F(Lines, NoSeamShowsWhereOneMaterialAbutsOrOverlaps) {
  std::vector<Ring> faces = box_faces({-2, -1, -1}, {0, 1, 0});
  for (const auto& more :
       {box_faces({0, -1, -2}, {1.3, 0.3, 0}), box_faces({0, 0.3, -1}, {2, 1, 0}),
        box_faces({1, -1, -3}, {2, 0.5, 0})}) {
    faces.insert(faces.end(), more.begin(), more.end());
  }
  const Scene wall = scene_of_one_material(faces);
  EXPECT_NEAR(visible_units(draw(wall)), 12, 0.01);
  options.all_edges = true;
  EXPECT_GT(units_of(draw(wall), {Kind::edge}), 5);
}

TEST_F(Lines, MaterialsAndPiercingSurfacesAreOutlined) {
  const lines::Drawing poster = draw(scene_of({square_at(0, 3), square_at(0, 1)}));
  EXPECT_NEAR(units_of(poster, {Kind::material}), 8, 0.01);
  EXPECT_NEAR(units_of(poster, {Kind::border}), 24, 0.01);
  const Ring slanted{{-1, -1, -0.1}, {1, -1, 0.1}, {1, 1, 0.1}, {-1, 1, -0.1}};
  EXPECT_NEAR(
      units_of(draw(scene_of_one_material({square_at(0, 3), slanted})), {Kind::intersection}), 2,
      0.01);
}

TEST_F(Lines, GlassCanBeSeenThrough) {
  SceneBuilder builder;
  add_ring(builder, square_at(0), {});
  add_ring(builder, square_at(1, 2), {.color = glm::vec4(0.5), .alpha = Alpha::blend});
  const Scene scene = std::move(builder).finish();
  EXPECT_NEAR(visible_units(draw(scene)), 16, 0.01);
  options.see_through_glass = true;
  EXPECT_NEAR(visible_units(draw(scene)), 24, 0.01);
}

TEST_F(Lines, ASectionGivesAPlan) {
  const Scene scene = scene_of_one_material(box_faces({-2, -1, -1}, {2, 1, 1}));
  cutaway.cuts = {Plane::through(Point(0), {0, 1, 0})};
  const lines::Drawing plan = draw(scene, {0, 1, 0});
  EXPECT_NEAR(units_of(plan, {Kind::section}), 12, 0.01);
  EXPECT_NEAR(visible_units(plan), 12, 0.01);
}

TEST_F(Lines, MessyScenesAgreeWithEmbree) {
  int outline_points = 0;
  for (int seed = 0; seed < 8; ++seed) {
    const Scene scene = scene_of_one_material(messy_faces(seed, 60));
    const Tree tree = build_tree(scene);
    Random random(seed);
    const Frustum frustum =
        frustum_of(random_view(random, scene, seed % 2), {}, scene.bounds, {240, 180});
    const lines::Subject subject{scene, tree, frustum, {}, {}, Cull::off, {.fills = true}};
    Progress progress;
    const lines::Drawing drawing = lines::make_drawing(subject, progress);
    EXPECT_TRUE(drawing == lines::make_drawing(subject, progress));
    const InkErrors errors = check_ink(subject, RayCaster(scene), drawing);
    outline_points += errors.outline_points;
    EXPECT_LE(errors.missing, 0.002 * errors.outline_points) << seed;
    EXPECT_LE(errors.stray, 0.005 * errors.ink_points) << seed;
    const Areas areas = areas_of(lines::find_visible_surface(subject, {}, progress));
    EXPECT_NEAR(areas.sum, areas.of_union, 0.01);
  }
  EXPECT_GT(outline_points, 1000);
}

}  // namespace
}  // namespace bspwalk::testing
