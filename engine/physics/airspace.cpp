#include "physics/airspace.h"

#include <algorithm>

#include "base/files.h"

namespace bspwalk {

double flight_scale(const FlightOptions& options, const Scene& scene, const World& world) {
  constexpr double smallest_at_full_size = 1500;
  constexpr double largest_at_full_size = 200'000;
  const double metres = scene.bounds.diagonal() * world.metres_per_unit;
  return options.scale.value_or(metres /
                                std::clamp(metres, smallest_at_full_size, largest_at_full_size));
}

Airspace::Airspace(const Surroundings& surroundings, const FlightOptions& options)
    : around(surroundings),
      up(around.world.up()),
      metre(around.world.from_metres(flight_scale(options, around.scene, around.world))) {}

bool Airspace::is_made_of(const Polygon& fragment, std::string_view word) const {
  return ascii_lower_case(around.scene.material_of(fragment).name).find(word) != std::string::npos;
}

bool Airspace::is_solid(const Polygon& fragment) const {
  return around.scene.material_of(fragment).alpha == Alpha::opaque ||
         !is_made_of(fragment, "cloud");
}

std::optional<Contact> Airspace::sweep(const Capsule& body, Vector motion) const {
  return bspwalk::sweep(around.scene, around.tree, body, motion,
                        [this](const Polygon& fragment) { return is_solid(fragment); });
}

std::optional<Hit> Airspace::ground_below(Point point) const {
  return trace(
      around.scene, around.tree, {point, -up}, std::numeric_limits<double>::infinity(),
      [this](const Hit& met) { return is_solid(around.tree.mesh.polygons[met.fragment]); });
}

std::optional<double> Airspace::height_of(Point point) const {
  const auto ground = ground_below(point);
  return ground ? std::optional(ground->distance) : std::nullopt;
}

bool Airspace::is_over_water(Point point) const {
  const auto ground = ground_below(point);
  return ground && is_made_of(around.tree.mesh.polygons[ground->fragment], "water");
}

}  // namespace bspwalk
