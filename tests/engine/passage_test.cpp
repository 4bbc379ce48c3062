#include <gtest/gtest.h>

#include <glm/ext/matrix_transform.hpp>

#include "camera/motion.h"
#include "core/journey.h"
#include "support/passage_checks.h"
#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

/// Two storeys of 3 m, on 12 by 6 m. A partition at x = 4 has a doorway 0.7 m wide at `door_z`, and
/// a stair along the north wall rises from x = 6 to 10.
std::vector<Box> two_storeys(double door_z) {
  std::vector<Box> boxes{{{0, -0.2, 0}, {12, 0, 6}},
                         {{0, 6, 0}, {12, 6.2, 6}},
                         {{-0.2, 0, 0}, {0, 6, 6}},
                         {{12, 0, 0}, {12.2, 6, 6}},
                         {{0, 0, -0.2}, {12, 6, 0}},
                         {{0, 0, 6}, {12, 6, 6.2}},
                         {{0, 2.8, 1}, {12, 3, 6}},
                         {{0, 2.8, 0}, {6, 3, 1}},
                         {{10, 2.8, 0}, {12, 3, 1}},
                         {{4, 0, 0}, {4.1, 2.8, door_z}},
                         {{4, 0, door_z + 0.7}, {4.1, 2.8, 6}},
                         {{4, 2, door_z}, {4.1, 2.8, door_z + 0.7}}};
  for (int i = 0; i < 16; ++i)
    boxes.push_back({{6 + i / 4.0, 0, 0}, {6.25 + i / 4.0, (i + 1) * 3 / 16.0, 1}});
  return boxes;
}

struct Premises {
  explicit Premises(const std::vector<Box>& boxes, const glm::dmat4& place = glm::dmat4(1),
                    World how = {})
      : placement(place), world(how) {
    std::vector<Ring> faces;
    for (const Box& box : boxes) std::ranges::copy(sides_of(box), std::back_inserter(faces));
    Progress progress;
    model =
        build_model({.scene = std::make_shared<const Scene>(scene_of(faces, place))}, {}, progress);
  }

  View view(Point eye, Point target) const {
    const auto placed = [&](Point p) {
      return model.scene->to_local(placement * glm::dvec4(p, 1));
    };
    return {placed(eye), placed(target)};
  }
  Surroundings around() const { return {*model.scene, model.tree, world}; }
  /// The frames of the passage, which must be of this kind and cross nothing.
  std::vector<View> frames(const View& from, const View& to, Passage::Kind kind) const {
    const Passage passage = find_passage(from, to, around(), Progress());
    EXPECT_EQ(passage.kind, kind);
    std::vector<View> views = frames_of(passage, from, to, world);
    EXPECT_EQ(views.front(), from);
    EXPECT_EQ(views.back(), to);
    EXPECT_EQ(crossings(views, RayCaster(*model.scene)), 0);
    return views;
  }

  glm::dmat4 placement;
  World world;
  Model model;
};

TEST(Passages, SwingAroundABuildingButGoStraightAlongARoom) {
  const Premises house(two_storeys(4.5));
  house.frames(house.view({6, 9, 20}, {6, 3, 3}), house.view({6, 9, -14}, {6, 3, 3}),
               Passage::Kind::arc);
  house.frames(house.view({1, 4.6, 4}, {6, 4, 3}), house.view({11, 4.6, 4}, {6, 4, 3}),
               Passage::Kind::line);
}

TEST(Passages, GoThroughTheDoorAndUpTheStairsHoweverTheHouseStands) {
  Random random(3);
  for (int trial = 0; trial < 6; ++trial) {
    const World world{trial % 2 == 0 ? Axis::plus_y : Axis::plus_z, trial % 3 == 0 ? 1 : 0.01};
    const glm::dmat4 upright(glm::dmat3(world.east(), world.up(), world.south()) /
                             world.metres_per_unit);
    const Premises house(two_storeys(random.between(1, 5)),
                         glm::rotate(upright, random.between(0, 6), Vector(0, 1, 0)), world);
    View from = house.view(random_point(random, {{1, 1.6, 1}, {3, 1.6, 5}}), {0, 1.6, 0});
    View to = house.view(random_point(random, {{1, 4.6, 2}, {5, 4.6, 5}}), {12, 4, 6});
    if (trial >= 3) std::swap(from, to);
    const std::vector<View> frames = house.frames(from, to, Passage::Kind::walk);

    const RayCaster caster(*house.model.scene);
    double mean_height = 0;
    double alignment = 0;
    double length = 0;
    for (std::size_t i = 1; i + 1 < frames.size(); ++i) {
      const View& view = frames[i];
      const auto floor = caster.nearest({view.position, -world.up()});
      const double height = floor ? floor->distance * world.metres_per_unit : 0;
      // The turn at the head of the stair is cut, over lower steps.
      ASSERT_TRUE(height > 1.3 && height < 2.4) << trial << ' ' << i << ' ' << height;
      mean_height += height / static_cast<double>(frames.size() - 2);
      const Vector step = frames[i + 1].position - view.position;
      const Vector bend = step - (view.position - frames[i - 1].position);
      ASSERT_LT(glm::length(bend), world.from_metres(0.015)) << trial << ' ' << i;
      ASSERT_LT(glm::distance(view.forward(), frames[i + 1].forward()), 0.06) << trial << ' ' << i;
      alignment += glm::dot(step, view.forward());
      length += glm::length(step);
    }
    EXPECT_NEAR(mean_height, 1.6, 0.1);
    EXPECT_GT(alignment / length, 0.7) << "it looks where it goes";
    EXPECT_LT(length, world.from_metres(30));
  }
}

