#pragma once

#include <optional>
#include <string>

#include "geometry/box.h"
#include "geometry/frustum.h"
#include "ui/pen.h"
#include "ui/theme.h"

// Marks on the picture, which fills the window. They go under the cards, and nothing hides them.
namespace bspwalk::marks {

/// In the window's units. Nothing for a point behind the eye.
std::optional<Point2> place_of(const Frustum& frustum, Point point);

void dot(const Frustum& frustum, Point point, bool square = false);
void caption(Point2 centre, const std::string& words);
/// Draws the part that is in view, and returns the middle of that.
std::optional<Point2> line(const Frustum& frustum, Point from, Point to,
                           ImU32 color = theme::attention, float weight = 1);
void box(const Frustum& frustum, const Box& box, ImU32 color);

}  // namespace bspwalk::marks
