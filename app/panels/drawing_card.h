#pragma once

#include <string>

#include "session/drawing_preview.h"
#include "session/notices.h"
#include "ui/panel_image.h"

namespace bspwalk {

/// "Export a drawing": the choices, a preview, and the file.
class DrawingCard {
 public:
  /// Returns whether it stays open. `brief` needs only its model, settings and views.
  bool lay_out(DrawingPreview::Brief brief, Notices& notices);
  void close() {
    preview_.drop();
    page_ = 0;
  }
  bool is_busy() const { return preview_.running(); }

 private:
  void choices(const DrawingPreview::Brief& brief);
  void page_buttons();
  void preview(DrawingPreview::Brief brief, ImVec2 room);
  bool saving(Notices& notices);

  DrawingSettings settings_;
  bool is_set_ = false;
  std::size_t page_ = 0;
  std::string path_ = "drawing.pdf";
  DrawingPreview preview_;
  PanelImage image_;
};

}  // namespace bspwalk
