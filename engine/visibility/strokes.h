#pragma once

#include <span>
#include <vector>

#include "appearance/look.h"
#include "visibility/draw_list.h"

namespace bspwalk {

/// What a renderer draws of each polygon.
struct Strokes {
  bool fill = true;
  bool original_edges = false;
  bool soft_edges = false;
  bool split_edges = false;
  bool section_edges = false;
  bool edges_first = false;  ///< For front to back, where the first layer is the one that stays.

  bool any_edges() const { return original_edges || split_edges || section_edges; }
  bool shows(EdgeKind kind) const {
    return (kind == EdgeKind::original && original_edges) ||
           (kind == EdgeKind::soft && soft_edges) || (kind == EdgeKind::split && split_edges) ||
           (kind == EdgeKind::section && section_edges);
  }

  /// Calls `visit(kind, from, to)` with the vertices of each edge that is shown. An edge runs on
  /// through its junctions.
  template <class Visit>
  void for_each_edge(std::span<const Corner> corners, Visit visit) const {
    const std::size_t n = corners.size();
    for (std::size_t step = 0; step < n; ++step) {
      // Where two inks meet, the same one must end up on top in both directions.
      const std::size_t i = edges_first ? n - 1 - step : step;
      if (corners[i].junction || !shows(corners[i].edge)) continue;
      std::size_t end = (i + 1) % n;
      while (corners[end].junction) end = (end + 1) % n;
      visit(corners[i].edge, corners[i].vertex, corners[end].vertex);
    }
  }

  /// Writes the corners of a polygon's triangles, and returns their end.
  ///
  /// An edge goes in beside its polygon, as two triangles. So whatever is painted over the polygon
  /// hides its edges too, with no depth test. From the top, a corner has two bits for the kind of
  /// edge, or 0 for a fill; two for its place in the edge's quad; and its vertex. An edge's corners
  /// are at its two ends by turns.
  Index* write(const Mesh& mesh, Index polygon, Index* out) const {
    const auto write_edge = [&](EdgeKind kind, Index from, Index to) {
      const Index code = kind == EdgeKind::section ? 3 : kind == EdgeKind::split ? 2 : 1;
      for (const Index corner : {0, 2, 1, 2, 1, 3})
        *out++ = code << 30 | corner << 28 | (corner < 2 ? from : to);
    };
    if (any_edges() && edges_first) for_each_edge(mesh.corners_of(polygon), write_edge);
    if (fill) {
      for (const Index vertex : mesh.triangles_of(polygon)) *out++ = vertex;
    }
    if (any_edges() && !edges_first) for_each_edge(mesh.corners_of(polygon), write_edge);
    return out;
  }
  /// How many it would write.
  Index size_of(const Mesh& mesh, Index polygon) const {
    Index size = fill ? count_of(mesh.triangles_of(polygon)) : 0;
    if (!any_edges()) return size;
    for (const Corner& corner : mesh.corners_of(polygon))
      size += !corner.junction && shows(corner.edge) ? 6 : 0;
    return size;
  }
  /// Writes them at the end of `corners`, and returns how many.
  Index append(const Mesh& mesh, Index polygon, std::vector<Index>& corners) const {
    const Index size = size_of(mesh, polygon);
    corners.resize(corners.size() + size);
    write(mesh, polygon, corners.data() + corners.size() - size);
    return size;
  }

  bool operator==(const Strokes&) const = default;
};

inline Strokes strokes_for(const Look& look, const DrawList& list) {
  if (look.shading == Shading::overdraw) return {};
  const bool all_edges = look.split_edges || is_line_art(look.shading);
  return {.fill = look.shading != Shading::wireframe,
          .original_edges = all_edges || (list.xray > 0 && is_lit(look.shading)),
          .soft_edges = all_edges,
          .split_edges = look.split_edges,
          .section_edges = list.has_section,
          .edges_first = list.options.order == Order::front_to_back};
}

}  // namespace bspwalk
