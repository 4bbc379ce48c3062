#pragma once

#include <tuple>
#include <vector>

#include "geometry/frustum.h"
#include "visibility/draw_list.h"

namespace bspwalk {

/// The baseline: the unsplit model as an engine with a z-buffer holds it. One static index buffer
/// is divided into spatial chunks, and a frame draws those in the frustum.
class ZBufferChunks {
 public:
  explicit ZBufferChunks(const Scene& scene);

  /// Fills `list.chunks` and `list.polygons`: opaque chunks nearest first, then masks likewise,
  /// then glass in the file's order.
  void list(const Frustum& frustum, DrawList& list);

 private:
  void divide(const Mesh& mesh, std::span<Index> polygons, Chunk kind);

  std::vector<Index> polygons_;  ///< In the order of the index buffer.
  std::vector<Chunk> chunks_;
  std::vector<std::tuple<Alpha, bool, double, Index>> in_view_;
};

}  // namespace bspwalk