TEST(Passages, LeaveAViewFromOverATableOrFromACornerOfTheCeiling) {
  std::vector<Box> boxes = two_storeys(4.5);
  boxes.push_back({{1, 0, 1}, {3, 0.75, 2.5}});
  const Premises house(boxes);
  const View to = house.view({9, 1.6, 2}, {0, 1.6, 2});
  for (const Point eye : {Point(2, 1.6, 1.7), Point(0.05, 2.75, 0.05), Point(3.5, 0.3, 0.5)}) {
    house.frames(house.view(eye, {2, 1, 5}), to, Passage::Kind::walk);
  }
}

TEST(Passages, DoNotSearchWhenDirectOrCancelled) {
  const Premises house(two_storeys(4.5));
  const View from = house.view({2, 1.6, 1}, {0, 1.6, 1});
  const View to = house.view({8, 1.6, 2}, {12, 1.6, 2});
  EXPECT_EQ(direct_passage(from, to, house.around()).kind, Passage::Kind::fade);
  Progress progress;
  progress.cancel();
  EXPECT_THROW(find_passage(from, to, house.around(), progress), Cancelled);
}

class ShutDoor : public ::testing::Test {
 protected:
  static std::vector<Box> boxes() {
    std::vector<Box> all = two_storeys(4.5);
    all.push_back({{4.03, 0, 4.5}, {4.07, 2, 5.2}});
    return all;
  }
  Passage::Kind kind() const { return journey.find_next_leg(house.model, {}, Progress()).kind; }

  const Premises house{boxes()};
  const Scene& scene = *house.model.scene;
  Journey journey{{{.camera = {{2, 1.6, 1}, {0, 1.6, 1}}}, {.camera = {{8, 1.6, 2}, {12, 1.6, 2}}}},
                  {2, 1}};
};

TEST_F(ShutDoor, IsFadedAcrossOnceThatIsKnown) {
  const Point first = scene.to_local(journey.stops[0].camera.position);
  const Point last = scene.to_local(journey.stops[1].camera.position);
  EXPECT_EQ(journey.at(2.5, scene, {}).view.position, first);
  journey.legs.push_back(journey.find_next_leg(house.model, {}, Progress()));
  double shown_before = 0;
  for (int frame = 21; frame < 60; ++frame) {
    const Shot shot = journey.at(frame / 20.0, scene, {});
    const Afterimage other = shot.afterimage.value_or(Afterimage());
    const bool has_left = shot.view.position == last;
    EXPECT_EQ(shot.view.position, has_left ? last : first);
    EXPECT_EQ(other.view.position, has_left ? first : last);
    const double shown = has_left ? 1 - other.opacity : other.opacity;
    EXPECT_TRUE(shown > shown_before && shown < shown_before + 0.05) << frame;
    shown_before = shown;
  }
  EXPECT_GT(shown_before, 0.99);
  EXPECT_FALSE(journey.at(3.5, scene, {}).afterimage);
}

TEST_F(ShutDoor, IsPassedIfBothViewsHideIt) {
  for (std::size_t side = 1; side <= 6; ++side) {
    const Polygon& face = scene.mesh.polygons[scene.mesh.polygons.size() - side];
    journey.stops[0].cutaway.hidden.insert(name_of_part(scene, face.part));
  }
  EXPECT_EQ(kind(), Passage::Kind::fade);
  journey.stops[1].cutaway = journey.stops[0].cutaway;
  EXPECT_EQ(kind(), Passage::Kind::walk);
}

TEST_F(ShutDoor, IsOpenedOnTheWayThroughIfItIsKnownForOne) {
  const auto model_with = [&](const char* name) {
    Scene named = scene;
    for (const Polygon& face : std::span(named.mesh.polygons).last(6))
      named.parts[face.part].object = name;
    Progress progress;
    return build_model({.scene = std::make_shared<const Scene>(std::move(named))}, {}, progress);
  };
  EXPECT_EQ(journey.find_next_leg(model_with("Wall by door"), {}, Progress()).kind,
            Passage::Kind::fade);
  journey.legs.push_back(journey.find_next_leg(model_with("Kitchen Door"), {}, Progress()));
  const Point leaf = scene.to_local({4.05, 1.6, 4.85});
  double nearest = HUGE_VAL;
  for (int frame = 0; frame <= 200; ++frame) {
    const Shot shot = journey.at(frame / 50.0, scene, {});
    const double distance = glm::distance(shot.view.position, leaf);
    nearest = std::min(nearest, distance);
    if (distance > 1 && distance < 1.6) continue;
    EXPECT_EQ(shot.cutaway.hidden.contains("Kitchen Door"), distance <= 1) << frame;
  }
  EXPECT_LT(nearest, 0.2);
}

TEST_F(ShutDoor, IsFlownOverIfBothViewsCutItAway) {
  journey.stops[0].cutaway.section = Section{Axis::plus_y, 1};
  journey.stops[1].cutaway.section = Section{Axis::plus_y, 2.5};
  EXPECT_EQ(kind(), Passage::Kind::fade);
  journey.stops[1].cutaway.section = Section{Axis::plus_y, 1.2};
  EXPECT_EQ(kind(), Passage::Kind::arc);
}

TEST(Passages, RollFromOneBankToTheOtherTheShortWay) {
  const View from{{0, 0, 0}, {0, 0, -1}, 60, false, {1, -0.2, 0}};
  const View to{{0, 0, -5}, {0, 0, -6}, 60, false, {-1, -0.2, 0}};
  EXPECT_LT(glm::distance(Passage().at(from, to, 0.5, {}).up, Vector(0, -1, 0)), 1e-9);
  EXPECT_NEAR(bank_of(Passage().at(from, {to.position, to.focal_point}, 0.5, {}), {}),
              std::atan2(1, -0.2) / 2, 1e-9);
}

}  // namespace
}  // namespace bspwalk::testing
