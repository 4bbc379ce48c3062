#include "visibility/occlusion/outlines.h"

#include <algorithm>

#include "base/buckets.h"

namespace bspwalk {

Outlines::Outlines(const Tree& tree) : subtree_fragments_(tree.nodes.size()) {
  const Mesh& mesh = tree.mesh;
  edges_.reserve(
      std::ranges::count_if(mesh.corners, [](Corner corner) { return !corner.junction; }));
  starts_.reserve(mesh.polygons.size() + 1);
  for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
    starts_.push_back(count_of(edges_));
    for (const Corner& corner : mesh.corners_of(fragment)) {
      if (!corner.junction)
        edges_.push_back({mesh.vertices[corner.vertex].point, count_of(edges_)});
    }
  }
  starts_.push_back(count_of(edges_));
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
  // The part of an edge between two junctions, filed under its lower point.
  struct Stretch {
    Index higher_point;
    Index edge;
  };
  Buckets<Stretch> stretches(mesh.points.size(), [&](auto put) {
    Index edges_begun = 0;
    for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
      const auto corners = mesh.corners_of(fragment);
      for (std::size_t i = 0; i < corners.size(); ++i) {
        edges_begun += !corners[i].junction;
        const Index a = mesh.vertices[corners[i].vertex].point;
        const Index b = mesh.vertices[corners[i + 1 == corners.size() ? 0 : i + 1].vertex].point;
        put(std::min(a, b), Stretch{std::max(a, b), edges_begun - 1});
      }
    }
  });
  for (Index point = 0; point < count_of(mesh.points); ++point) {
    const std::span<Stretch> here = stretches[point];
    std::ranges::sort(here, {}, &Stretch::higher_point);
    for (std::size_t i = 1; i < here.size(); ++i) {
      if (here[i].higher_point != here[i - 1].higher_point) continue;
      const Index a = first_of_seam(here[i - 1].edge);
      const Index b = first_of_seam(here[i].edge);
      edges_[std::max(a, b)].seam = std::min(a, b);
    }
  }
  for (Edge& edge : edges_) edge.seam = edges_[edge.seam].seam;
}

}  // namespace bspwalk
