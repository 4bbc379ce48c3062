#pragma once

#include <optional>

#include "bsp/sweep.h"
#include "bsp/trace.h"
#include "physics/flight_options.h"
#include "physics/surroundings.h"

namespace bspwalk {

/// The scale in `options`, or else one at which the model takes neither seconds nor hours to cross.
double flight_scale(const FlightOptions& options, const Scene& scene, const World& world);

/// It is not opaque, and has "cloud" in its name.
bool is_cloud(const Material& material);

/// A scene as an aircraft meets it: everything is solid but clouds, and so is the plain ground.
class Airspace {
 public:
  Airspace(const Surroundings& surroundings, const FlightOptions& options);

  std::optional<Contact> sweep(const Capsule& body, Vector motion) const;
  /// In file units, to the nearest solid thing straight below.
  std::optional<double> height_of(Point point) const;
  /// Whether that thing's material has "water" in its name, or it is a height map's sea.
  bool is_over_water(Point point) const;
  /// Whether its material or its object has "runway" or "rwy" in its name.
  bool is_over_runway(Point point) const;
  bool is_runway(const Polygon& polygon) const;
  /// What there is to see.
  const Box& scenery() const { return around.subject ? *around.subject : around.scene.bounds; }
  /// `point` moved straight up or down, to so far along `up` from the origin.
  Point at_height(Point point, double height) const {
    return point + (height - glm::dot(point, up)) * up;
  }
  /// The height that nothing overtops.
  double ceiling() const;

  Surroundings around;
  Vector up;
  double metre;  ///< One of the aircraft's metres, in file units.
  bool crashes;

 private:
  bool is_solid(const Polygon& fragment) const;
  bool is_made_of(const Polygon& fragment, std::string_view word) const;
  std::optional<Hit> ground_below(Point point) const;
};

}  // namespace bspwalk
