#include "session/drawing_preview.h"

namespace bspwalk {

bool DrawingPreview::update(const Brief& brief) {
  if (running()) {
    if (brief != brief_) job_->cancel();
    if (job_->is_under_way()) return false;
    try {
      draft_ = job_->take();
      if (brief == brief_) return true;
    } catch (const Cancelled&) {
      brief_.reset();
    }
  }
  if (brief == brief_) return false;
  brief_ = brief;
  job_.emplace([brief](Progress& progress) {
    SheetDrawing drawn = draw_model(*brief.model, brief.settings, brief.drawing, brief.view,
                                    brief.resolution, progress);
    const glm::ivec2 size(
        brief.preview_width,
        std::max(brief.preview_width * brief.resolution.y / brief.resolution.x, 1));
    Image preview = lines::rasterise(drawn.drawing, drawn.sheet, size);
    return Draft{std::move(drawn), std::move(preview)};
  });
  return false;
}

void DrawingPreview::drop() {
  job_.reset();
  brief_.reset();
  draft_.reset();
}

}  // namespace bspwalk
