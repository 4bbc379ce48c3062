#include "physics/runway.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "base/random.h"

namespace bspwalk {
namespace {

/// Each starts above the place for the wheels, and points level along the take-off.
using Strips = std::vector<Ray>;

bool can_take_off(Aircraft aircraft, const Airspace& airspace) {
  constexpr double trial_seconds = 35;
  for (int i = 0; i * Aircraft::step_seconds < trial_seconds; ++i) {
    const bool climbs =
        aircraft.phase == Aircraft::Phase::flying && glm::dot(aircraft.nose(), airspace.up) > 0.15;
    step(aircraft, {.pitch = climbs ? 0 : 0.3, .throttle = 1}, airspace);
    if (aircraft.phase == Aircraft::Phase::crashed) return false;
  }
  return aircraft.phase == Aircraft::Phase::flying;
}

Vector level_part(Vector direction, const Airspace& airspace) {
  return unit_or_zero(airspace.at_height(direction, 0));
}

Strips from_cameras(const Airspace& airspace) {
  Strips strips;
  for (const SceneCamera& camera : airspace.around.scene.cameras) {
    if (camera.name == "Runway")
      strips.push_back(
          {camera.position, level_part(camera.focal_point - camera.position, airspace)});
  }
  return strips;
}

/// How far the runway goes on along a ray, to the nearest `stride` of metres.
double paved_run(const Ray& ray, double stride, const Airspace& airspace) {
  int strides = 0;
  while (strides < 600 && airspace.is_over_runway(ray.at((strides + 1) * stride * airspace.metre)))
    ++strides;
  return strides * stride * airspace.metre;
}

/// Both ends of the longest run along an edge of one of the largest faces.
Strips from_named_surfaces(const Airspace& airspace) {
  const Mesh& mesh = airspace.around.scene.mesh;
  std::map<Index, bool> is_paved;  // By part.
  std::multimap<double, Index, std::greater<>> largest;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    const auto [entry, is_new] = is_paved.try_emplace(mesh.polygons[polygon].part);
    if (is_new) entry->second = airspace.is_runway(mesh.polygons[polygon]);
    if (entry->second) largest.emplace(area_of(mesh, polygon), polygon);
    if (largest.size() > 4) largest.erase(std::prev(largest.end()));
  }
  Strips best;
  double longest = 0;
  for (const auto& [area, polygon] : largest) {
    const auto corners = mesh.corners_of(polygon);
    for (std::size_t i = 0; i < std::min<std::size_t>(corners.size(), 4); ++i) {
      const Vector along = level_part(
          mesh.position(corners[(i + 1) % corners.size()]) - mesh.position(corners[i]), airspace);
      // A triangle's long side may run across the runway, so the way square to its short one is
      // tried too.
      for (const Vector way : {along, glm::cross(along, airspace.up)}) {
        const Vector aside = glm::cross(way, airspace.up);
        Point middle = centroid_of(mesh, polygon) + 50 * airspace.metre * airspace.up;
        middle +=
            aside *
            (paved_run({middle, aside}, 1, airspace) - paved_run({middle, -aside}, 1, airspace)) /
            2.0;
        const double ahead = paved_run({middle, way}, 10, airspace);
        const double behind = paved_run({middle, -way}, 10, airspace);
        if (way == Vector(0) || ahead + behind <= longest) continue;
        longest = ahead + behind;
        best = {{middle - 0.95 * behind * way, way}, {middle + 0.95 * ahead * way, -way}};
      }
    }
  }
  return best;
}

/// The steepest slope along a take-off run.
double unevenness(const Ray& strip, const Airspace& airspace) {
  const double stride = 40 * airspace.metre;
  std::array<double, 8> depths{};
  double worst = 0;
  for (std::size_t i = 0; i < depths.size(); ++i) {
    const Point above = strip.at(static_cast<double>(i) * stride);
    const auto depth = airspace.height_of(above);
    if (!depth || airspace.is_over_water(above)) return HUGE_VAL;
    depths[i] = *depth;
    if (i > 0) worst = std::max(worst, std::abs(depths[i] - depths[i - 1]) / stride);
  }
  return worst;
}

/// The best of some seeded places, with a bias to the middle of the scenery.
Strips from_even_ground(const Airspace& airspace) {
  Airspace own_ground = airspace;
  own_ground.around.ground.reset();
  const Box& scenery = airspace.scenery();
  const World& world = airspace.around.world;
  const Vector reach = glm::max(scenery.size() / 2.0, 1000 * airspace.metre);
  Random random(1);
  std::multimap<double, Ray> ranked;
  for (int i = 0; i < 1500; ++i) {
    const Vector share{random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)};
    const double angle = random.between(0, 2 * std::numbers::pi);
    const Ray strip{
        airspace.at_height(scenery.centre() + share * reach, airspace.ceiling() + airspace.metre),
        std::cos(angle) * world.east() + std::sin(angle) * world.south()};
    const double slope = unevenness(strip, own_ground);
    if (slope < 0.08)
      ranked.emplace(slope + 0.03 * glm::length(airspace.at_height(share, 0)), strip);
  }
  Strips strips;
  for (const auto& [cost, strip] : ranked) {
    if (strips.size() < 20) strips.push_back(strip);
  }
  return strips;
}

/// Northward, to pass west of the model.
Strips from_plain_ground(const Airspace& airspace) {
  const Box& bounds = airspace.around.scene.bounds;
  const World& world = airspace.around.world;
  const Point beside = bounds.centre() -
                       (bounds.reach_along(world.east()) + 60 * airspace.metre) * world.east() +
                       1000 * airspace.metre * world.south();
  return {{airspace.at_height(beside, airspace.ceiling() + airspace.metre), -world.south()}};
}

}  // namespace

std::optional<Aircraft> find_runway(const Airspace& airspace) {
  Airspace unforgiving = airspace;
  unforgiving.crashes = true;
  for (const auto find : {from_cameras, from_named_surfaces, from_even_ground, from_plain_ground}) {
    for (const Ray& strip : find(unforgiving)) {
      if (strip.direction == Vector(0)) continue;
      const auto aircraft = parked(strip.origin, strip.direction, unforgiving);
      if (aircraft && can_take_off(*aircraft, unforgiving)) return aircraft;
    }
  }
  return std::nullopt;
}

}  // namespace bspwalk
