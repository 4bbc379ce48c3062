#pragma once

#include <array>

#include "scene/mesh.h"

namespace bspwalk {

/// Three vertices, and the weights that mix their attributes.
struct Blend {
  std::array<Index, 3> vertices;
  Vector weights;
};

/// The blend at a point of a polygon: that of the triangle which holds it.
Blend blend_at(const Mesh& mesh, Index polygon, Point point);

/// The attributes that it comes to. The vertex has no point yet.
Vertex blended_vertex(const Mesh& mesh, const Blend& blend);

}  // namespace bspwalk
