#include "gl/vertex_stream.h"

namespace bspwalk::gl {

VertexStream::VertexStream() {
  glBindVertexArray(layout_);
  glBindBuffer(GL_ARRAY_BUFFER, buffer_);
  glVertexAttribIPointer(0, 3, GL_UNSIGNED_INT, sizeof(Entry), nullptr);
  glEnableVertexAttribArray(0);
}

std::size_t VertexStream::send(const Mesh& mesh, std::span<const Index> polygons, Strokes strokes) {
  entries_.clear();
  entries_.reserve(3 * mesh.triangle_count() + (strokes.any_edges() ? 6 * mesh.corners.size() : 0));
  for (Index rank = 0; rank < count_of(polygons); ++rank) {
    const auto corners = mesh.corners_of(polygons[rank]);
    if (strokes.edges_first) add_edges(corners, strokes, rank);
    if (strokes.fill) {
      for (const Index vertex : mesh.triangles_of(polygons[rank]))
        entries_.push_back({vertex, 0, rank});
    }
    if (!strokes.edges_first) add_edges(corners, strokes, rank);
  }
  upload(GL_ARRAY_BUFFER, buffer_, entries_, GL_STREAM_DRAW);
  return entries_.size() / 3;
}

void VertexStream::add_edges(std::span<const Corner> corners, Strokes strokes, Index rank) {
  strokes.for_each_edge(corners, [&](EdgeKind kind, Index from, Index to) {
    const Index code = kind == EdgeKind::section ? 3 : kind == EdgeKind::split ? 2 : 1;
    for (const Index corner : {0, 1, 2, 2, 1, 3}) {
      entries_.push_back({from, to, code << 30 | corner << 28 | rank});
    }
  });
}

}  // namespace bspwalk::gl
