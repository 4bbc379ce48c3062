#include "visibility/occlusion/outlines.h"

#include <algorithm>
#include <utility>

namespace bspwalk {

Outlines::Outlines(const Tree& tree) : subtree_fragments_(tree.nodes.size()) {
  const Mesh& mesh = tree.mesh;
  number_seams(mesh);

  for (Index i = count_of(tree.nodes); i-- > 0;) {
    const Node& node = tree.nodes[i];
    subtree_fragments_[i] = node.end_fragment - node.first_fragment;
    for (const Index child : {node.front, node.back}) {
      if (child != no_index) subtree_fragments_[i] += subtree_fragments_[child];
    }
  }
}

// Union-find, with `seam` as the link to an earlier edge.
Index Outlines::first_of_seam(Index edge) {
  while (edges_[edge].seam != edge) edge = edges_[edge].seam = edges_[edges_[edge].seam].seam;
  return edge;
}

void Outlines::number_seams(const Mesh& mesh) {
  // The part of an edge between two junctions, in a list that its lower point has, latest first.
  struct Stretch {
    Index higher_point;
    Index edge;
    Index next;
  };
  std::vector<Index> latest(mesh.points.size(), no_index);
  std::vector<Stretch> stretches;
  stretches.reserve(mesh.corners.size());
  const auto add_stretch = [&](Index low, Index high, Index edge) {
    // A seam that is missed only hides less, so the hub of a great fan is not searched through.
    constexpr int most_searched = 64;
    Index known = latest[low];
    for (int i = 0; i < most_searched && known != no_index; ++i, known = stretches[known].next) {
      if (stretches[known].higher_point != high) continue;
      const Index a = first_of_seam(stretches[known].edge);
      const Index b = first_of_seam(edge);
      edges_[std::max(a, b)].seam = std::min(a, b);
      return;
    }
    stretches.push_back({high, edge, std::exchange(latest[low], count_of(stretches))});
  };

  edges_.reserve(mesh.corners.size());
  starts_.reserve(mesh.polygons.size() + 1);
  for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
    starts_.push_back(count_of(edges_));
    const auto corners = mesh.corners_of(fragment);
    Index point = mesh.vertices[corners[0].vertex].point;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (!corners[i].junction) edges_.push_back({point, count_of(edges_)});
      const Index next = mesh.vertices[corners[i + 1 == corners.size() ? 0 : i + 1].vertex].point;
      add_stretch(std::min(point, next), std::max(point, next), count_of(edges_) - 1);
      point = next;
    }
  }
  starts_.push_back(count_of(edges_));
  for (Edge& edge : edges_) edge.seam = edges_[edge.seam].seam;
}

}  // namespace bspwalk
