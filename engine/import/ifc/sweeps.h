// Solids that a profile makes as it moves.

#pragma once

#include <functional>

#include "import/ifc/profiles.h"
#include "solid/polyhedron.h"

namespace bspwalk::ifc {

/// Joins each section to the next, and caps the ends; or if `is_ring`, joins the last to the first.
/// The sections are in their places, and their corners pair off.
Polyhedron loft(std::span<const Profile> sections, bool is_ring, const Context& context);

Polyhedron extrude(const Profile& start, const Profile& end, Vector offset, const Context& context);

Polyhedron revolve(const Profile& start, const Profile& end, const Ray& axis, double angle,
                   const Context& context);

/// For a point of a path, where the profile's x axis should lean.
using Reference = std::function<Vector(Point)>;

/// Corners are mitred. With no `reference`, the profile twists as little as it can.
Polyhedron sweep(const Profile& profile, Path path, const Reference& reference,
                 const Context& context);

}  // namespace bspwalk::ifc
