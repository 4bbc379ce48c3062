// A scene with its tree in a tenth of the bytes of a .bspw file, for a published page. It is no
// stored format, since each page carries the code that reads it.

#pragma once

#include <string>
#include <string_view>

#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk::packed {

/// The bytes are made to be deflated. They hold no texture's pixels, and no point or vertex that no
/// polygon uses.
std::string pack(const Scene& scene, const Tree& tree);

/// The same polygons, nodes and fragments, in the same order. Points have moved by up to two steps
/// of a fine grid, and the tolerances have grown to allow for that. `bytes` are trusted.
void unpack(std::string_view bytes, Scene& scene, Tree& tree);

}  // namespace bspwalk::packed
