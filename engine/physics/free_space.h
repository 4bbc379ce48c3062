#pragma once

#include "physics/surroundings.h"

// Where a camera with no body may go. What is hidden is not in its way.
namespace bspwalk {

/// Whether no surface is within `margin` of `point`.
bool is_free(Point point, double margin, const Surroundings& around);

/// Whether a straight move keeps `margin`, which is above 0, from every surface, or else comes no
/// nearer. All that is cut away is free.
bool is_free(Point from, Point to, double margin, const Surroundings& around);

/// `wanted`, or less if a surface is nearer than that to `point`. It is above 0.
double margin_at(Point point, double wanted, const Surroundings& around);

}  // namespace bspwalk
