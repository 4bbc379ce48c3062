#pragma once

#include "import/placed/placed_model.h"

namespace bspwalk::gltf {

/// Whether the bytes of a .gltf or .glb file are of version 1, which `read` does not take.
bool is_version_1(std::string_view bytes);

/// Reads glTF 2, as JSON or binary. Throws Error with the cause.
PlacedModel read(std::string&& bytes, const ReadNamedFile& read_named);

}  // namespace bspwalk::gltf
