#pragma once

#include "teach/lessons/guide.h"
#include "ui/pen.h"

namespace bspwalk {

/// The open lesson's card along the bottom of `area`, and its figure. Returns the rest of `area`.
Rect lesson_card(Guide& guide, Rect area, bool& presentation);

}  // namespace bspwalk
