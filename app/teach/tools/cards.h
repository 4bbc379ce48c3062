#pragma once

#include "teach/tools/card_parts.h"
#include "teach/tools/marks.h"
#include "teach/tools/tools.h"
#include "ui/widgets.h"

namespace bspwalk {

/// The open tool's card at the left of `area`, which is in the window's units. Returns the rest of
/// that, for the picture.
Rect tool_card(Tools& tools, Settings& settings, Rect area, bool thick_lines);

// Each tool fills its card and draws on the picture. They are shown only with a frame of their own.
void scrubber_card(Tools& tools, Settings& settings, Overlay& overlay);
void tree_card(Tools& tools, Overlay& overlay);
void stepper_card(Tools& tools, Settings& settings, Overlay& overlay);
void frozen_eye_card(Tools& tools, Settings& settings, Overlay& overlay);
void side_by_side_card(Tools& tools, Overlay& overlay);

}  // namespace bspwalk
