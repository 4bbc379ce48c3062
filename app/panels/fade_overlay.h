#pragma once

#include <optional>

#include "core/canvas.h"
#include "core/journey.h"
#include "session/viewport.h"
#include "ui/panel_image.h"

namespace bspwalk {

/// Lays a tour's afterimage over the picture, beneath the panels.
class FadeOverlay {
 public:
  /// Call in each frame, before the canvas is brought up to date. It paints on the canvas only
  /// when the afterimage is a new one.
  void paint(const std::optional<Afterimage>& afterimage, Settings settings, glm::ivec2 resolution,
             Canvas& canvas);
  void lay_out(const Afterimage& afterimage, const Viewport& viewport) const;

 private:
  std::optional<Canvas::Subject> painted_;
  PanelImage image_;
};

}  // namespace bspwalk
