#include "core/flight.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "camera/motion.h"
#include "physics/runway.h"
#include "support/studio.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

using Phase = Aircraft::Phase;

/// Level ground 20 km across, and whatever else a test adds, in any world.
struct Field {
  explicit Field(World in = {}, const Ring& obstacle = {}, const Material& material = {})
      : world(in) {
    SceneBuilder builder;
    add_ring(builder, {at(-1e4, 0, -1e4), at(-1e4, 0, 1e4), at(1e4, 0, 1e4), at(1e4, 0, -1e4)}, {});
    if (!obstacle.empty()) add_ring(builder, obstacle, material);
    scene = std::move(builder).finish();
    tree = build_tree(scene);
  }
  Point at(double east, double up, double south) const {
    return (east * world.east() + up * world.up() + south * world.south()) / world.metres_per_unit;
  }
  /// Northwards, from `height` metres above the origin.
  void start(double height, double degrees_up = 0) {
    view.position = scene.to_local(at(0, height, 0));
    view.focal_point = view.position + heading(world, 0, glm::radians(degrees_up));
    view.up = Vector(0);
    fly(0);
  }
  void fly(double seconds, const CameraInput& input = {}) {
    view = camera.advance(view, input, seconds, {scene, tree, world});
  }
  void fly_until(Phase phase, const CameraInput& input = {}) {
    for (int i = 0; i < 600 && aircraft().phase != phase; ++i) fly(0.1, input);
    ASSERT_EQ(aircraft().phase, phase);
  }
  const Aircraft& aircraft() const { return camera.aircraft(); }
  Point place() const { return scene.to_file(aircraft().position); }
  Instruments shown() const { return camera.instruments({scene, tree, world}); }

  World world;
  Scene scene;
  Tree tree;
  FlyCamera camera;
  View view;
};

TEST(Flight, LevelFlightHoldsItsHeightAndSpeedInAnyWorld) {
  for (const auto& axis : axes) {
    Field field({axis.value, 0.3048});
    field.start(300);
    field.fly(60);
    EXPECT_LT(glm::distance(field.place(), field.at(0, 300, -3000)), 0.01) << axis.name;
    EXPECT_NEAR(field.shown().height.value(), 298.8, 0.01);
    EXPECT_NEAR(field.shown().speed, 50, 1e-6);
  }
}

TEST(Flight, ABankedTurnHasTheRateThatItsBankAndSpeedImply) {
  for (const auto& [bank, speed] : {std::pair(15.0, 50.0), {45.0, 35.0}, {-60.0, 65.0}}) {
    const Field field;
    const Airspace airspace({field.scene, field.tree, field.world}, {});
    const double radians = glm::radians(bank);
    Aircraft aircraft =
        cruising({0, 500, 0}, {0, 0, -1}, {std::sin(radians), std::cos(radians), 0});
    aircraft.speed = speed;
    // The least touch on the stick keeps the wings from coming level.
    const FlightControls held{.roll = 1e-9, .throttle = steady_throttle(aircraft, airspace.up)};
    for (int i = 0; i < 600; ++i) step(aircraft, held, airspace);
    const double turned = std::atan2(aircraft.nose().x, -aircraft.nose().z);
    EXPECT_NEAR(turned / 5, 9.81 * std::tan(radians) / speed, 1e-4);
    EXPECT_NEAR(aircraft.position.y, 500, 0.01);
  }
}

TEST(Flight, TakesTheSamePathAtAnyFrameRate) {
  const auto end_at = [](int frames_a_second) {
    Field field;
    field.start(2000);
    Random random(1);
    for (int second = 0; second < 20; ++second) {
      const CameraInput input{.move = random_direction(random), .pace = random.between(0.5, 2)};
      for (int i = 0; i < frames_a_second; ++i) field.fly(1.0 / frames_a_second, input);
    }
    return field.view.position;
  };
  for (const int rate : {7, 60, 333}) EXPECT_LT(glm::distance(end_at(rate), end_at(1)), 1e-6);
}

TEST(Flight, LoopsSmoothlyThroughTheVertical) {
  Field field;
  field.start(500);
  field.fly(30, {.pace = 4});
  double turned = 0;
  for (int i = 0; i < 1000 && turned < glm::radians(360.0); ++i) {
    const Vector before = field.view.up;
    field.fly(0.05, {.stick = {0, 1}});
    const double angle = std::asin(glm::cross(before, field.view.up).x);
    ASSERT_LT(glm::distance(before, field.view.up), 0.06);
    turned += angle;
  }
  EXPECT_GT(field.view.forward().z * -field.view.up.y, 0.99);
  EXPECT_GE(turned, glm::radians(360.0));
}

