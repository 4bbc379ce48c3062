#pragma once

#include <optional>

#include "import/ifc/context.h"
#include "solid/set_operations.h"

namespace bspwalk::ifc {

/// The faces of any solid or surface, in its own coordinates. A half-space is made to cover
/// `region`, and is an error without one. Throws Error, such as Unsupported.
Polyhedron mesh_shape(const Value& shape, const Context& context,
                      const std::optional<Box>& region = std::nullopt);

/// Whether every coordinate is a number that a scene can hold.
bool is_within_limits(const Polyhedron& faces);

/// Combines operands with the first. If that fails, it notes a fault and leaves the first as it is,
/// or for a union, leaves them all.
Polyhedron combine_or_keep(SetOperation operation, std::vector<Polyhedron> operands,
                           const Context& context);

}  // namespace bspwalk::ifc
