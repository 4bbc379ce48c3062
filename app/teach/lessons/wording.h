#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <string>
#include <string_view>

#include "teach/lessons/exhibit.h"
#include "teach/lessons/lesson.h"
#include "ui/widgets.h"

// What the lessons' words are made with.
namespace bspwalk {

using ui::counted;

inline constexpr const char* screens = "screens,muted=1";

/// In the left picture of two side by side, or in the right.
inline std::string wrong_pixels(const Exhibit& exhibit, std::size_t side = 0) {
  return counted(exhibit.tools.side_by_side.wrong_pixels[side], "wrong pixel");
}

inline const TreeStats& stats_of(const Exhibit& exhibit) {
  return exhibit.model.stats;
}

/// How many of the stepper's present polygons are on this side of its plane.
inline std::size_t on_side(const Exhibit& exhibit, Side side) {
  return std::ranges::count(exhibit.tools.build_steps().round().sides, side);
}

}  // namespace bspwalk
