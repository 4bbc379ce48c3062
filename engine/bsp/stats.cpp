#include "bsp/stats.h"

#include <bit>

namespace bspwalk {

TreeStats measure(const Scene& scene, const Tree& tree, std::optional<double> area) {
  TreeStats stats{
      .input_polygons = scene.face_count,
      .input_triangles = scene.mesh.triangle_count(),
      .fragments = count_of(tree.mesh.polygons),
      .triangles = tree.mesh.triangle_count(),
      .splits = count_of(tree.mesh.polygons) - count_of(scene.mesh.polygons),
      .nodes = count_of(tree.nodes),
      .height = tree.height,
      .area = area.value_or(0),
      .memory_bytes = tree.nodes.size() * sizeof(Node) + memory_bytes(tree.mesh),
      .nodes_at_depth = std::vector<Index>(tree.height),
  };
  stats.growth = static_cast<double>(stats.fragments) / stats.input_triangles;
  for (Index fragment = 0; !area && fragment < stats.fragments; ++fragment) {
    stats.area += area_of(tree.mesh, fragment);
  }

  std::vector<Index> depths(tree.nodes.size());
  double path_length = 0;
  double least_path_length = 0;
  for (Index i = 0; i < stats.nodes; ++i) {
    const Node& node = tree.nodes[i];
    stats.dividing_planes += node.is_dividing_plane();
    ++stats.nodes_at_depth[depths[i]];
    path_length += depths[i] + 1;
    least_path_length += std::bit_width(i + 1);
    for (const Index child : {node.front, node.back}) {
      if (child != no_index) depths[child] = depths[i] + 1;
    }
  }
  stats.balance = least_path_length / path_length;
  return stats;
}

}  // namespace bspwalk
