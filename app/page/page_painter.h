#pragma once

#include <cstdint>
#include <optional>

#include "core/quick_light.h"
#include "page/visit.h"

namespace bspwalk::page {

/// How much work a frame is worth.
enum class Effort : std::uint8_t {
  first,   ///< Plainly lit and with no antialiasing, to be soon.
  moving,  ///< With such light as is ready.
  still,   ///< With the best that there is.
};

/// Paints a visit with the window's own renderer. It lives no longer than its OpenGL context.
class PagePainter {
 public:
  /// Puts the model on the device.
  explicit PagePainter(const Publication& publication);

  struct Frame {
    glm::ivec2 resolution;
    Effort effort = Effort::still;
    float line_scale = 1;        ///< Pixels to one of the page's.
    bool of_afterimage = false;  ///< The other picture of a fade, which must be under way.
  };
  void paint(const Visit& visit, const Frame& frame);
  const gl::Compositor& compositor() const { return renderer_.compositor(); }

  /// Of the last frame.
  DrawCounts counts() const { return counts_; }
  double sort_ms() const { return sort_ms_; }
  /// How many polygons it would have, were it painted one by one.
  Index count_polygons();

 private:
  gl::LightSources find_light(const View& view, const gl::Stage& stage,
                              const light::Footing& footing, Effort effort);
  void sort(const Visit& visit, const Frustum& frustum, const Look& look);

  const Model& model_;
  Sorter sorter_{*model_.scene, model_.tree};
  gl::Renderer renderer_;
  QuickLight light_{model_};
  Inspection inspection_;

  // Of the last frame.
  Settings settings_;
  std::optional<World> world_;
  Cutaway cutaway_;
  std::vector<Mover> movers_;
  Frustum sorted_for_;
  DrawCounts counts_;
  double sort_ms_ = 0;
};

}  // namespace bspwalk::page
