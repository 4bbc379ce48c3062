#include "gl/frame_timer.h"

#include "gl/device.h"

namespace bspwalk::gl {

// Time stamps, since llvmpipe's GL_TIME_ELAPSED leaves out most of its work. A software device
// stamps the time when it rasterises, so the first stamp is sent ahead by itself.
void FrameTimer::begin() {
  if (is_full()) return;
  glQueryCounter(frames_[ended_ % frames_.size()].begin, GL_TIMESTAMP);
  if (device().is_software) glFlush();
}

void FrameTimer::end(const FrameCost& frame) {
  if (!is_full()) {
    Timed& timed = frames_[ended_++ % frames_.size()];
    glQueryCounter(timed.end, GL_TIMESTAMP);
    timed.frame = frame;
  }
  glFlush();
}

std::optional<FrameCost> FrameTimer::take() {
  if (taken_ == ended_) return std::nullopt;
  Timed& timed = frames_[taken_ % frames_.size()];
  GLint is_ready = 0;
  glGetQueryObjectiv(timed.end, GL_QUERY_RESULT_AVAILABLE, &is_ready);
  if (!is_ready) return std::nullopt;
  ++taken_;
  GLuint64 begin = 0;
  GLuint64 end = 0;
  glGetQueryObjectui64v(timed.begin, GL_QUERY_RESULT, &begin);
  glGetQueryObjectui64v(timed.end, GL_QUERY_RESULT, &end);
  timed.frame.device_ms = end > begin ? 1e-6 * static_cast<double>(end - begin) : 0;
  return timed.frame;
}

}  // namespace bspwalk::gl
