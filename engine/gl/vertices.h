#pragma once

#include <vector>

#include "geometry/box.h"
#include "geometry/frustum.h"
#include "gl/objects.h"
#include "gl/program.h"
#include "gl/table.h"
#include "scene/mesh.h"
#include "scene/world.h"

namespace bspwalk::gl {

/// Four texels, as surface.vert reads them.
struct DeviceVertex {
  glm::ivec3 cell;
  Index part;
  alignas(16) glm::vec3 fraction;
  alignas(16) glm::vec3 normal;
  alignas(16) glm::vec2 uv;
  VertexColor color;
};
static_assert(sizeof(DeviceVertex) == 64);

/// A mesh's vertices on the device.
///
/// A position is a whole number of grid cells plus a fraction. The shader takes the eye's cell off
/// in integers, so what is near the eye keeps its precision however large the scene is.
class Vertices {
 public:
  /// `mesh` must outlive it.
  Vertices(const Mesh& mesh, const Box& bounds, const World& world);

  /// Takes over the vertices that `mesh` has beyond those of the mesh that this was made from. For
  /// a `pulled` program, that is into a table, which is a second copy and is made when first
  /// needed.
  void update(const Mesh& mesh, bool pulled);

  /// Binds the vertices, the table to texture unit 0, and sets the program's camera. Without a
  /// depth buffer, depth serves only to clip at the near plane.
  void bind(const Program& program, const Frustum& frustum, bool for_depth_buffer) const;
  double cell_size() const { return cell_size_; }
  /// How far beyond the near plane a parallel view's depth reaches 1.
  double depth_range(const Frustum& parallel) const;

 private:
  bool reserve_buffer(std::size_t count);
  void write(const Mesh& mesh, std::size_t first, bool pulled);

  const Mesh& fixed_;
  std::size_t capacity_ = 0;  ///< Of the buffer.
  Box bounds_;
  double clearance_;  ///< A depth buffer's near plane: the furthest that loses next to nothing.
  double cell_size_;
  std::vector<DeviceVertex> block_{4096};  ///< On their way to the device.
  Buffer buffer_;
  VertexArray layout_;
  Table table_{Table::Holds::integers};
};

}  // namespace bspwalk::gl
