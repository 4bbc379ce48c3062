// Regularised union, intersection and difference, after Thibault and Naylor (1987).

#pragma once

#include <cstdint>
#include <vector>

#include "solid/effort.h"
#include "solid/polyhedron.h"

namespace bspwalk {

enum class SetOperation : std::uint8_t { unite, intersect, subtract };

/// The first operand with, within or without all the others.
///
/// Faces within `tolerance` of each other's planes count as flush. An operand may be open, inside
/// out, or made of shells that overlap. The result is closed wherever the first operand was, and
/// its coplanar faces are merged. Faces from the others take the label of its first face. If it is
/// more of a sheet than a solid, it is only trimmed.
///
/// Throws SetOperationFailed, or Cancelled.
Polyhedron combine(SetOperation operation, std::vector<Polyhedron> operands, double tolerance,
                   const Progress& progress);

}  // namespace bspwalk
