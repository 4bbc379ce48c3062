#include "session/drawing_preview.h"

#include "core/paper_fonts.h"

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
    const Model& model = *brief.model;
    Draft draft{brief.is_set ? draw_set(model, brief.settings, brief.drawing, brief.views,
                                        brief.resolution, progress)
                             : std::vector{draw_model(model, brief.settings, brief.drawing,
                                                      brief.view, brief.resolution, progress)}};
    for (const lines::SheetDrawing& sheet : draft.sheets) {
      progress.throw_if_cancelled();
      draft.previews.push_back(lines::rasterise(sheet, brief.preview_width, paper_fonts()));
    }
    return draft;
  });
  return false;
}

void DrawingPreview::drop() {
  job_.reset();
  brief_.reset();
  draft_.reset();
}

}  // namespace bspwalk
