#pragma once

#include <optional>
#include <span>
#include <vector>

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

  const Painter& painter() const { return *painter_; }
  /// For painting in other ways. The next update paints afresh.
  Painter& lend_painter() {
    painted_.reset();
    return *painter_;
  }
  /// The milliseconds that the latest frames took to sort and paint, oldest first.
  std::span<const float> frame_times() const { return frame_times_; }
  static constexpr std::size_t frames_timed = 90;

  float line_scale = 1;  ///< Multiplies the width of lines.

 private:
  std::unique_ptr<Painter> painter_;
  std::optional<Mover> mover_;
  std::optional<Subject> painted_;
  std::vector<float> frame_times_;
};

}  // namespace bspwalk
