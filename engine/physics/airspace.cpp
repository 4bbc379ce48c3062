#include "physics/airspace.h"

#include <algorithm>

#include "base/files.h"

namespace bspwalk {
namespace {

/// `word` is in lower case.
bool names(std::string_view name, std::string_view word) {
  return ascii_lower_case(name).find(word) != std::string::npos;
}

}  // namespace

double flight_scale(const FlightOptions& options, const Scene& scene, const World& world) {
  constexpr double smallest_at_full_size = 1500;
  constexpr double largest_at_full_size = 200'000;
  const double metres = scene.bounds.diagonal() * world.metres_per_unit;
  return options.scale.value_or(metres /
                                std::clamp(metres, smallest_at_full_size, largest_at_full_size));
}

bool is_cloud(const Material& material) {
  return material.alpha != Alpha::opaque && names(material.name, "cloud");
}

Airspace::Airspace(const Surroundings& surroundings, const FlightOptions& options)
    : around(surroundings),
      up(around.world.up()),
      metre(around.world.from_metres(flight_scale(options, around.scene, around.world))),
      crashes(options.crashes) {}

bool Airspace::is_made_of(const Polygon& fragment, std::string_view word) const {
  return names(around.scene.material_of(fragment).name, word);
}

bool Airspace::is_solid(const Polygon& fragment) const {
  return !is_cloud(around.scene.material_of(fragment));
}

std::optional<Contact> Airspace::sweep(const Capsule& body, Vector motion) const {
  const auto contact =
      bspwalk::sweep(around.scene, around.tree, body, motion,
                     [this](const Polygon& fragment) { return is_solid(fragment); });
  if (!around.ground) return contact;
  const double lowest = std::min(around.ground->distance(body.a), around.ground->distance(body.b));
  const double gap = std::max(lowest - body.radius, 0.0);
  const double fall = -glm::dot(motion, up);
  const bool meets = lowest > 0 && fall > gap + 1e-9 * body.radius;
  return meets && (!contact || gap / fall < contact->share) ? Contact{gap / fall, up} : contact;
}

std::optional<Hit> Airspace::ground_below(Point point) const {
  return trace(
      around.scene, around.tree, {point, -up}, std::numeric_limits<double>::infinity(),
      [this](const Hit& met) { return is_solid(around.tree.mesh.polygons[met.fragment]); });
}

std::optional<double> Airspace::height_of(Point point) const {
  if (const auto ground = ground_below(point)) return ground->distance;
  return around.height_over_plain(point);
}

bool Airspace::is_over_water(Point point) const {
  const auto ground = ground_below(point);
  if (!ground) return false;
  const Scene& scene = around.scene;
  const Polygon& fragment = around.tree.mesh.polygons[ground->fragment];
  const bool is_land =
      scene.terrain && scene.terrain->has(fragment.source) && scene.bounds.size().z > 0 &&
      Terrain::may_have_sea(scene.building.site, scene.to_file(scene.bounds.low).z);
  const bool is_at_zero = std::abs(scene.to_file(point - ground->distance * up).z) < 1e-6;
  return (is_land && is_at_zero) || is_made_of(fragment, "water");
}

bool Airspace::is_runway(const Polygon& polygon) const {
  return std::ranges::any_of(std::array{"runway", "rwy"}, [&](const char* word) {
    return is_made_of(polygon, word) || names(around.scene.parts[polygon.part].object, word);
  });
}

bool Airspace::is_over_runway(Point point) const {
  // Its markings lie on it, under names of their own.
  const auto is_paving = [&](const Hit& met) {
    return is_runway(around.tree.mesh.polygons[met.fragment]);
  };
  return trace(around.scene, around.tree, {point, -up}, HUGE_VAL, is_paving).has_value();
}

double Airspace::ceiling() const {
  const Box& bounds = around.scene.bounds;
  return glm::dot(bounds.centre(), up) + bounds.reach_along(up);
}

}  // namespace bspwalk
