#include "core/canvas.h"

#include "base/stopwatch.h"
#include "gl/device.h"

namespace bspwalk {

void Canvas::load(std::shared_ptr<PaintSupplies> supplies, bool may_refuse) {
  auto painter = std::make_unique<Painter>(std::move(supplies));
  if (may_refuse) painter->upload();
  painter_ = std::move(painter);
  mover_.reset();
  painted_.reset();
  frame_times_.clear();
}

void Canvas::set_mover(const std::optional<Mover>& mover) {
  if (mover == mover_) return;
  mover_ = mover;
  painter_->set_movers(mover_ ? std::span(&*mover_, 1) : std::span<Mover>());
  painted_.reset();
}

bool Canvas::update(const View& view, Settings settings, glm::ivec2 resolution,
                    const std::optional<Excerpt>& excerpt) {
  settings.look.line_width *= line_scale;
  Subject subject{view, settings, resolution, excerpt};
  if (painted_ == subject) return false;
  painted_.reset();
  painter_->set_excerpt(excerpt);
  const Stopwatch stopwatch;
  painter_->paint(view, settings, resolution);
  gl::finish();
  if (frame_times_.size() == frames_timed) frame_times_.erase(frame_times_.begin());
  frame_times_.push_back(static_cast<float>(stopwatch.milliseconds()));
  painted_ = std::move(subject);
  return true;
}

}  // namespace bspwalk
