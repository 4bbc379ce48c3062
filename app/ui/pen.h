#pragma once

#include <imgui.h>

#include <span>

#include "geometry/point.h"

// What drawing on Dear ImGui's lists takes. Places are in the window's units.
namespace bspwalk {

struct Rect {
  Point2 low;  ///< Top left.
  Point2 high;

  Point2 size() const { return high - low; }
};

inline ImVec2 to_imgui(Point2 place) {
  return {static_cast<float>(place.x), static_cast<float>(place.y)};
}
inline Point2 from_imgui(ImVec2 place) {
  return {place.x, place.y};
}

/// Where the next item goes.
inline Point2 cursor_place() {
  return from_imgui(ImGui::GetCursorScreenPos());
}
inline Point2 pointer_place() {
  return from_imgui(ImGui::GetMousePos());
}

inline ImU32 faded(ImU32 color, float opacity) {
  return (color & ~IM_COL32_A_MASK) | static_cast<ImU32>(255 * opacity) << IM_COL32_A_SHIFT;
}

/// With hard edges: Dear ImGui's soft ones depend on the winding, and shoot out of sharp corners.
inline void fill_convex(ImDrawList& list, std::span<const Point2> corners, ImU32 color) {
  const ImDrawListFlags flags = list.Flags;
  list.Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (const Point2 corner : corners) list.PathLineTo(to_imgui(corner));
  list.PathFillConvex(color);
  list.Flags = flags;
}

}  // namespace bspwalk
