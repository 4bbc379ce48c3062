#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "camera/view.h"
#include "core/light_tracing.h"
#include "core/paint_supplies.h"
#include "scanline/counts.h"
#include "visibility/mover.h"
#include "visibility/traversal_steps.h"

namespace bspwalk {

/// How a frame departs from the usual one, to show how it is made.
struct Excerpt {
  /// Only this many are painted, from the start of the list. Back to front, none is then left out
  /// for being hidden, so that far polygons can be seen being painted over.
  std::optional<Index> count;
  std::optional<View> sorted_from;  ///< The list is sorted and culled for this view instead.
  bool reordered = false;  ///< What that view left is then put in order for the one painted.

  bool operator==(const Excerpt&) const = default;
};

/// Turns a view and settings into a picture of one model: the window and the commands share it.
/// From the time that it uploads, paints with a renderer that `needs_gl`, or presents a
/// frame, an OpenGL context must be current for as long as it lives.
class Painter {
 public:
  explicit Painter(std::shared_ptr<PaintSupplies> supplies);
  ~Painter();

  static bool needs_gl(const Settings& settings) { return settings.renderer == RendererKind::gl; }

  /// Puts the model on the graphics device now, and not at the first frame that needs it there.
  /// This and `paint` throw Error if the device has no room, and may be tried again.
  void upload();
  /// A sentence on what the textures have lost to the device's limits; empty if nothing.
  const std::string& shortfall() const;

  /// Moving objects, for the frames that follow.
  void set_movers(std::span<const Mover> movers);

  /// Has moving frames use occlusion culling whenever it is on, and not only where it pays.
  void cull_always(bool always);
  /// Whether those without it keep their order from frame to frame, as at first they do.
  void keep_order(bool keeps);

  /// It holds for the frames that follow.
  void set_excerpt(const std::optional<Excerpt>& excerpt);
  /// The last frame's list before the excerpt was taken; empty if there is no excerpt.
  std::span<const Index> whole_order() const;
  /// The steps by which the traversal made that list.
  std::span<const TraversalStep> traversal_steps() const;

  /// Sorts and paints a moving frame off screen, whose light is estimated. In perspective, it
  /// allocates only when size, shading, light or the way of sorting changes. An excerpt is plainly
  /// lit.
  void paint(const View& view, const Settings& settings, glm::ivec2 resolution);
  /// The same for a still picture, whose light is traced.
  void paint_still(const View& view, const Settings& settings, glm::ivec2 resolution);
  /// These make a still of the last frame in two steps, so that the rays can run in between.
  LightTracing begin_still();
  void finish_still(TracedLight traced);
  /// Whether a still would differ from the last frame.
  bool can_be_refined() const;
  /// By pixel, top row first. Empty unless the last frame is a still in `sun_hours` shading.
  std::span<const float> sun_hours() const;
  /// Whether `paint` waits for its best estimate of the light, or makes do until later frames.
  bool waits_for_light = true;

  /// Copies the last frame to the window, with its bottom left corner at `corner`.
  void present(glm::ivec2 corner) const;
  Image picture() const;
  /// For each pixel of the last frame, top row first, the distance along the frustum's ray to the
  /// surface left there with every material opaque, or 0.
  std::vector<float> distances();
  /// The same from the view's own eye. Where the frustum was set back, some may be negative.
  std::vector<float> distances_from_eye();

  const DrawList& draw_list() const;
  const Frustum& frustum() const;  ///< Of the last frame.
  const Look& look() const;        ///< The same, with its sun and ground.
  Eye sorted_for() const;          ///< The eye of its list, which may be frozen.
  /// The CPU's time, and the bytes sent, to have the last moving frame's order on the device.
  double traversal_ms() const;
  std::size_t uploaded_bytes() const;
  /// The milliseconds to sort and paint the latest moving frame that the device has finished.
  double measure_frame();
  /// Nothing unless the scan-line renderer painted the last frame.
  std::optional<scanline::Counts> scanline_counts() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace bspwalk
