#pragma once

#include <cstdint>
#include <vector>

#include "geometry/frustum.h"
#include "visibility/occlusion/coverage.h"
#include "visibility/occlusion/outlines.h"

namespace bspwalk {

/// Says which boxes and fragments, offered front to back, may still be seen.
class OcclusionCuller {
 public:
  enum class Verdict : std::uint8_t { may_show, outside_frustum, hidden };

  explicit OcclusionCuller(const Tree& tree);

  void start_frame(const Frustum& frustum, const SamplePattern& samples);
  Verdict judge(const CompactBox& box);
  /// An `opaque` fragment that may show hides whatever is offered after it.
  Verdict offer(Index fragment, bool opaque);

  /// Of the pixels that are not yet covered.
  Box open_bounds() const;
  const Outlines& outlines() const { return outlines_; }
  /// A rough count of the pixels that what was hidden this frame would have painted.
  double hidden_pixels() const { return hidden_pixels_; }

 private:
  struct ScreenCorner {
    glm::dvec4 place;  ///< x, y, w and depth past the near plane; later, x and y in pixels.
    Index seam;        ///< Of the edge to the next corner.
  };
  Verdict judge(const ScreenRect& rect);
  bool project(Index fragment);
  void clip(glm::dvec4 plane);
  ScreenPolygon outline(const ScreenRect& bounds);

  const Tree& tree_;
  Outlines outlines_;
  Coverage coverage_;

  Frustum frustum_;
  std::array<glm::dvec4, 4> rows_{};
  ScreenTransform transform_{};
  double line_reach_ = 0;
  double snapping_ = 0;      ///< How far the rasteriser may move a corner, in pixels.
  double focal_length_ = 0;  ///< In pixels.
  double hidden_pixels_ = 0;

  // The fragment in hand.
  std::vector<ScreenCorner> corners_;
  std::vector<ScreenCorner> clipped_;
  std::vector<ScreenEdge> left_;
  std::vector<ScreenEdge> right_;
  double doubt_ = 0;  ///< How far the renderer's rounding may move it, in pixels.
};

}  // namespace bspwalk
