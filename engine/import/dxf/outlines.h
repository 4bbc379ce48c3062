#pragma once

#include "geometry/polygon.h"
#include "import/dxf/groups.h"

namespace bspwalk::dxf {

/// A flat entity's curve in its own axes, which a thickness raises into walls.
struct Outline {
  Ring points;
  bool is_closed = false;
  bool is_filled = false;
  double width = 0;
  bool has_uneven_width = false;
};

/// With no points for a kind that is not flat.
Outline outline_of(const Entity& entity, std::span<const Entity> vertices);

/// The faces that it makes when it is swept by `rise`.
std::vector<Ring> raise(const Outline& outline, Vector rise);

}  // namespace bspwalk::dxf
