#pragma once

#include "panels/cut_overlay.h"
#include "panels/drawing_card.h"
#include "panels/file_picker.h"
#include "panels/moving_map.h"
#include "panels/outline_view.h"
#include "panels/plan_card.h"
#include "panels/publish_card.h"
#include "viewer/app.h"

namespace bspwalk {

/// All that is drawn over the picture: it gives each panel its state, and acts on what comes back.
class Layout {
 public:
  explicit Layout(App& app) : app_(app) {}

  /// Call once in each of Dear ImGui's frames. It also sets the session's viewport.
  void lay_out();
  /// Whether a panel is waiting for work on another thread.
  bool is_busy() const {
    return drawing_card_.is_busy() || publish_card_.is_busy() || moving_map_.is_busy();
  }

 private:
  void model_panels(Settings& settings, bool shows_panel);
  void inspection(Settings& settings);
  void floor_plan();
  void instruments(bool shows_panel);
  void status_cards();
  void welcome();
  void modal_cards();

  App& app_;
  Session& session_ = app_.session;
  Shown& shown_ = app_.shown;
  CutOverlay cut_overlay_;
  DrawingCard drawing_card_;
  FilePicker file_picker_;
  MovingMap moving_map_;
  OutlineView outline_view_;
  PlanCard plan_card_;
  PublishCard publish_card_;
};

inline constexpr float side_panel_width = 17;  ///< In heights of the text.

void menu_bar(App& app);
/// Needs a model. Returns whether the cuts are being worked on, and so should have their handles.
bool side_panel(Session& session, Settings& settings, const Canvas& canvas,
                std::map<std::string, bool>& open_sections);

}  // namespace bspwalk
