#pragma once

#include <memory>
#include <optional>

#include "session/floor_plans.h"
#include "ui/panel_image.h"

namespace bspwalk {

/// The plan in the corner, with the choice of storey and the doll's house.
class PlanCard {
 public:
  /// `plans` must have a storey. Returns the place on a floor that is clicked, if any.
  std::optional<Point> lay_out(const FloorPlans& plans, const Surroundings& around,
                               const View& view, Navigation navigation, Vector north,
                               std::optional<std::size_t>& dolls_house);
  /// For a frame in which it is not shown.
  void hide() { eye_storey_.reset(); }

 private:
  void choose_storey(std::size_t count, std::optional<std::size_t>& dolls_house);
  /// `eye` is null if it is on another storey.
  std::optional<Point> show_plan(const View* eye, bool is_walking);

  std::size_t storey_ = 0;
  std::optional<std::size_t> eye_storey_;  ///< The plan follows the eye when this changes.
  std::shared_ptr<const FloorPlan> plan_;  ///< What the image holds.
  PanelImage image_;
};

}  // namespace bspwalk
