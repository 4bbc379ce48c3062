#include "camera/camera.h"
#include "camera/motion.h"

#include <gtest/gtest.h>

#include <cmath>

#include "bsp/build.h"
#include "camera/first_view.h"
#include "scene/scene_builder.h"
#include "support/test_scenes.h"

namespace bspwalk {
namespace {

enum class Facing : std::uint8_t { outward, inward };

void add_box(SceneBuilder& builder, const Box& box, Facing facing = Facing::outward) {
  const Index part = builder.add_part("box", builder.add_material({}));
  constexpr int faces[6][4] = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4},
                               {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
  for (const auto& [a, b, c, d] : faces) {
    const bool out = facing == Facing::outward;
    builder.add_face(part, testing::face_through({box.corner(a), box.corner(out ? b : d),
                                                  box.corner(c), box.corner(out ? d : b)}));
  }
}

struct Built {
  explicit Built(SceneBuilder builder)
      : scene(std::move(builder).finish()), tree(build_tree(scene)) {}

  Scene scene;
  Tree tree;

  Surroundings around(World world = {}) const { return {scene, tree, world}; }
};

Built box_scene(Vector size, Facing facing = Facing::outward) {
  SceneBuilder builder;
  add_box(builder, {-size / 2.0, size / 2.0}, facing);
  return Built(std::move(builder));
}

const View start{.position = {0, 0, 10}, .focal_point = {0, 0, 0}};

class EachCamera : public ::testing::TestWithParam<Navigation> {
 protected:
  View after(const CameraInput& input, double seconds, int steps = 1, View view = start) const {
    const auto camera = make_camera(GetParam());
    for (int step = 0; step < steps; ++step) {
      view = camera->advance(view, input, seconds / steps, built.around());
    }
    return view;
  }
  Vector shift(const CameraInput& input) const { return after(input, 1).position - start.position; }

