// The tables of a .bspw file. Only this knows both them and the structs of Mesh and Tree.

#pragma once

#include <functional>
#include <vector>

#include "bsp/tree.h"
#include "saved/sections.h"
#include "scene/scene.h"

namespace bspwalk::saved {

void write_geometry(SectionWriter& file, const Scene& scene, const Tree& tree);

/// Work that fills the scene's mesh and planes and the tree's nodes, mesh and height, and may run
/// in parallel. `scene` has its description. Each throws Error if a record is out of range.
std::vector<std::function<void()>> geometry_readers(const SectionReader& file, Scene& scene,
                                                    Tree& tree);

bool is_geometry(std::string_view tag);

}  // namespace bspwalk::saved
