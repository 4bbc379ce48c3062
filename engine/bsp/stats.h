#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk {

struct TreeStats {
  Index input_polygons = 0;   ///< The file's faces that have an area.
  Index input_triangles = 0;  ///< The same, unsplit, as triangles.
  Index fragments = 0;
  Index triangles = 0;  ///< As drawn, with T-junctions repaired.
  Index splits = 0;     ///< Fragments that the tree's planes added.
  Index nodes = 0;
  Index dividing_planes = 0;
  Index height = 0;
  double growth = 0;   ///< Fragments over input triangles.
  double balance = 0;  ///< The least mean depth that so many nodes can have, over the actual one.
  double area = 0;     ///< Of all fragments, in file units.
  std::size_t memory_bytes = 0;
  std::vector<Index> nodes_at_depth;  ///< The root is at depth 0.
};

/// The area takes the longest to find, and may be given.
TreeStats measure(const Scene& scene, const Tree& tree, std::optional<double> area = {});

}  // namespace bspwalk
