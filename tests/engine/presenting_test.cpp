#include <gtest/gtest.h>

#include "core/journey.h"
#include "core/picking.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

Model model_of(const std::vector<Ring>& faces) {
  Progress progress;
  return build_model({.scene = std::make_shared<const Scene>(scene_of(faces))}, {}, progress);
}

TEST(Tour, OppositeViewsOfOneThingAreJoinedByAnArcAroundIt) {
  const View front{{0, 2, 10}, {0, 0, 0}};
  const View back{{0, 2, -10}, {0, 0, 0}};
  for (double share = 0; share <= 1; share += 0.125) {
    const View view = view_between(front, back, share, {});
    EXPECT_NEAR(glm::length(view.focal_point), 0, 1e-9);
    EXPECT_NEAR(std::hypot(view.position.x, view.position.z), 10, 1e-9);
    EXPECT_NEAR(view.position.y, 2, 1e-9);
  }
}

TEST(Tour, ViewsFromOnePlaceTurnTheHeadTheShortWay) {
  const View view = view_between({{1, 2, 3}, {0, 2, 8}}, {{1, 2, 3}, {2, 2, 8}}, 0.5, {});
  EXPECT_LT(glm::distance(view.position, Point(1, 2, 3)), 1e-9);
  EXPECT_GT(view.forward().z, 0.999999);
}

TEST(Tour, RestsAtEachStopAndNeverJumps) {
  const Scene scene = scene_of(messy_faces(1, 10));
  Random random(6);
  Journey journey{.timing = {.glide_seconds = 2, .pause_seconds = 0.5}};
  for (int stop = 0; stop < 8; ++stop) {
    View view = random_view(random, scene, stop % 2 == 0);
    view.position = scene.to_file(view.position);
    view.focal_point = scene.to_file(view.focal_point);
    journey.stops.push_back({.camera = view});
  }
  journey.legs.resize(7);
  ASSERT_DOUBLE_EQ(journey.duration(), 18);
  const auto eye = [&](double time) { return journey.at(time, scene, {}).view.position; };
  for (int stop = 0; stop < 8; ++stop) {
    const Point expected = scene.to_local(journey.stops[stop].camera.position);
    EXPECT_EQ(eye(2.5 * stop + 0.25), expected);
  }
  EXPECT_EQ(eye(1000), eye(18));
  constexpr double step = 0.002;
  for (double time = 0; time < 18; time += step) {
    const Vector bend = eye(time + step) - 2.0 * eye(time) + eye(time - step);
    ASSERT_LT(glm::length(bend) / (step * step), 30 * scene.bounds.diagonal()) << time;
  }
}

TEST(Tour, AWalkKeepsASteadyPaceBetweenAGentleStartAndStop) {
  const auto speed = [](double time) {
    const TourTiming timing{1, 0};
    return (timing.moment(2, time + 1e-4).steady_share - timing.moment(2, time).steady_share) /
           1e-4;
  };
  for (const double time : {0.25, 0.49995, 0.75}) EXPECT_NEAR(speed(time), 1.25, 1e-6);
  for (const double time : {0.001, 0.999}) EXPECT_NEAR(speed(time), 0, 1e-3);
}

TEST(Tour, ASectionSlidesInFromOutsideAndTheXrayFades) {
  const Scene scene = scene_of({square_at(100), square_at(110)});
  const Journey journey{{{}, {.cutaway = {Section{Axis::plus_z, 102}, 0.8}}}, {2, 0}, {Passage()}};
  EXPECT_FALSE(journey.at(0, scene, {}).cutaway.section);
  const CutawaySettings half = journey.at(1, scene, {}).cutaway;
  EXPECT_EQ(half.section, (Section{Axis::plus_z, 106}));
  EXPECT_DOUBLE_EQ(half.xray, 0.4);
  EXPECT_EQ(journey.at(2, scene, {}).cutaway, journey.stops[1].cutaway);
}

TEST(Tour, ASlantedSectionTurnsAndABoxClosesIn) {
  const Scene scene = scene_of(sides_of({Point(0), Point(10)}));
  const CutawaySettings last{.section = Section(Point(5), {1, 1, 0}),
                             .box = Box{Point(2), Point(6)}};
  const Journey journey{
      {{.cutaway = {Section(Point(5), {-1, 3, 0})}}, {.cutaway = last}}, {2, 0}, {Passage()}};
  const CutawaySettings half = journey.at(1, scene, {}).cutaway;
  EXPECT_EQ(half.box, (Box{Point(1), Point(8)}));
  EXPECT_NEAR(glm::distance(half.section->nearest_to(Point(5)), Point(5)), 0, 1e-9);
  EXPECT_NEAR(glm::dot(half.section->normal(), last.section->normal()),
              glm::dot(half.section->normal(), glm::normalize(Vector(-1, 3, 0))), 1e-9);
  EXPECT_EQ(journey.at(2, scene, {}).cutaway, last);
}

