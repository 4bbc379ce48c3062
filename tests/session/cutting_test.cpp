#include <gmock/gmock.h>

#include "geometry/polygon.h"
#include "session/cut_handles.h"
#include "support/open_session.h"

namespace bspwalk::testing {
namespace {

class Cutting : public OpenSession {
 protected:
  Cutting() {
    request.camera.position = Point(3, 4, 10);
    start();
  }
  const Scene& scene() const { return *session.model().scene; }
  Frustum frustum() const { return session.frustum(session.view()); }
  /// Drags a handle to where the point that far along its line is seen.
  CutawaySettings dragged(const CutawaySettings& cutaway, int number,
                          const std::function<double(const CutHandle&)>& distance) {
    const CutHandle handle =
        cut_handles(cutaway, scene(), frustum(), session.view().focal_point, 80).at(number);
    const Point end = handle.place + distance(handle) * handle.direction;
    return handle.dragged(
        cutaway,
        handle.distance_of(frustum(), *frustum().project(handle.place), *frustum().project(end)),
        scene());
  }
  static auto by(double distance) {
    return [distance](const CutHandle& /*handle*/) { return distance; };
  }
  void click(Point point) {
    session.steer(
        {.click = *frustum().project(scene().to_local(point)) / Point2(session.viewport.size())});
  }
};

TEST_F(Cutting, AHandleSlidesThePlaneWithThePointerAsFarAsTheModelGoes) {
  const CutawaySettings level{Section(Axis::plus_y, 0)};
  EXPECT_NEAR(dragged(level, 0, by(1.5)).section->position(), 1.5, 1e-9);
  EXPECT_EQ(dragged(level, 0, by(-3)).section, Section(Axis::plus_y, -2));
}

TEST_F(Cutting, AHandleTiltsThePlaneAboutItsMiddleAndSnapsToAnAxis) {
  const CutawaySettings level{Section(Axis::plus_y, 1)};
  const auto turn = [](double degrees) {
    return [degrees](const CutHandle& handle) {
      return glm::radians(degrees) * glm::distance(handle.place, handle.pivot);
    };
  };
  const Section tilted = *dragged(level, 1, turn(30)).section;
  EXPECT_LT(glm::distance(tilted.normal(), Vector(-0.5, std::sqrt(0.75), 0)), 1e-9);
  EXPECT_LT(glm::distance(tilted.point(), Point(0, 1, 0)), 1e-9);
  EXPECT_EQ(dragged(level, 1, turn(1)), level);
  EXPECT_EQ(dragged(level, 1, turn(89)).section->axis(), Axis::minus_x);
}

TEST_F(Cutting, ASideOfTheBoxStopsShortOfTheOther) {
  const CutawaySettings boxed{.box = Box{Point(-1), Point(1)}};
  EXPECT_LT(glm::distance(dragged(boxed, 0, by(0.5)).box->high, Point(1, 1.5, 1)), 1e-9);
  const Box squeezed = *dragged(boxed, 0, by(-5)).box;
  EXPECT_EQ(squeezed.low, Point(-1));
  EXPECT_THAT(squeezed.size().y, ::testing::AllOf(::testing::Gt(0), ::testing::Lt(0.01)));
}

TEST_F(Cutting, AnAreaEndsOnItsFirstPointAndAnAngleOnItsThird) {
  Inspector& inspector = session.inspector;
  inspector.set_measuring(true);
  inspector.set_measure(Measure::area);
  for (const Point2 corner : {Point2(-1, -1), {1, -1}, {1, 1}, {-1, 1}}) click({0.98 * corner, 1});
  EXPECT_FALSE(inspector.is_complete());
  click({-1, -1, 1});
  EXPECT_TRUE(inspector.is_complete());
  EXPECT_NEAR(glm::length(area_vector(inspector.ends())), 4, 1e-9);

  inspector.set_measure(Measure::angle);
  for (const Point2 corner : {Point2(-1, -1), {1, -1}, {-1, 1}}) click({0.98 * corner, 1});
  EXPECT_TRUE(inspector.is_complete());
  EXPECT_NEAR(glm::degrees(angle_at(inspector.ends(), 1)), 45, 1e-9);
}

}  // namespace
}  // namespace bspwalk::testing
