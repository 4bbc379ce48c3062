#include <gtest/gtest.h>

#include <functional>

#include "bsp/build.h"
#include "camera/standing.h"
#include "catalogue.h"
#include "floor_plan/floor_plan.h"
#include "support/sites.h"
#include "support/test_scenes.h"
#include "support/walker.h"

namespace bspwalk::testing {
namespace {

constexpr Vector east(1, 0, 0);
constexpr Vector north(0, 0, -1);

// Bare sheets, wound either way: nothing here is a closed solid.
Ring floor_at(double y, double west_x = -10, double east_x = 10) {
  return {{west_x, y, -10}, {east_x, y, -10}, {east_x, y, 10}, {west_x, y, 10}};
}

Ring wall(Point2 from, Point2 to, double low = 0, double high = 3) {
  return {{from.x, low, from.y}, {to.x, low, to.y}, {to.x, high, to.y}, {from.x, high, from.y}};
}

struct Site {
  explicit Site(const char* name) : scene(generate_scene(name)), tree(build_tree(scene)) {}
  explicit Site(const std::vector<Ring>& faces) : scene(scene_of(faces)), tree(build_tree(scene)) {}

  Walker walker_at(Point eye, double rate = 60) const {
    return {{scene, tree, {}}, {scene.to_local(eye), scene.to_local(eye) + east}, rate};
  }
  /// Where a script ends, which must be the same at 10 and at 240 frames a second.
  Point end_of(Point start, const std::function<void(Walker&)>& script) const {
    Walker slow = walker_at(start, 10);
    Walker fast = walker_at(start, 240);
    for (Walker* walker : {&slow, &fast}) {
      script(*walker);
      walker->hold({}, 2);
      EXPECT_FALSE(walker->camera.is_moving());
    }
    EXPECT_LT(glm::distance(slow.eye(), fast.eye()), 1e-6);
    return slow.eye();
  }
  Point end_of(Point start, Vector direction, double seconds) const {
    return end_of(start, [&](Walker& walker) { walker.walk(direction, seconds); });
  }

