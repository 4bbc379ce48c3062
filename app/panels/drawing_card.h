#pragma once

#include <string>

#include "session/drawing_preview.h"
#include "session/notices.h"
#include "ui/panel_image.h"

namespace bspwalk {

/// "Export a drawing": the choices, a preview, and the file.
class DrawingCard {
 public:
  /// Returns whether it stays open. `brief` needs only its model, settings and view.
  bool lay_out(DrawingPreview::Brief brief, Notices& notices);
  void close() { preview_.drop(); }
  bool is_busy() const { return preview_.running(); }

 private:
  void choices(bool is_orthographic);
  void preview(DrawingPreview::Brief brief, ImVec2 room);
  bool saving(Notices& notices);

  DrawingSettings settings_;
  std::string path_ = "drawing.pdf";
  DrawingPreview preview_;
  PanelImage image_;
};

}  // namespace bspwalk
