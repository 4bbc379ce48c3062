// Shapes that are given by their faces.

#pragma once

#include "import/ifc/context.h"
#include "solid/polyhedron.h"

namespace bspwalk::ifc {

/// A B-rep, a surface model, a shell or a face.
bool is_made_of_faces(std::string_view type);

/// The label of each face is the id of the entity that it came from. One that cannot be read is a
/// fault.
Polyhedron read_faces(const Value& shape, const Context& context);

bool is_face_set(std::string_view type);

/// The label of each face is its number in the set.
Polyhedron read_face_set(const Value& face_set, const Context& context);

}  // namespace bspwalk::ifc
