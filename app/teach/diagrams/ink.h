#pragma once

#include <imgui.h>

#include <bit>

#include "core/cell_tint.h"

/// Each has one meaning, and the lessons' scenes use none of them. They differ in lightness as well
/// as in hue, so they stay apart for colour-blind viewers.
namespace bspwalk::ink {

inline const ImU32 front = std::bit_cast<ImU32>(front_tint);
inline const ImU32 back = std::bit_cast<ImU32>(back_tint);
inline constexpr ImU32 eye = IM_COL32(240, 228, 66, 255);
inline constexpr ImU32 cut = IM_COL32(255, 130, 0, 255);       ///< As split edges are drawn.
inline constexpr ImU32 chosen = IM_COL32(255, 255, 255, 255);  ///< What the step is about.
inline constexpr ImU32 dark = IM_COL32(16, 19, 24, 255);
inline constexpr ImU32 paper = IM_COL32(31, 36, 45, 255);  ///< Under a plan.

inline ImU32 of_side(bool in_front) {
  return in_front ? front : back;
}

}  // namespace bspwalk::ink