TEST(Flight, StallsGentlyAndRecovers) {
  Field field;
  field.start(500, 30);
  field.fly(0, {.wheel = -20});
  field.fly(5);
  EXPECT_TRUE(field.aircraft().near_stall());
  EXPECT_GT(field.place().y, 570);
  field.fly(20);
  EXPECT_FALSE(field.aircraft().near_stall());
  EXPECT_GT(field.place().y, 350);
  EXPECT_GT(field.aircraft().roof().y, 0.7);
}

TEST(Flight, NeverPassesThroughAThinWallAndStartsAgainAfterTheCrash) {
  Field field({}, {{-9e3, 0, -1500}, {9e3, 0, -1500}, {9e3, 9e3, -1500}, {-9e3, 9e3, -1500}});
  Random random(1);
  for (int trial = 0; trial < 20; ++trial) {
    const double height = random.between(3000, 8000);
    field.camera.options.scale = trial % 2 == 0 ? 1 : 30;
    field.start(height, random.between(-85, 0));
    field.fly_until(Phase::crashed, {.pace = 4});
    EXPECT_GT(field.place().z, -1500);
    EXPECT_GT(field.place().y, 0);
    field.fly_until(Phase::flying);
    EXPECT_NEAR(field.aircraft().nose().y, 0, 1e-9);
    field.fly(30);
    EXPECT_GT(field.camera.log().duration(), 29) << "it has crashed again";
  }
}

TEST(Flight, PassesThroughCloudButNotGlass) {
  for (const std::string name : {"Low cloud", "Glass"}) {
    Field field({}, square_at(-100, 500), {.name = name, .alpha = Alpha::blend});
    field.start(100);
    field.fly(3);
    EXPECT_EQ(field.aircraft().phase, name == "Glass" ? Phase::crashed : Phase::flying);
  }
}

TEST(Flight, ASoftTouchdownRollsOutSteersAndTakesOffAgain) {
  Field field({Axis::plus_z, 0.01});
  field.start(20, -3);
  field.fly_until(Phase::rolling);
  field.fly(12, {.pace = 0.25, .brakes = true});
  EXPECT_EQ(field.shown().speed, 0);
  EXPECT_NEAR(field.shown().height.value(), 0, 0.01);
  field.fly(4, {.move = {0, 1, 0}, .pace = 4});
  EXPECT_NEAR(field.shown().heading, 90, 45);
  field.fly_until(Phase::flying, {.stick = {0, 0.1}});
  field.fly(5, {.stick = {0, 0.1}});
  EXPECT_GT(field.shown().height.value(), 10);
}

TEST(Flight, EveryViewButTheCockpitHasTheAircraftInIt) {
  Field field;
  field.start(300);
  for (const FlightView view : {FlightView::chase, FlightView::tower}) {
    field.camera.options.view = view;
    field.fly(1, {.stick = {0.5, 0.5}});
    const auto pixel = frustum_of(field.view, {}, field.scene.bounds, {100, 100})
                           .project(field.aircraft().position);
    EXPECT_LT(glm::distance(pixel.value(), Point2(50)), 30);
  }
  EXPECT_EQ(field.camera.parting_view().view_angle, 60);
  EXPECT_EQ(field.camera.parting_view().up, Vector(0));
}

TEST(Flight, HoldsItsHeightAndHeadingFromAClimbingTurnAndDoesNotStall) {
  for (const auto& axis : axes) {
    Field field({axis.value, 0.01});
    field.start(500, 10);
    field.fly(0.6, {.stick = {1, 0}});
    field.camera.hold(true, field.world.up());
    const Instruments held = field.shown();
    field.fly(90, {.wheel = -20});
    EXPECT_NEAR(field.shown().height.value(), held.height.value(), 0.5) << axis.name;
    EXPECT_NEAR(field.shown().heading, held.heading, 0.1);
    EXPECT_FALSE(field.aircraft().near_stall());
    field.fly(3, {.stick = {0.3, 0}});
    field.fly(30);
    EXPECT_GT(field.shown().heading, held.heading + 5) << "the pilot may still turn";
    EXPECT_NEAR(field.shown().height.value(), held.height.value(), 0.5);
  }
}

TEST(Flight, WithCrashesOffNothingCrashesOrPassesThrough) {
  Field field({}, {{-9e3, 0, -300}, {9e3, 0, -300}, {9e3, 9e3, -300}, {-9e3, 9e3, -300}});
  field.camera.options.crashes = false;
  Random random(1);
  for (int trial = 0; trial < 12; ++trial) {
    field.start(random.between(10, 200), trial == 0 ? 0 : random.between(-90, 0));
    for (int second = 0; second < 25; ++second) {
      field.fly(1, {.move = trial < 4 ? Vector(0) : random_direction(random), .pace = 4});
      ASSERT_NE(field.aircraft().phase, Phase::crashed);
      ASSERT_GT(field.place().z, -300);
      ASSERT_GT(field.place().y, 0);
    }
    const Point before = field.place();
    field.fly(10, {.move = {0, field.aircraft().nose().x < 0 ? -1 : 1, 0}});  // Away from the wall.
    EXPECT_GT(glm::distance(field.place(), before), 15) << "it is stuck " << trial;
  }
}