TEST(ViewBook, ToursFollowRenamedAndDeletedViews) {
  ViewBook book{.views = {{"Hall"}, {"Roof"}}, .tours = {{"Visit", {"Hall", "Roof", "Hall"}}}};
  EXPECT_THROW(book.rename_view("Hall", "Roof"), Error);
  EXPECT_THROW(book.rename_view("Hall", ""), Error);
  book.rename_view("Hall", "Lobby");
  book.remove_view("Roof");
  EXPECT_EQ(book.tours[0].stops, (std::vector<std::string>{"Lobby", "Lobby"}));
  EXPECT_EQ(book.stops_of(book.tours[0]).size(), 2);
}

TEST(ViewBook, AModelsCamerasGetDistinctNames) {
  Scene scene;
  scene.cameras = {{"Door"}, {"Door"}, {""}};
  const std::vector<NamedView> views = cameras_of(scene);
  ASSERT_EQ(views.size(), 3);
  EXPECT_EQ(views[1].name, "Door 2");
  EXPECT_EQ(views[2].name, "Camera");
}

class Picking : public ::testing::Test {
 protected:
  Picker picker() const {
    const View view{scene.to_local({0, 0, 10}), scene.to_local({0, 0, 0}), 90, true};
    return {model, settings, view, {200, 200}};
  }
  /// The picture spans 20 units, at 10 pixels each.
  static Point2 place_of(double x, double y) { return {0.5 + x / 20, 0.5 - y / 20}; }
  double depth_in_middle() const {
    return scene.to_file(picker().surface_at(place_of(0.1, 0.2)).value().point()).z;
  }

  const Ring facing_away{{-4, -4, 2}, {-4, 4, 2}, {4, 4, 2}, {4, -4, 2}};
  const Model model = model_of({facing_away, square_at(1, 2), square_at(0, 6)});
  const Scene& scene = *model.scene;
  Settings settings{.draw = {.cull = Cull::off}, .up_axis = Axis::plus_y};
};

TEST_F(Picking, PassesThroughWhatIsCulledHiddenOrCutAway) {
  EXPECT_NEAR(depth_in_middle(), 2, 1e-9);
  EXPECT_FALSE(picker().surface_at(place_of(7, 0)));
  settings.draw.cull = Cull::on;
  EXPECT_NEAR(depth_in_middle(), 1, 1e-9);
  settings.cutaway.hidden = {name_of_part(scene, scene.mesh.polygons[1].part)};
  EXPECT_NEAR(depth_in_middle(), 0, 1e-9);
  settings.draw.cull = Cull::off;
  settings.cutaway = {.section = Section{Axis::plus_z, 1.5}, .xray = 0.5};
  EXPECT_NEAR(depth_in_middle(), 1, 1e-9);
}

TEST(PickingACard, PassesThroughTheHolesInItsTexture) {
  for (const Alpha alpha : {Alpha::mask, Alpha::blend}) {
    SceneBuilder builder;
    Image leaf({2, 2}, Pixel(255));
    leaf.at(1, 0).a = 0;
    const Index material = builder.add_material(
        {.texture = builder.add_texture({"leaf", leaf}), .wrap_u = Wrap::mirror, .alpha = alpha});
    const auto corner = [](float u, float v) {
      return FaceCorner{.position = {20 * u / 2 - 10, 10 - 20 * v, 0}, .uv = {u, v}};
    };
    builder.add_face(builder.add_part("Tree", material),
                     std::array{corner(0, 0), corner(0, 1), corner(2, 1), corner(2, 0)});
    Progress progress;
    const Model model = build_model(
        {.scene = std::make_shared<const Scene>(std::move(builder).finish())}, {}, progress);
    const Picker picker(model, {.up_axis = Axis::plus_y}, {{0, 0, 10}, {0, 0, 0}, 90}, {200, 200});
    std::string seen;
    for (const double y : {0.25, 0.75}) {
      for (const double x : {0.1, 0.4, 0.6, 0.9}) seen += picker.surface_at({x, y}) ? '#' : '.';
    }
    EXPECT_EQ(seen, "#..#####");
  }
}

TEST_F(Picking, SnapsOnlyToCornersThatAreNearAndInSight) {
  const auto corner = [&](double x, double y) { return picker().corner_near(place_of(x, y), 10); };
  EXPECT_EQ(corner(3.6, 3.7), scene.to_local({4, 4, 2}));
  EXPECT_EQ(corner(6.3, -6.3), scene.to_local({6, -6, 0})) << "from outside the outline";
  EXPECT_FALSE(corner(4, 2));
  EXPECT_FALSE(corner(2, 2)) << "it is covered";
  settings.cutaway.section = Section{Axis::plus_z, 1.5};
  EXPECT_EQ(corner(2.2, 2.2), scene.to_local({2, 2, 1}));
  EXPECT_FALSE(corner(4, 4)) << "it is cut away";
}

}  // namespace
}  // namespace bspwalk::testing
