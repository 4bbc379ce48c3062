#include <gmock/gmock.h>

#include <numbers>

#include "bsp/build.h"
#include "core/drawing_settings.h"
#include "geometry/trapezoids.h"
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
                              Kind::crease, Kind::material, Kind::object, Kind::edge});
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

double square_units(std::span<const lines::Polyline> rings) {
  double area = 0;
  for (const lines::Polyline& ring : rings) area += signed_area(ring);
  return std::abs(area) / 400;
}

TEST_F(Lines, CutWallsAreOneShapeThatHidesWhatIsInIt) {
  // An L that overlaps at its corner, a stub a hair away from it, and a pipe that ends inside it.
  const Scene scene = scene_of_objects(
      {box_faces({-3, -1, -3}, {3, 1, -2.5}), box_faces({-3, -1, -3}, {-2.5, 1, 3}),
       box_faces({0, -1, -2.4999}, {0.5, 1, 0}), box_faces({1, -1, -2.8}, {2, -0.5, -2.7})});
  cutaway.cuts = {Plane::through(scene.to_local(Point(0)), {0, 1, 0})};
  const lines::Drawing plan = draw(scene, {0, 1, 0});
  ASSERT_EQ(plan.cut.size(), 1);
  EXPECT_NEAR(square_units(plan.cut), 3 + 2.75 + 1.25, 0.01);
  EXPECT_NEAR(units_of(plan, {Kind::section}), 24 + 5, 0.01);
  EXPECT_NEAR(visible_units(plan), 24 + 5, 0.01);
  EXPECT_TRUE(draw(scene, {0, -1, 0}).cut.empty());
}

TEST_F(Lines, EverySheetThatIsCutGetsItsLine) {
  for (int seed = 0; seed < 40; ++seed) {
    // Too far apart for any two to be the sides of a wall.
    Random random(seed);
    std::vector<Ring> sheets;
    for (int i = 0; i < 1 + seed % 4; ++i) {
      const Point start(-4 + 2.2 * i, -1, std::floor(random.between(-2, 2)));
      const Vector along =
          direction_of(axes[random.below(2) + 1].value) * (random.below(2) ? 0.5 : -0.5);
      const Vector rise(0, 2, 0);
      sheets.push_back({start, start + along, start + along + rise, start + rise});
    }
    const Scene scene = scene_of_objects({sheets});
    cutaway.cuts = {Plane::through(Point(0), {0, 1, 0})};
    EXPECT_NEAR(units_of(draw(scene, {0, 1, 0}), {Kind::section}), 0.5 * count_of(sheets), 0.01)
        << seed;
  }
}

TEST_F(Lines, ABoxCutsOnEachSideThatFacesTheEye) {
  const Scene scene = scene_of_objects({box_faces(Point(-3), Point(3))});
  cutaway = resolve({.box = Box{Point(-1), Point(1)}}, scene);
  EXPECT_NEAR(square_units(draw(scene, glm::normalize(Vector(1))).cut), 4 * std::sqrt(3), 0.01);
}

TEST_F(Lines, CutGlassAndSheetsAreOutlinedAndNotFilled) {
  Scene scene = scene_of_one_material(box_faces({-2, -1, -0.1}, {2, 1, 0.1}));
  scene.materials[0].alpha = Alpha::blend;
  cutaway.cuts = {Plane::through(Point(0), {0, 1, 0})};
  const lines::Drawing glass = draw(scene, {0, 1, 0});
  EXPECT_TRUE(glass.cut.empty());
  EXPECT_NEAR(units_of(glass, {Kind::glass}), 8.4, 0.01);
  const lines::Drawing sheet = draw(scene_of({square_at(0)}), {0, 1, 0});
  EXPECT_TRUE(sheet.cut.empty());
  EXPECT_NEAR(units_of(sheet, {Kind::section}), 2, 0.01);
}

TEST_F(Lines, AnObjectThatIsFlushWithAnotherKeepsItsOutline) {
  const auto left = box_faces({-2, -1, 0}, {0, 1, 1});
  auto right = box_faces({0, -1, 0}, {2, 1, 1});
  EXPECT_NEAR(units_of(draw(scene_of_objects({left, right})), {Kind::object}), 2, 0.01);
  right.insert(right.end(), left.begin(), left.end());
  EXPECT_EQ(units_of(draw(scene_of_objects({right})), {Kind::object}), 0);
}

TEST_F(Lines, AMaskIsDrawnAsItsShapeAndHidesOnlyWithThat) {
  Image disc({256, 256});
  for (int i = 0; i < 256 * 256; ++i) {
    const bool is_solid = glm::distance(Point2(glm::ivec2(i % 256, i / 256)), Point2(127.5)) < 64;
    disc.pixels[i] = Pixel(0, 255, 0, is_solid ? 255 : 0);
  }
  SceneBuilder builder;
  const Index leaf = builder.add_part(
      "leaf",
      builder.add_material({.texture = builder.add_texture({"", disc}), .alpha = Alpha::mask}));
  std::vector<FaceCorner> card = face_through(square_at(1, 4));
  for (FaceCorner& corner : card) corner.uv = Point2(corner.position) / 8.0 + 0.5;
  builder.add_face(leaf, std::array{card[0], card[1], card[2]});
  builder.add_face(leaf, std::array{card[0], card[2], card[3]});
  add_ring(builder, {{-3, 0, 0}, {3, 0, 0}, {3, 3, 0}, {-3, 3, 0}}, {});
  const lines::Drawing drawing = draw(std::move(builder).finish());
  EXPECT_NEAR(units_of(drawing, {Kind::mask}), 4 * std::numbers::pi, 0.3);
  EXPECT_NEAR(visible_units(drawing), 18 - 4, 0.1) << "the sheet behind, less what the disc hides";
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
