#pragma once

#include <imgui.h>

#include "geometry/point.h"

namespace bspwalk {

namespace theme {

// Blue and orange are Okabe and Ito's, which stay apart for colour-blind viewers.
inline constexpr ImU32 accent = IM_COL32(86, 180, 233, 255);
inline constexpr ImU32 attention = IM_COL32(240, 170, 40, 255);
inline constexpr ImU32 text = IM_COL32(232, 236, 242, 255);
inline constexpr ImU32 muted = IM_COL32(156, 166, 181, 255);
inline constexpr ImU32 surface = IM_COL32(23, 27, 34, 246);
inline constexpr ImU32 well = IM_COL32(40, 46, 57, 255);
inline constexpr ImU32 raised = IM_COL32(58, 67, 82, 255);
inline constexpr ImU32 selected = IM_COL32(24, 98, 150, 255);
/// The window's colour while it has no model.
inline constexpr glm::vec3 backdrop{0.16F, 0.18F, 0.22F};

inline constexpr float text_size = 16;  ///< In the window's units, before scaling.
ImFont* heading_font();
/// For words that are read from across a room.
ImFont* large_font();
inline constexpr float large_font_scale = 1.25F;

}  // namespace theme

/// Sets the style. `scale` enlarges everything. Call it between frames.
void apply_theme(float scale);

/// A length in heights of the text, so that layout follows the scale.
inline float em(float count) {
  return count * ImGui::GetFontSize();
}

}  // namespace bspwalk
