#include "core/sun_settings.h"

#include <chrono>
#include <cmath>

#include "base/error.h"
#include "light/sun_hours.h"

namespace bspwalk {
namespace {

Vector levelled(Vector direction, const World& world) {
  const Vector level =
      unit_or_zero(direction) - glm::dot(unit_or_zero(direction), world.up()) * world.up();
  return glm::length(level) < 1e-6 ? Vector(0) : glm::normalize(level);
}

}  // namespace

Vector north_of(const SunSettings& sun, const Scene& scene, const World& world) {
  const Vector said = sun.north.value_or(scene.building.site.north.value_or(Vector(0)));
  return levelled(said, world) == Vector(0) ? -world.south() : levelled(said, world);
}

Site::Location location_of(const SunSettings& sun, const Scene& scene) {
  return sun.location.value_or(scene.building.site.location.value_or(Site::Location{51.48, 0}));
}

Sun resolve(const SunSettings& sun, const Scene& scene, const World& world) {
  if (!sun.time) return {unit_or_zero(sun.direction.value_or(Vector(0)))};
  const Vector north = north_of(sun, scene, world);
  const glm::dmat3 compass(glm::cross(north, world.up()), north, world.up());
  return {compass * light::sun_in_the_sky(location_of(sun, scene), *sun.time), true};
}

SunSettings real_sun(SunSettings sun, const Scene& scene) {
  if (sun.time) return sun;
  const auto today = std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now());
  const auto zone = static_cast<int>(std::lround(location_of(sun, scene).longitude / 15));
  sun.time = {static_cast<int>(today.time_since_epoch().count()), 14, 60 * zone};
  sun.direction.reset();
  return sun;
}

std::vector<Vector> suns_of_the_day(const SunSettings& sun, const Scene& scene,
                                    const World& world) {
  SunSettings moment = real_sun(sun, scene);
  std::vector<Vector> suns;
  for (int step = 0; step < light::steps_in_a_day; ++step) {
    moment.time->hour = (step + 0.5) * light::hours_in_a_step;
    const Sun then = resolve(moment, scene, world);
    if (then.shines_in(world)) suns.push_back(then.direction);
  }
  return suns;
}

SunSettings combined(SunSettings under, const SunSettings& over) {
  if (over.direction || over.time) {
    under.direction = over.direction;
    under.time = over.time;
  }
  if (over.location) under.location = over.location;
  if (over.north) under.north = over.north;
  return under;
}

SunSettings sun_between(const SunSettings& from, const SunSettings& to, double share,
                        const Scene& scene, const World& world) {
  if (share <= 0 || from == to) return from;
  if (share >= 1) return to;
  SunSettings sun = from;
  if (from.time && to.time && from.location == to.location && from.north == to.north) {
    const double shift = (from.time->offset_minutes - to.time->offset_minutes) / 60.0;
    sun.time->day = static_cast<int>(std::lround(std::lerp(from.time->day, to.time->day, share)));
    const double hour = std::lerp(from.time->hour, to.time->hour + shift, share);
    sun.time->hour = hour - 24 * std::floor(hour / 24);
    return sun;
  }
  const auto direction_of_sun = [&](const SunSettings& each) {
    return resolve(each, scene, world).direction_in(world);
  };
  // Between opposite suns it goes overhead.
  const Vector first = direction_of_sun(from);
  const Vector last = direction_of_sun(to);
  const double lift = share * (1 - share) * std::max(-glm::dot(first, last), 0.0);
  sun.direction = glm::mix(first, last, share) + lift * world.up();
  sun.time.reset();
  return sun;
}

void check_sun(const SunSettings& sun, const Scene& scene, const World& world) {
  if (sun.time && !sun.location && !scene.building.site.location) {
    throw UsageError("--time needs --location LAT,LON, since the model does not say where it is");
  }
  if (sun.north && levelled(*sun.north, world) == Vector(0)) {
    throw UsageError("--north points straight up or down");
  }
}

}  // namespace bspwalk
