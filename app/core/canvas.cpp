#include "core/canvas.h"

#include <utility>

namespace bspwalk {

void Canvas::load(std::shared_ptr<PaintSupplies> supplies, bool may_refuse) {
  auto painter = std::make_unique<Painter>(std::move(supplies));
  if (may_refuse) painter->upload();
  painter->waits_for_light = false;
  painter_ = std::move(painter);
  is_first_ = true;
  mover_.reset();
  forget();
  frame_times_.clear();
}

void Canvas::set_mover(const std::optional<Mover>& mover) {
  if (mover == mover_) return;
  mover_ = mover;
  painter_->set_movers(mover_ ? std::span(&*mover_, 1) : std::span<Mover>());
  forget();
}

bool Canvas::update(const View& view, Settings settings, glm::ivec2 resolution,
                    const std::optional<Excerpt>& excerpt) {
  settings.look.line_width *= line_scale;
  // A model's first picture does not wait for its light.
  if (std::exchange(is_first_, false))
    settings.look.shadows = settings.look.ambient_occlusion = false;
  Subject subject{view, settings, resolution, excerpt};
  // The device finishes a frame while the next is being made, so its time comes late.
  if (!frame_times_.empty()) frame_times_.back() = static_cast<float>(painter_->measure_frame());
  if (painted_ == subject) return false;
  forget();
  painter_->set_excerpt(excerpt);
  painter_->paint(view, settings, resolution);
  if (frame_times_.size() == frames_timed) frame_times_.erase(frame_times_.begin());
  frame_times_.push_back(static_cast<float>(painter_->measure_frame()));
  painted_ = std::move(subject);
  is_settling_ = painter_->can_be_refined();
  since_painted_ = {};
  return true;
}

void Canvas::forget() {
  painted_.reset();
  if (tracing_) tracing_->cancel();
}

bool Canvas::settle() {
  constexpr double seconds_of_rest = 0.15;
  if (!is_settling() || since_painted_.seconds() < seconds_of_rest) return false;
  if (tracing() && !tracing_->is_under_way()) {
    finish();
    return true;
  }
  if (!tracing()) begin_tracing();
  return false;
}

// If this or `finish` fails, the moving frame stays.
void Canvas::begin_tracing() {
  is_settling_ = false;
  tracing_.emplace(painter_->begin_still());
  is_settling_ = true;
}

void Canvas::finish() {
  if (!is_settling()) return;
  if (!tracing()) begin_tracing();
  is_settling_ = false;
  painter_->finish_still(tracing_->take());
}

}  // namespace bspwalk
