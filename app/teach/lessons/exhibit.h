#pragma once

#include "teach/editor/plan_editor.h"
#include "teach/tools/tools.h"

namespace bspwalk {

/// What is on show, for a lesson's step to take its words and figures from.
struct Exhibit {
  const Model& model;
  Frustum frustum;
  const Painter& painter;  ///< It holds the step's frame.
  Tools& tools;
  PlanEditor& editor;
};

}  // namespace bspwalk
