#pragma once

#include "import/gltf/accessor.h"

namespace bspwalk::gltf {

/// `packing` is a buffer view's meshopt extension. The second version of its codec is newer than
/// Debian's library.
bool can_unpack_meshopt(const Json& packing, std::string_view bytes);
/// Throws Error with the cause.
std::string unpack_meshopt(const Json& packing, std::string_view bytes);

/// A primitive's arrays.
struct Arrays {
  std::map<std::string, Accessor> attributes;
  std::optional<Accessor> indices;
};

/// Those that its KHR_draco_mesh_compression holds. Throws Error with the cause.
Arrays unpack_draco(Document& document, const Json& primitive);

}  // namespace bspwalk::gltf
