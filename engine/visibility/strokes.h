#pragma once

#include <span>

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
