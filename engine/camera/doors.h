#pragma once

#include <optional>
#include <string>
#include <vector>

#include "camera/route.h"

namespace bspwalk {

/// An object that is hidden while the eye is near one place.
struct OpenedDoor {
  std::string object;
  Point place;

  bool is_open(Point eye, const World& world) const;
};

/// The cutaway of `around` with every door hidden too, or nothing if that hides no more. A door is
/// an IfcDoor, or else an object that is named as one.
std::optional<Cutaway> with_doors_open(const Surroundings& around);

/// The doors that are in the way of `route`.
std::vector<OpenedDoor> doors_along(const Route& route, const Surroundings& around);

}  // namespace bspwalk
