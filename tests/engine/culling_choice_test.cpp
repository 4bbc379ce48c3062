// Occlusion culling is used where it makes a frame quicker, on devices of any speed.

#include "visibility/culling_choice.h"

#include <gtest/gtest.h>

#include <cmath>
#include <deque>

#include "base/random.h"

namespace bspwalk::testing::simulated {
namespace {

/// What a view costs with culling and without, in ms. The device's times are llvmpipe's.
struct Place {
  const char* name;
  double culling, device_culled;
  double keeping, device_whole;
};
constexpr Place room{"a room", 3, 50, 0.05, 200};
constexpr Place nave{"a nave", 20, 60, 0.1, 130};
constexpr Place airport{"an airport", 10, 47, 0.05, 50};
constexpr Place street{"a street in a town", 8, 60, 1, 3000};
constexpr Place town{"a town from above", 300, 400, 5, 2500};
constexpr std::array places{room, nave, airport, street, town};

class Simulation {
 public:
  /// A device with a `speed` of 1 is llvmpipe. Others draw beside the CPU, and report late.
  explicit Simulation(double speed) : speed_(speed), choice_(speed == 1) {}

  /// A display shows no frame sooner than this, so the rest of such a frame is free.
  static constexpr double least_ms = 2;
  double cost(double cpu, double device) const {
    return std::max(speed_ == 1 ? cpu + device : std::max(cpu, device / speed_), least_ms);
  }
  double best(const Place& at) const {
    return std::min(cost(at.culling, at.device_culled), cost(at.keeping, at.device_whole));
  }

  /// Returns the frame's cost. The sorter's guess of the work saved is out by `misjudged` times.
  double frame(const Place& at, double misjudged = 1) {
    bool culled = choice_.next();
    double wasted = 0;
    if (culled && at.culling > choice_.most_ms()) {
      wasted = choice_.most_ms();
      choice_.give_up();
      culled = false;
    }
    const double cpu = culled ? at.culling : at.keeping;
    const double device = culled ? at.device_culled : at.device_whole;
    const auto noisy = [&](double ms) { return ms * random_.between(0.95, 1.05); };
    unreported_.push_back({noisy(cpu), noisy(device / speed_), culled,
                           misjudged * (at.device_whole / at.device_culled - 1)});
    if (unreported_.size() > (speed_ == 1 ? 0U : 2U)) {
      choice_.record(unreported_.front());
      unreported_.pop_front();
    }
    return cost(cpu + wasted, device);
  }
  double mean_over_best(const Place& at, int frames, double misjudged = 1) {
    double sum = 0;
    for (int i = 0; i < frames; ++i) sum += frame(at, misjudged);
    return sum / frames / best(at);
  }

 private:
  double speed_;
  CullingChoice choice_;
  Random random_{1};
  std::deque<FrameCost> unreported_;
};

constexpr std::array speeds{1.0, 20.0, 50.0, 100.0, 300.0, 1000.0};

TEST(CullingChoice, ComesWithinATenthOfTheBetterWayThoughTheGuessIsOut) {
  for (const double speed : speeds) {
    for (const Place& place : places) {
      for (const double misjudged : {0.3, 1.0, 3.0}) {
        Simulation simulation(speed);
        simulation.mean_over_best(place, 300, misjudged);
        EXPECT_LT(simulation.mean_over_best(place, 1000, misjudged), 1.1)
            << place.name << " at speed " << speed << ", misjudged by " << misjudged;
      }
    }
  }
}

TEST(CullingChoice, FollowsTheEyeFromPlaceToPlace) {
  for (const double speed : speeds) {
    for (const Place& from : places) {
      for (const Place& to : places) {
        Simulation simulation(speed);
        simulation.mean_over_best(from, 300);
        simulation.mean_over_best(to, 120);
        EXPECT_LT(simulation.mean_over_best(to, 500), 1.15)
            << from.name << " to " << to.name << " at speed " << speed;
      }
    }
  }
}

TEST(CullingChoice, NeverTriesASoftwareDeviceOnAllThatIsHidden) {
  for (const Place& place : {room, nave, street, town}) {
    Simulation simulation(1);
    for (int i = 0; i < 3000; ++i) ASSERT_EQ(simulation.frame(place), simulation.best(place));
  }
}

TEST(CullingChoice, NoTrialMakesAFastDeviceStutter) {
  for (const Place& place : places) {
    Simulation simulation(1000);
    simulation.mean_over_best(place, 10);
    for (int i = 0; i < 3000; ++i)
      ASSERT_LT(simulation.frame(place), 2.2 * simulation.best(place)) << place.name;
  }
}

}  // namespace
}  // namespace bspwalk::testing::simulated