TEST(Flight, ThePilotLooksRoundWithoutTurningAndMayPause) {
  Field field;
  field.start(300);
  field.fly(1, {.turn = {0.75, 0}});
  EXPECT_LT(glm::distance(field.view.forward(), field.world.east()), 1e-9);
  EXPECT_EQ(field.shown().heading, 0);
  field.camera.is_paused = true;
  const Point place = field.place();
  field.camera.look_ahead();
  field.fly(5);
  EXPECT_EQ(field.place(), place);
  EXPECT_LT(glm::distance(field.view.forward(), -field.world.south()), 1e-9);
}

TEST(Flight, ItsLogGivesBackEveryFrameThatWasSeen) {
  Field field;
  field.camera.options.view = FlightView::chase;
  field.start(2000);
  Random random(1);
  std::vector<std::pair<View, Pose>> frames;
  for (int second = 0; second < 12; ++second) {
    const CameraInput input{.move = random_direction(random)};
    for (int frame = 0; frame < 30; ++frame) {
      field.fly(1.0 / 30, input);
      frames.emplace_back(field.view, field.camera.pose());
    }
  }
  for (int frame = 10; frame < 350; ++frame) {
    // What is drawn is a step behind the aircraft.
    const FlightMoment moment = field.camera.log().at((frame + 1) / 30.0 - Aircraft::step_seconds);
    const auto& [view, pose] = frames[frame];
    ASSERT_LT(glm::distance(moment.view.position, view.position), 0.1) << frame;
    ASSERT_LT(glm::distance(moment.view.up, view.up), 0.02);
    ASSERT_LT(glm::distance(moment.aircraft.position, pose.position), 0.1);
    ASSERT_LT(glm::distance(moment.aircraft.roof(), pose.roof()), 0.02);
  }
}

TEST(Flight, AnApproachCameraKeepsItsGlideUnlessThatCrashes) {
  for (const double fall : {0.05, 0.5}) {
    Field field;
    field.scene.cameras.push_back({"Approach", {0, 60, 0}, {0, 60 - fall, -1}});
    const View view = approach_view({}, {{field.scene, field.tree, field.world}, {}});
    EXPECT_NEAR(view.forward().y, fall < 0.1 ? -fall : 0, 1e-3);
  }
}

TEST(Flight, ARunwayIsFoundByItsNameAndTakenFromItsEnd) {
  const Vector along(0.6, 0, 0.8);
  const Vector aside(16, 0, -12);
  const Point end(2000, 0, 1000);
  const Field field(
      {}, {end - aside, end + 900.0 * along - aside, end + 900.0 * along + aside, end + aside},
      {.name = "RWY 09"});
  const Aircraft aircraft = find_runway({{field.scene, field.tree, field.world}, {}}).value();
  const Vector place = field.scene.to_file(aircraft.position) - end - 450.0 * along;
  EXPECT_NEAR(glm::dot(place, aircraft.nose()), -425, 25);
  EXPECT_NEAR(glm::dot(place, aside / 20.0), 0, 1);
  EXPECT_NEAR(place.y, Aircraft::wheel_depth, 0.01);
  EXPECT_EQ(aircraft.speed, 0);
}

TEST(Haze, FadesASurfaceToTheHorizonByItsDistance) {
  SceneBuilder builder;
  add_ring(builder, square_at(0, 5000), {.color = {0, 0, 0, 1}});
  Studio studio(std::move(builder).finish());
  studio.settings.metres_per_unit = 0.5;
  const View view = studio.view_from({0, 0, 2000});
  for (const auto& renderer : renderers) {
    studio.settings.renderer = renderer.value;
    studio.settings.haze.reset();
    EXPECT_EQ(centre_of(studio.picture(view)), Pixel(0, 0, 0, 255));
    studio.settings.haze = 1000;
    const Image picture = studio.picture(view);
    // The horizon's red is 0.7. The corner is 1.38 times as far away as the centre.
    const auto red_at = [](double distance) {
      return 255 * (1.055 * std::pow(0.7 * (1 - std::exp(-distance)), 1 / 2.4) - 0.055);
    };
    EXPECT_NEAR(centre_of(picture).r, red_at(1), 1) << renderer.name;
    EXPECT_NEAR(picture.at(0, 0).r, red_at(1.38), 1) << renderer.name;
  }
}

}  // namespace
}  // namespace bspwalk::testing
