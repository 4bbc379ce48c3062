#pragma once

#include <memory>
#include <optional>

#include "panels/panel_image.h"
#include "viewer/workspace.h"

namespace bspwalk {

/// The plan in the corner, with the choice of storey and the doll's house.
class PlanCard {
 public:
  void lay_out(Workspace& workspace);

 private:
  void choose_storey(Workspace& workspace);
  void show_plan(Workspace& workspace, bool with_eye);

  std::size_t storey_ = 0;
  std::optional<std::size_t> eye_storey_;  ///< The plan follows the eye when this changes.
  std::shared_ptr<const FloorPlan> plan_;  ///< What the image holds.
  PanelImage image_;
};

}  // namespace bspwalk
