#pragma once

#include <span>
#include <vector>

#include "gl/objects.h"
#include "visibility/strokes.h"

namespace bspwalk::gl {

/// The corners of the triangles of a frame that needs edges or ranks, for surface.vert.
///
/// An edge goes in beside its polygon, as two triangles. So whatever is painted over the polygon
/// hides its edges too, with no depth test.
class VertexStream {
 public:
  VertexStream();

  /// Puts the polygons on the device, and returns how many triangles they make.
  std::size_t send(const Mesh& mesh, std::span<const Index> polygons, Strokes strokes);
  void bind() const { glBindVertexArray(layout_); }

 private:
  struct Entry {
    Index vertex;
    Index far_end;  ///< Of an edge.
    /// From the top: two bits for the kind of edge, or 0 for a fill; two for the corner of its
    /// quad; and the rank, which is the place of the polygon in its list.
    Index tag;
  };
  void add_edges(std::span<const Corner> corners, Strokes strokes, Index rank);

  std::vector<Entry> entries_;
  Buffer buffer_;
  VertexArray layout_;
};

}  // namespace bspwalk::gl
