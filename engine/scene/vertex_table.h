#pragma once

#include <vector>

#include "scene/mesh.h"

namespace bspwalk {

/// Collects vertices, giving one index to those that are alike in everything.
class VertexTable {
 public:
  Index add(const Vertex& vertex) {
    if (vertex.point >= newest_at_point_.size())
      newest_at_point_.resize(vertex.point + 1, no_index);
    Index& newest = newest_at_point_[vertex.point];
    // The search is bounded for the tip of a cone, where a miss only costs a duplicate.
    int tries = 16;
    for (Index i = newest; i != no_index && tries-- > 0; i = older_[i]) {
      if (vertices_[i] == vertex) return i;
    }
    older_.push_back(newest);
    vertices_.push_back(vertex);
    return newest = count_of(vertices_) - 1;
  }

  std::vector<Vertex> take() && { return std::move(vertices_); }

 private:
  std::vector<Vertex> vertices_;
  std::vector<Index> newest_at_point_;
  std::vector<Index> older_;
};

}  // namespace bspwalk