  Scene scene;
  Tree tree;
};

#define EXPECT_AT(point, ...)                                                \
  if (const Point at = point; glm::distance(at, Point(__VA_ARGS__)) > 0.002) \
  ADD_FAILURE() << "at " << at.x << ", " << at.y << ", " << at.z

Site stairs(double rise, double tread, bool risers) {
  std::vector<Ring> faces{floor_at(0), floor_at(12 * rise, 11 * tread)};
  for (int i = 0; i < 12; ++i) {
    faces.push_back(floor_at((i + 1) * rise, i * tread, (i + 1) * tread));
    if (risers) faces.push_back(wall({i * tread, -10}, {i * tread, 10}, i * rise, (i + 1) * rise));
  }
  return Site(faces);
}

TEST(Walk, GoesTwoAndAHalfMetresASecondInAnyUnitAndWayUp) {
  EXPECT_AT(Site({floor_at(0)}).end_of({0, 2.5, 0}, east, 2), 5, 1.6, 0);
  const Site site({square_at(0, 1000)});
  Walker walker({site.scene, site.tree, {Axis::plus_z, 0.01}, nullptr, 1.2},
                {{0, 0, 50}, {1, 0, 50}});
  walker.walk(east, 2);
  walker.hold({}, 0.1);
  EXPECT_AT(walker.eye(), 500, 0, 120);
}

TEST(Walk, BeginsInARoomAndNotInsideTheEarthUnderIt) {
  const Site site(sides_of({{-15, -4, -15}, {25, -0.2, 25}}) + cottage());
  const Point eye = site.walker_at({60, 9, 60}).eye();
  EXPECT_GT(eye.y, 1);
}

TEST(Walk, ClimbsStairsSmoothlyAndComesDownAgain) {
  for (const bool risers : {true, false}) {
    for (const auto& [rise, tread] : {std::pair(0.17, 0.28), std::pair(0.22, 0.2)}) {
      const Site site = stairs(rise, tread, risers);
      EXPECT_NEAR(site.end_of({-1, 1.6, 0}, east, 3).y, 12 * rise + 1.6, 1e-3);
      EXPECT_AT(site.end_of({5, 12 * rise + 1.6, 0}, -east, 3), -2.5, 1.6, 0);
      Walker walker = site.walker_at({-1, 1.6, 0});
      walker.walk(east, 3);
      for (std::size_t i = 1; i < walker.path.size(); ++i) {
        const double lift = walker.path[i].y - walker.path[i - 1].y;
        ASSERT_TRUE(lift > -1e-9 && lift < rise / 3) << lift;
      }
    }
  }
}

TEST(Walk, ClimbsARampButNotACliffOrATable) {
  const auto height_after = [](double run) {
    const Site site(
        {floor_at(0), {{0, 0, -9}, {run, 2, -9}, {run, 2, 9}, {0, 0, 9}}, floor_at(2, run)});
    return site.end_of({-1, 1.6, 0}, east, 3).y - 1.6;
  };
  EXPECT_NEAR(height_after(5), 2, 1e-3);
  EXPECT_NEAR(height_after(2), 2, 1e-3);
  EXPECT_NEAR(height_after(0.3), 0, 1e-3);
  EXPECT_AT(Site({floor_at(0), floor_at(0.72, 0)}).end_of({-1, 1.6, 0}, east, 2), -0.2, 1.6, 0);
}

TEST(Walk, StoopsUnderALowCeilingAndStraightensUpAfterIt) {
  const Site site({floor_at(0), floor_at(0.3, 0), floor_at(1.85, -1, 2)});
  EXPECT_NEAR(site.end_of({-2, 1.6, 0}, east, 1.2).y, 1.65, 1e-3);
  EXPECT_NEAR(site.end_of({-2, 1.6, 0}, east, 3).y, 1.9, 1e-3);
}

TEST(Walk, StoopsUnderASlopingCeilingThenStopsAndSlidesAlongIt) {
  for (const double run : {2.0, 4.0, 9.0}) {
    const Site site({floor_at(0), {{0, 3, -10}, {run, 0, -10}, {run, 0, 10}, {0, 3, 10}}});
    for (const double pace : {1.0, 4.0}) {
      Walker walker = site.walker_at({0, 1.6, -8});
      walker.walk(east, 4, {.pace = pace});
      EXPECT_NEAR(walker.eye().y, 1.17, 0.07) << run;
      walker.walk(east - north, 2);
      EXPECT_GT(walker.eye().z, -5) << run;
      for (const Point& eye : walker.path) ASSERT_GT(site.scene.to_file(eye).y, 1.1) << run;
      walker.walk(-east, 2);
      EXPECT_NEAR(walker.eye().y, 1.6, 1e-3) << run;
    }
  }
}

TEST(Walk, StopsWhereTheFloorRisesTooNearTheCeiling) {
  const Site site({floor_at(0), floor_at(2), {{0, 0, -9}, {10, 2, -9}, {10, 2, 9}, {0, 0, 9}}});
  Walker walker = site.walker_at({-1, 1.6, 0});
  walker.walk(east, 4);
  EXPECT_NEAR(walker.eye().y - walker.eye().x / 5, 1.12, 0.06);
}

TEST(Walk, IsNotWedgedInAGapNarrowerThanTheBody) {
  const Site site({floor_at(0, -10, 0), floor_at(0, 0.36), floor_at(-3)});
  const auto rest_in_the_gap = [](Walker& walker) {
    walker.walk(east, 0.4);
    walker.hold({}, 2);
    walker.walk(east, 1);
  };
  EXPECT_AT(site.end_of({-0.82, 1.6, 0}, rest_in_the_gap), 2.68, 1.6, 0);
}

TEST(Walk, SlidesAlongAWallOfManyPiecesAtFullSpeed) {
  std::vector<Ring> faces{floor_at(0)};
  for (int i = -20; i < 20; ++i) faces.push_back(wall({i * 0.3, 0}, {(i + 1) * 0.3, 0}));
  EXPECT_AT(Site(faces).end_of({0, 1.6, 1}, {0.6, 0, -0.8}, 2), 3, 1.6, 0.2);
}

TEST(Walk, EndsInACornerAndWalksOutOfIt) {
  for (const double half_width : {1.0, 5.0, 9.0}) {
    const Site site({floor_at(0), wall({0, half_width}, {5, 0}), wall({0, -half_width}, {5, 0})});
    const double x = 5 - 0.2 * std::hypot(5, half_width) / half_width;
    EXPECT_AT(site.end_of({0, 1.6, 0.5}, east, 6), x, 1.6, 0);
    const auto in_and_out = [](Walker& walker) {
      walker.walk(east, 2, {.pace = 40});
      walker.walk(-east, 1);
    };
    EXPECT_AT(site.end_of({0, 1.6, 0.5}, in_and_out), x - 2.5, 1.6, 0);
  }
}

TEST(Walk, FitsANarrowDoorwayEvenWhenBadlyAimed) {
  const auto doorway = [](double width) {
    return Site({floor_at(0), wall({0, -10}, {0, -width / 2}), wall({0, width / 2}, {0, 10}),
                 wall({0, -1}, {0, 1}, 1.9)});
  };
  for (const double z : {0.0, 0.14, -0.25}) {
    EXPECT_GT(doorway(0.7).end_of({-2, 1.6, z}, east, 2).x, 2) << z;
  }
  EXPECT_LT(doorway(0.3).end_of({-2, 1.6, 0}, east, 2).x, 0);
}

TEST(Walk, PassesAShutDoorWithTheKeyOrIfItIsHidden) {
  const Site site({floor_at(0), wall({0, -10}, {0, 10}), wall({0.1, -10}, {0.1, 10})});
  EXPECT_AT(site.end_of({-1, 1.6, 0}, east, 2), -0.2, 1.6, 0);
  const auto let_go_within_the_door = [](Walker& walker) {
    walker.walk(east, 0.4, {.pass_through = true});
    walker.walk(east, 0.6);
    walker.walk(-east, 2);
  };
  EXPECT_AT(site.end_of({-0.95, 1.6, 0}, let_go_within_the_door), 0.3, 1.6, 0);

  const Cutaway cutaway{.parts = {Presence::solid, Presence::hidden, Presence::hidden}};
  Walker walker = site.walker_at({-1, 1.6, 0});
  walker.around.cutaway = &cutaway;
  walker.walk(east, 2);
  EXPECT_GT(walker.eye().x, 3.9);
}

TEST(Walk, FallsUnderGravityAndIsPutBackFromTheVoid) {
  const Site site({floor_at(0), floor_at(20, -10, 0)});
  Walker walker = site.walker_at({-1, 21.6, 0});
  walker.walk(east, 0.6);
  walker.hold({}, 0.5);
  EXPECT_TRUE(walker.camera.is_moving());
  const double first = walker.eye().y;
  walker.hold({}, 0.5);
  const double second = walker.eye().y;
  walker.hold({}, 0.5);
  EXPECT_NEAR((second - walker.eye().y) - (first - second), 9.81 * 0.25, 0.01);

  const Point back = site.end_of({8, 1.6, 0}, east, 1);
  EXPECT_NEAR(back.y, 1.6, 1e-3);
  EXPECT_TRUE(back.x >= 8 && back.x < 9.8) << back.x;
}

TEST(Walk, GoesIntoABuildingThatHasNoGroundOverItsFooting) {
  std::vector<Ring> faces = sides_of({{0, -5, 99.8}, {10, 5, 100.1}});
  std::ranges::copy(sides_of({{-0.6, -5, 98}, {0.6, 5, 98.5}}), std::back_inserter(faces));
  Scene scene = scene_of(faces);
  scene.world = {Axis::plus_z};
  scene.building.ground_level = 100;
  const Tree tree = build_tree(scene);
  const Point start = scene.to_local({-5, 0, 102});
  Walker walker({scene, tree, scene.world}, {start, start + east});
  EXPECT_AT(walker.eye(), -5, 0, 101.6);
  walker.walk(east, 4);
  walker.hold({}, 1);
  EXPECT_AT(walker.eye(), 5, 0, 101.7);
  walker.walk(east, 4);
  walker.hold({}, 1);
  EXPECT_AT(walker.eye(), 15, 0, 101.6);
}

TEST(Walk, GlidesToADestinationAndLeavesAGivenViewAlone) {
  const Site site({floor_at(0), floor_at(3, 4)});
  Walker walker = site.walker_at({0, 1.6, 0});
  walker.hold({.destination = site.scene.to_local({6, 3, 2})}, 1.0 / 60);
  EXPECT_TRUE(walker.camera.is_moving());
  walker.hold({}, 1);
  EXPECT_AT(walker.eye(), 6, 4.6, 2);

  const View given{{0, 9, 0}, {1, 9, 0}};
  walker.view = given;
  walker.hold({}, 1);
  EXPECT_EQ(walker.view, given);
}

TEST(Walk, TurnsRightRoundOnTheWayToADestination) {
  const Site site({floor_at(0)});
  Walker walker = site.walker_at({0, 1.6, 0});
  walker.hold({.destination = site.scene.to_local({3, 0, 0}), .facing = -east}, 1.0 / 60);
  for (int frame = 0; frame < 60; ++frame) {
    const Vector before = walker.view.forward();
    walker.hold({}, 1.0 / 60);
    ASSERT_LT(glm::distance(walker.view.forward(), before), 0.2);
  }
  EXPECT_AT(walker.view.forward(), -east);
}

TEST(Standing, FacesIntoTheRoomAndNotAtAWallOrOutOfAWindow) {
  // The east wall has a wide opening, with another house far beyond it.
  const Site site({floor_at(0), floor_at(3, -3, 3), wall({-3, -2}, {3, -2}), wall({-3, 2}, {3, 2}),
                   wall({-3, -2}, {-3, 2}), wall({3, -2}, {3, -1}), wall({3, 1}, {3, 2}),
                   wall({30, -40}, {30, 40})});
  const auto facing = [&](Point eye) {
    return into_the_room(site.scene.to_local(eye), {site.scene, site.tree, {}});
  };
  for (const Point place :
       {Point(2.6, 0, 0), Point(2.6, 0, 1.6), Point(-2.6, 0, -1.6), Point(-2.6, 0, 0)}) {
    EXPECT_GT(glm::dot(facing(place + Vector(0, 1.6, 0)), glm::normalize(-place)), 0.7) << place.x;
  }
}

TEST(Walk, FindsSomewhereToStandFromAnywhere) {
  const Site site(
      {floor_at(0), floor_at(3), wall({-10, -10}, {10, -10}), wall({-10, 10}, {10, 10})});
  for (const Point eye : {Point(0, 30, 0), Point(50, 5, 50), Point(0, -9, 0), Point(0, 1, 9.99)}) {
    EXPECT_NEAR(site.walker_at(eye).eye().y, 1.6, 1e-3) << eye.y;
  }
  EXPECT_AT(Site({wall({0, 0}, {1, 0})}).walker_at({0, 1, 5}).eye(), 0, 1, 5);
}

TEST(Walk, GoesInAtTheBayAndUpTheStairsOfTheHouse) {
  const Site house("house");
  EXPECT_LT(house.end_of({2.6, 1.6, 5}, north, 1).z, 3);
  EXPECT_LT(house.end_of({2.15, 1.6, -6}, -north, 1).z, -5);
  EXPECT_GT(house.end_of({-3.2, 1.6, -4.2}, east, 3).y, 4.2);
}

std::vector<Ring> tower(int storeys) {
  std::vector<Ring> faces{floor_at(-0.1, -300, 300), floor_at(0.75, 0, 1)};
  for (int i = 0; i <= storeys; ++i) {
    faces.insert(faces.end(), {floor_at(3 * i), floor_at(3 * i - 0.25)});
  }
  for (const double side : {-10.0, 10.0}) {
    faces.push_back(wall({side, -10}, {side, 10}, 0, 3 * storeys));
    faces.push_back(wall({-10, side}, {10, side}, 0, 3 * storeys));
  }
  return faces;
}

TEST(Storeys, AreFloorsAndNotRoofsCeilingsTablesOrGround) {
  const Site site(tower(5));
  const auto storeys = find_storeys({site.scene, site.tree, {}});
  ASSERT_EQ(storeys.size(), 5);
  for (std::size_t i = 0; i < 5; ++i) {
    EXPECT_NEAR(storeys[i].floor + site.scene.origin().y, 3.0 * static_cast<double>(i), 1e-6);
    EXPECT_NEAR(storeys[i].rooms.size().x, 22, 1);
    EXPECT_EQ(storey_at(storeys, storeys[i].floor + 1.5, {}), i);
  }
  const Site ball(sphere_faces(200));
  EXPECT_TRUE(find_storeys({ball.scene, ball.tree, {Axis::plus_y, 10}}).empty());
  const Site house("house");
  const auto floors = find_storeys({house.scene, house.tree, {}});
  ASSERT_EQ(floors.size(), 2);
  EXPECT_LT(floors[0].rooms.size().z, 15) << "the garden is no room";
}

/// The heights of the storeys' floors, to the centimetre. Each is also the storey of feet on it.
std::vector<double> floors_of(const Faces& faces) {
  const Site site(faces);
  const auto storeys = find_storeys({site.scene, site.tree, {}});
  std::vector<double> floors;
  for (const Storey& storey : storeys) {
    EXPECT_EQ(storey_at(storeys, storey.floor, {}), floors.size());
    floors.push_back(std::round(100 * (storey.floor + site.scene.origin().y)) / 100);
  }
  return floors;
}

TEST(Storeys, ShowEachSplitLevel) {
  const auto beside_a_room = [](double floor, double height) {
    return floors_of(room_in({{0, 0, 0}, {7, 2.6, 7}}) +
                     room_in({{7, floor, 0}, {11, floor + height, 7}}));
  };
  EXPECT_EQ(beside_a_room(1.4, 2.6), (std::vector{0.0, 1.4}));
  EXPECT_EQ(beside_a_room(-1.4, 2.6), (std::vector{-1.4, 0.0}));
  EXPECT_EQ(beside_a_room(-0.8, 2.6), (std::vector{-0.8, 0.0}));
  EXPECT_EQ(beside_a_room(-0.5, 2.2), (std::vector{-0.5, 0.0})) << "its ceiling is under the cut";
  EXPECT_EQ(beside_a_room(-0.3, 2.6), std::vector{0.0});
  EXPECT_EQ(beside_a_room(0.5, 2.6), std::vector{0.0});
}

TEST(Storeys, ShowASmallMezzanineButNoShelvesOrDais) {
  Faces hall = room_in({{0, 0, 0}, {40, 7, 25}}) + sides_of({{0, 2.8, 0}, {5, 3, 4}});
  for (int i = 1; i < 4; ++i) {
    hall = hall + sides_of({{8 * i, 0, 5}, {8 * i + 1, 1.5, 20}});
  }
  hall = hall + sides_of({{32, 0, 5}, {40, 1.2, 20}});
  EXPECT_EQ(floors_of(hall), (std::vector{0.0, 3.0}));
}

/// A closed shape turned about the vertical, from a profile of (radius, height).
Faces turned_from(const std::vector<Point2>& profile) {
  constexpr int sides = 32;
  const auto at = [](Point2 place, int side) {
    const double angle = 2 * std::numbers::pi * (side % sides) / sides;
    return Point(place.x * std::cos(angle), place.y, place.x * std::sin(angle));
  };
  Faces faces(2);
  for (int side = 0; side < sides; ++side) {
    faces[0].push_back(at(profile.front(), side));
    faces[1].push_back(at(profile.back(), -side + sides));
    for (std::size_t i = 1; i < profile.size(); ++i) {
      faces.push_back({at(profile[i - 1], side), at(profile[i], side), at(profile[i], side + 1),
                       at(profile[i - 1], side + 1)});
    }
  }
  return faces;
}

TEST(Storeys, AreNotTheBottomOfAPotButAreThatOfARoundHouse) {
  const Faces pot = turned_from({{1.6, 0}, {2.2, 0.4}, {2.4, 1.2}, {1.6, 3}});
  EXPECT_THAT(floors_of(pot), ::testing::IsEmpty());
  EXPECT_THAT(floors_of(turned_from({{4, 0}, {5, 10}, {2, 16}})), ::testing::IsEmpty()) << "a vase";
  const std::vector<Point2> hut{{4, 0}, {4, 2.5}, {0.5, 5}};
  const std::vector<Point2> dome{{5, 0}, {4.6, 2}, {3, 4}, {0.5, 5}};
  for (const std::vector<Point2>& profile : {hut, dome}) {
    Faces shell = turned_from(profile);
    Site bottle(shell);
    for (const bool is_guessed : {false, true}) {
      bottle.scene.unit_is_guessed = is_guessed;
      EXPECT_EQ(find_storeys({bottle.scene, bottle.tree, {}}).size(), is_guessed ? 0 : 1);
    }
    shell.erase(shell.begin() + 2);
    EXPECT_EQ(floors_of(shell), std::vector{0.0}) << "with a doorway";
  }
  EXPECT_EQ(
      floors_of(turned_from({{3, 0}, {4, 3}}) + room_in({{-3, -3.3, -3}, {3, -0.3, 3}})).size(), 2)
      << "a control tower";
}

TEST(Storeys, AreNotFoundAcrossALandscapeOrOnceCancelled) {
  std::vector<Ring> faces = tower(1);
  for (Ring face : tower(1)) {
    for (Point& corner : face) corner.x += 3000;
    faces.push_back(face);
  }
  const Site site(faces);
  EXPECT_TRUE(find_storeys({site.scene, site.tree, {}}).empty());
  Progress progress;
  progress.cancel();
  EXPECT_THROW(find_storeys({site.scene, site.tree, {}}, progress), Cancelled);
}

TEST(FloorPlan, ShowsTheWallsOfItsOwnStoreyWhereTheyAre) {
  std::vector<Ring> faces = tower(2);
  faces.push_back(wall({3, -8}, {3, -2}, 3, 6));
  const Site site(faces);
  const auto storeys = find_storeys({site.scene, site.tree, {}});
  Cutaway cutaway;
  const auto is_wall = [&](std::size_t storey, Point point) {
    const FloorPlan plan =
        draw_floor_plan(site.scene, site.tree, {}, cutaway, storeys.at(storey), 200);
    const glm::ivec2 pixel(plan.to_pixels(site.scene.to_local(point)));
    return plan.image.at(pixel.x, pixel.y).r > 200;
  };
  EXPECT_TRUE(is_wall(1, {3, 0, -5}));
  EXPECT_FALSE(is_wall(0, {3, 0, -5}));
  EXPECT_FALSE(is_wall(1, {3, 0, 5}));
  EXPECT_TRUE(is_wall(0, {-10, 0, 5}));
  cutaway.parts.resize(site.scene.parts.size());
  cutaway.parts[site.scene.mesh.polygons.back().part] = Presence::hidden;
  EXPECT_FALSE(is_wall(1, {3, 0, -5}));
  EXPECT_TRUE(is_wall(1, {-10, 0, 5}));
}

}  // namespace
}  // namespace bspwalk::testing
