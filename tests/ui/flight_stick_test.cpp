#include "ui/flight_stick.h"

#include <gtest/gtest.h>

namespace bspwalk::testing {
namespace {

CameraInput read(FlightStick& stick, const std::vector<float>& axes, unsigned char trigger = 0) {
  CameraInput input;
  stick.add_to(input, axes, {&trigger, 1});
  return input;
}

TEST(FlightSticks, GiveRollPitchRudderThrottleAndBrakes) {
  FlightStick stick;
  read(stick, {0, 0, 0, 1});
  const CameraInput input = read(stick, {1, -1, -1, -1}, 1);
  EXPECT_EQ(input.stick, Point2(1, -1));
  EXPECT_EQ(input.move.y, -1);
  EXPECT_EQ(input.throttle, 1);
  EXPECT_TRUE(input.brakes);
  EXPECT_FALSE(read(stick, {1, -1, -1, -0.99F}).throttle)
      << "a lever at rest leaves it to the keys";
}

TEST(FlightSticks, WithThreeAxesHaveAThrottleAndNoTwist) {
  FlightStick stick;
  read(stick, {0, 0, 0});
  const CameraInput input = read(stick, {0, 0, 1});
  EXPECT_EQ(input.throttle, 0);
  EXPECT_EQ(input.move.y, 0);
}

TEST(FlightSticks, ADeviceThatRestsOffCentreDoesNothing) {
  FlightStick stick;
  read(stick, {-1, -1, -1, -1});
  EXPECT_TRUE(read(stick, {-0.98F, -1, -1, -1}) == CameraInput{});
  EXPECT_TRUE(read(stick, {}) == CameraInput{});
}

}  // namespace
}  // namespace bspwalk::testing