  Built built = box_scene({4, 4, 4});
};

INSTANTIATE_TEST_SUITE_P(Cameras, EachCamera,
                         ::testing::Values(Navigation::orbit, Navigation::free),
                         [](const auto& test) { return name_of(navigations, test.param); });

TEST_P(EachCamera, RestsExactlyWithNoInput) {
  const View view{{0.1, 0.7, 3.3}, {-1.9, 0.2, 0.3}};
  EXPECT_EQ(after({}, 5, 3, view), view);
}

TEST_P(EachCamera, KeysMoveRightUpAndForward) {
  EXPECT_EQ(glm::normalize(shift({.move = {1, 0, 0}})), Vector(1, 0, 0));
  EXPECT_EQ(glm::normalize(shift({.move = {0, 1, 0}})), Vector(0, 1, 0));
  EXPECT_EQ(glm::normalize(shift({.move = {0, 0, 1}})), Vector(0, 0, -1));
}

TEST_P(EachCamera, GoesAsFarAtThreeFramesASecondAsAt240) {
  const CameraInput input{.move = {1, -1, 1}};
  EXPECT_LT(glm::distance(after(input, 2, 6).position, after(input, 2, 480).position), 1e-9);
}

TEST_P(EachCamera, OnlyThePaceChangesTheSpeed) {
  const double plain = glm::length(shift({.move = {0, 0, 1}}));
  EXPECT_NEAR(glm::length(shift({.move = {1, 1, 1}})), plain, 1e-9);
  EXPECT_NEAR(glm::length(shift({.move = {0, 0, 1}, .pace = 4})), 4 * plain, 1e-9);
}

TEST_P(EachCamera, SpeedFollowsTheSizeOfTheScene) {
  const Built large = box_scene({4000, 4000, 4000});
  const auto camera = make_camera(GetParam());
  EXPECT_NEAR(camera->speed({1000.0 * start.position}, large.around()),
              1000 * camera->speed(start, built.around()), 1e-6);
}

TEST_P(EachCamera, APanKeepsTheFocalPointUnderThePointer) {
  const View view = after({.pan = {0.25, 0.1}}, 0);
  const auto pixel =
      frustum_of(view, {}, built.scene.bounds, {800, 400}).project(start.focal_point);
  EXPECT_LT(glm::distance(pixel.value_or(Point2(0)), Point2(400 + 100, 200 + 40)), 1e-9);
}

TEST_P(EachCamera, NeverTurnsOverThePole) {
  const Vector forward = after({.turn = {0, 0.3}}, 0, 20).forward();
  EXPECT_LT(forward.y, -0.99);
  EXPECT_LT(forward.z, 0);
}

TEST_P(EachCamera, ForwardZoomsAnOrthographicView) {
  const View view = after({.move = {0, 0, 1}}, 1, 1, {{0, 0, 10}, Point(0), 60, true});
  EXPECT_EQ(view.focal_point, Point(0));
  EXPECT_EQ(view.position, Point(0, 0, 10));
  EXPECT_LT(view.view_angle, 50);
}

TEST(OrthographicZoom, ScalesThePictureAndNeverBringsTheEyeNearer) {
  const Box bounds{Point(-5), Point(5)};
  const auto height = [&](const View& view) {
    return glm::distance(view.position, view.focal_point) *
           std::tan(glm::radians(view.view_angle) / 2);
  };
  const View first{{0, 0, 10}, Point(0), 60, true};
  const View close = zoomed(first, 0.01, bounds);
  EXPECT_EQ(close.position, first.position);
  EXPECT_NEAR(height(close) / height(first), 0.01, 1e-9);
  const View far = zoomed(close, 300, bounds);
  EXPECT_NEAR(far.position.z, 30, 1e-9);
  EXPECT_NEAR(far.view_angle, 60, 1e-9);
  const View perspective = with_other_projection(close);
  EXPECT_TRUE(!perspective.orthographic && perspective.view_angle == 60);
  EXPECT_NEAR(height(perspective), height(close), 1e-9);
}

TEST(OrbitCamera, CirclesItsFocalPointWhicheverWayIsUp) {
  const Built built = box_scene({4, 4, 4});
  for (const auto& axis : axes) {
    const World world{axis.value};
    const View view =
        make_camera(Navigation::orbit)
            ->advance({10.0 * world.south()}, {.turn = {0.5, 0}}, 0, built.around(world));
    EXPECT_EQ(view.focal_point, Point(0));
    EXPECT_LT(glm::distance(view.position, -10.0 * world.east()), 1e-9) << axis.name;
  }
}

TEST(OrbitCamera, TheWheelNeverReachesTheFocalPoint) {
  const Built built = box_scene({4, 4, 4});
  const View view =
      make_camera(Navigation::orbit)->advance(start, {.wheel = 1e4}, 0, built.around());
  EXPECT_GT(view.position.z, 0);
  EXPECT_LT(view.position.z, 0.01);
}

TEST(FreeCamera, TurnsOnTheSpotAndTheWheelSetsItsSpeed) {
  const Built built = box_scene({4, 4, 4});
  const auto camera = make_camera(Navigation::free);
  const double speed = camera->speed(start, built.around());
  const View view = camera->advance(start, {.turn = {0.1, 0}, .wheel = 4}, 1, built.around());
  EXPECT_EQ(view.position, start.position);
  EXPECT_GT(view.forward().x, 0.1);
  EXPECT_GT(camera->speed(view, built.around()), 2 * speed);
}

TEST(FirstView, FillsThePictureWithAnObjectOfAnyShape) {
  for (const Vector size : {Vector(1), Vector(0.1, 3, 0.1), Vector(9, 1, 2), Vector(1e-3)}) {
    const Built built = box_scene(size);
    for (const glm::ivec2 resolution : {glm::ivec2(1600, 900), glm::ivec2(400, 900)}) {
      const FirstView first = first_view(built.around(), 1.0 * resolution.x / resolution.y);
      const Frustum frustum = frustum_of(first.view, {}, built.scene.bounds, resolution);
      double reach = 0;
      for (const Point& point : built.scene.mesh.points) {
        const Point2 pixel = frustum.project(point).value_or(Point2(-1e9));
        const Point2 from_middle = glm::abs(2.0 * pixel / Point2(resolution) - 1.0);
        reach = std::max({reach, from_middle.x, from_middle.y});
      }
      EXPECT_GT(reach, 0.6);
      EXPECT_LT(reach, 1);
      EXPECT_EQ(first.navigation, Navigation::orbit);
    }
  }
}

TEST(FirstView, SeesACardFromItsFront) {
  for (const auto& axis : axes) {
    const World card{axis.value};
    SceneBuilder builder;
    builder.add_face(
        builder.add_part("card", builder.add_material({})),
        testing::face_through({Point(0), card.south(), card.south() + card.east(), card.east()}));
    const Built built(std::move(builder));
    const View view = first_view(built.around(), 1.5).view;
    EXPECT_LT(glm::dot(view.forward(), built.scene.planes[0].normal), -0.99) << axis.name;
  }
}

TEST(FirstView, StandsInAHallAndLooksAlongIt) {
  const Built built = box_scene({30, 10, 12}, Facing::inward);
  const FirstView first = first_view(built.around(), 1.5);
  const Point eye = built.scene.to_file(first.view.position);
  EXPECT_NEAR(eye.y, -5 + 1.6, 1e-3);
  EXPECT_LT(std::abs(eye.x), 15);
  EXPECT_LT(std::abs(eye.z), 6);
  EXPECT_GT(std::abs(first.view.forward().x), 0.9);
  EXPECT_EQ(first.navigation, Navigation::walk);
}

TEST(FirstView, FliesOverWideScenery) {
  const Built built = box_scene({5000, 100, 4000});
  const FirstView first = first_view(built.around(), 1.5);
  EXPECT_GT(first.view.position.y, built.scene.bounds.high.y);
  EXPECT_LT(first.view.forward().y, 0);
  EXPECT_EQ(first.navigation, Navigation::free);
}

TEST(FirstView, HonoursOnlyAnOpeningCamera) {
  SceneBuilder builder;
  add_box(builder, {Point(0), Point(1)});
  builder.add_camera({.position = {9, 9, 9}});
  builder.add_camera({.position = {1, 2, 3}, .view_angle = 45, .opening = true});
  const Built built(std::move(builder));
  const View view = first_view(built.around(), 1.5).view;
  EXPECT_EQ(built.scene.to_file(view.position), Point(1, 2, 3));
  EXPECT_EQ(view.view_angle, 45);
}

}  // namespace
}  // namespace bspwalk
