// The session's actions for playing a day.

#include <cmath>

#include "light/sun_hours.h"
#include "session/session.h"

namespace bspwalk {

void Session::play_day(bool plays) {
  plays_day_ = plays;
  if (!plays) return;
  presenter.stop();
  settings_.sun = real_sun(settings_.sun, *model_->scene);
}

void Session::advance_day(double seconds) {
  constexpr double hours_a_second = 1;
  SunSettings& sun = settings_.sun;
  plays_day_ &= sun.time.has_value();
  if (!plays_day_) return;
  const auto go_on = [&](double hours) { sun.time->hour = std::fmod(sun.time->hour + hours, 24); };
  go_on(hours_a_second * seconds);
  // A polar night brings it back to where it was.
  const World world = surroundings().world;
  for (int step = 0; step < light::steps_in_a_day; ++step) {
    if (resolve(sun, *model_->scene, world).shines_in(world)) break;
    go_on(light::hours_in_a_step);
  }
}

}  // namespace bspwalk
