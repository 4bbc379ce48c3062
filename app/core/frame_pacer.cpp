#include "core/frame_pacer.h"

#include "core/frame_look.h"
#include "gl/device.h"

namespace bspwalk {

FramePacer::FramePacer(bool uses_gl)
    : is_software_(!uses_gl || gl::device().is_software), choice_(is_software_) {
  if (uses_gl) timer_.emplace();
}

void FramePacer::sort(Sorter& sorter, const Frame& frame) {
  collect();
  const Stopwatch whole_time;
  const bool may_cull = sorter.culls_hidden(frame.options);
  cost_ = {.was_chosen = may_cull && !frame.must_cull && !frame.inspection};
  Stopwatch stopwatch;
  if (frame.inspection || (may_cull && frame.must_cull)) {
    sorter.sort(frame.frustum, frame.options, frame.samples, frame.inspection);
  } else if (!may_cull || !sort_culled(sorter, frame)) {
    stopwatch = {};
    DrawOptions options = frame.options;
    options.occlusion = false;
    // The scan-line renderer reads polygons.
    if (frame.may_keep && uses_gl() && may_be_kept(options, frame.look)) {
      sorter.sort_kept(frame.frustum, options, frame.look);
    } else {
      sorter.sort(frame.frustum, options, frame.samples);
    }
  }
  cost_.cpu_ms = stopwatch.milliseconds();
  sort_ms_ = whole_time.milliseconds();
}

bool FramePacer::sort_culled(Sorter& sorter, const Frame& frame) {
  if (!choice_.next()) return false;
  cost_.culled = sorter.sort_within(choice_.most_ms(), frame.frustum, frame.options, frame.samples);
  cost_.work_saved = sorter.list().work_saved;
  if (!cost_.culled) choice_.give_up();
  return cost_.culled;
}

void FramePacer::begin_drawing() {
  drawing_ = {};
  if (timer_) timer_->begin();
}

void FramePacer::end_drawing(gl::Renderer::Upload upload) {
  upload_ = upload;
  // A software device's time has the upload in it.
  if (!is_software_) cost_.cpu_ms += upload.ms;
  if (timer_) return timer_->end(cost_);
  cost_.device_ms = drawing_.milliseconds();
  take(cost_);
}

void FramePacer::collect() {
  if (!timer_) return;
  while (const std::optional<FrameCost> frame = timer_->take()) take(*frame);
}

void FramePacer::take(const FrameCost& frame) {
  frame_ms_ = frame.cpu_ms + frame.device_ms;
  if (frame.was_chosen) choice_.record(frame);
}

}  // namespace bspwalk
