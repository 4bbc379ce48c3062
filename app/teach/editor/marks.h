#pragma once

#include <string_view>

#include "bsp2d/sketch.h"
#include "ui/pen.h"
#include "ui/theme.h"

/// The marks that the plan, the tree and the lists share.
namespace bspwalk::editor {

inline constexpr ImU32 paper = IM_COL32(31, 36, 45, 255);

/// That of its wall.
ImU32 color_of(const Segment& segment);

void centred_text(Point2 centre, std::string_view words, ImU32 color);
/// The size of the mark of a piece or an area that has this label.
Point2 mark_size(std::string_view label);
/// A round mark in the segment's colour.
void piece_mark(Point2 centre, std::string_view label, const Segment& segment);
/// A square mark, lit if the eye is in the area.
void area_mark(Point2 centre, std::string_view label, bool holds_eye);

bool button(const char* name, bool enabled, std::string_view explanation, float width = 0);

}  // namespace bspwalk::editor
