#pragma once

#include <vector>

#include "geometry/box.h"
#include "geometry/frustum.h"
#include "gl/objects.h"
#include "gl/program.h"
#include "scene/mesh.h"
#include "scene/world.h"

namespace bspwalk::gl {

struct GridPoint {
  glm::ivec3 cell;
  glm::vec3 fraction;
};

struct DeviceVertex {
  GridPoint position;
  glm::vec3 normal;
  glm::vec2 uv;
  VertexColor color;
  Index part;
};

/// A mesh's vertices on the device.
///
/// A position is a whole number of grid cells plus a fraction. The shader takes the eye's cell off
/// in integers, so what is near the eye keeps its precision however large the scene is.
class Vertices {
 public:
  Vertices(const Mesh& mesh, const Box& bounds, const World& world);

  /// Takes over the vertices that `mesh` has beyond those of the mesh that this was made from.
  void update_added(const Mesh& mesh);

  /// Binds the vertices, and sets the program's camera. Without a depth buffer, depth serves only
  /// to clip at the near plane.
  void bind(const Program& program, const Frustum& frustum, bool for_depth_buffer) const;

 private:
  void write(const Mesh& mesh, std::size_t first);

  std::size_t fixed_count_;
  std::size_t capacity_ = 0;
  Box bounds_;
  double clearance_;  ///< A depth buffer's near plane: the furthest that loses next to nothing.
  double cell_size_;
  std::vector<DeviceVertex> block_{4096};  ///< On their way to the buffer.
  Buffer buffer_;
  VertexArray layout_;
};

}  // namespace bspwalk::gl
