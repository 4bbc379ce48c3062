#pragma once

#include "core/model_outline.h"
#include "ui/pen.h"

namespace bspwalk {

/// Shows a model that is on its way. Dragging turns it.
class OutlineView {
 public:
  /// Fills an empty window, under the cards.
  void fill_window(const ModelOutline& outline);
  /// As an item of the current card.
  void add_to_card(const ModelOutline& outline);

 private:
  void turn();
  void draw(ImDrawList& list, const ModelOutline& outline, const Rect& area, float opacity) const;

  Point2 degrees_{-35, -27};  ///< The bearing and the pitch of the line of sight.
};

}  // namespace bspwalk
