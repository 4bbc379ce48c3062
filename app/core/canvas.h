#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/job.h"
#include "base/stopwatch.h"
#include "core/painter.h"

namespace bspwalk {

/// The picture of the open model, painted again only when it would differ. It needs an OpenGL
/// context.
class Canvas {
 public:
  /// All that decides a picture.
  struct Subject {
    View view;
    Settings settings;
    glm::ivec2 resolution;
    std::optional<Excerpt> excerpt;
    bool operator==(const Subject&) const = default;
  };

  /// Changes to another model. What follows needs one. If it `may_refuse` a model for which the
  /// device has no room, it throws Error and keeps the old; otherwise `update` will throw.
  void load(std::shared_ptr<PaintSupplies> supplies, bool may_refuse = false);

  void set_mover(const std::optional<Mover>& mover);
  /// Returns whether it had to paint.
  bool update(const View& view, Settings settings, glm::ivec2 resolution,
              const std::optional<Excerpt>& excerpt = {});
  /// Call for as long as the picture stays as it is. Once it has rested, its light is traced in the
  /// background, and it is painted again as a still. Returns whether it was.
  bool settle();
  /// The same, at once.
  void finish();
  /// Whether `settle` has more to do.
  bool is_settling() const { return is_settling_ && painted_; }
  /// Null unless rays are being traced.
  const Progress* tracing() const {
    return tracing_ && tracing_->is_awaited() ? &tracing_->progress() : nullptr;
  }

  const Painter& painter() const { return *painter_; }
  /// For painting in other ways. The next update paints afresh.
  Painter& lend_painter() {
    forget();
    return *painter_;
  }
  /// The milliseconds that the latest frames took to sort and paint, oldest first.
  std::span<const float> frame_times() const { return frame_times_; }
  static constexpr std::size_t frames_timed = 90;

  float line_scale = 1;  ///< Multiplies the width of lines.

 private:
  void forget();
  void begin_tracing();

  std::unique_ptr<Painter> painter_;
  std::optional<Mover> mover_;
  std::optional<Subject> painted_;
  std::vector<float> frame_times_;
  bool is_first_ = true;
  bool is_settling_ = false;
  Stopwatch since_painted_;
  std::optional<Job<TracedLight>> tracing_;
};

}  // namespace bspwalk
