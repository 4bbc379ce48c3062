#pragma once

#include "teach/tools/card_parts.h"
#include "teach/tools/marks.h"
#include "teach/tools/node_parts.h"
#include "teach/tools/tools.h"
#include "ui/widgets.h"

namespace bspwalk {

/// The open tool's card at the left of `area`, which is in the window's units, and its tree along
/// the bottom if it has one. Returns the rest, for the picture.
Rect tool_card(Tools& tools, Settings& settings, Rect area, bool thick_lines);

// Each tool fills its card and draws on the picture. They are shown only with a frame of their own.
void traversal_card(Tools& tools, Settings& settings, Overlay& overlay);
void stepper_card(Tools& tools, Overlay& overlay);
void frozen_eye_card(Tools& tools, Settings& settings, Overlay& overlay);
void side_by_side_card(Tools& tools, Overlay& overlay);

// The traversal's three modes.
void painting_card(Tools& tools, Overlay& overlay);
void recursion_card(Tools& tools, Settings& settings, Overlay& overlay);
void sides_card(Tools& tools, Overlay& overlay);

// What lies under the picture. Each takes a rectangle of `size` at the cursor.
void traversal_tree(Tools& tools, Point2 size);
void growing_tree(Tools& tools, Point2 size);
/// The present node's plane seen edge on, with the eye, which can be dragged.
void side_test(Tools& tools, Point2 size);

}  // namespace bspwalk
