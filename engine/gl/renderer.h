#pragma once

#include <optional>
#include <vector>

#include "bsp/tree.h"
#include "gl/compositor.h"
#include "gl/index_buffer.h"
#include "gl/materials.h"
#include "gl/surface_programs.h"
#include "gl/vertices.h"
#include "visibility/strokes.h"

namespace bspwalk::gl {

/// Paints draw lists in at most three draw calls, into a framebuffer that has no depth buffer.
/// Only Order::depth_buffer, the baseline, gets one. The scene must outlive the renderer.
class Renderer {
 public:
  /// No texture is wider than `texture_side`. This and the drawing throw OutOfMemory or Error.
  Renderer(const Scene& scene, const Tree& tree, const TexturePlan& textures, int texture_side);

  int textures_left_out() const { return materials_.textures_left_out(); }
  void draw(const DrawList& list, const Stage& stage);
  /// Paints the depths of a list that is back to front from the sun into one of the shadow maps.
  /// Glass is left out.
  void draw_shadow_map(const DrawList& list, const Frustum& view, LightTextures& light,
                       std::size_t layer);
  /// What it took to put the order of the last `draw` on the device.
  struct Upload {
    std::size_t bytes = 0;
    double ms = 0;
  };
  Upload upload() const { return upload_; }
  /// Holds the picture that `draw` made.
  const Compositor& compositor() const { return compositor_; }

  /// The polygon of its mesh that `list` leaves at each pixel's centre, or `no_index`, top row
  /// first. Every material counts as opaque, but that `through_holes` sees through those of
  /// textures.
  std::vector<Index> polygons_seen(const DrawList& list, const Frustum& frustum,
                                   bool through_holes = false);

 private:
  struct Pass : Stage {
    const DrawList& list;
    bool writes_ranks = false;
    bool through_holes = false;
  };
  void draw_pass(const Pass& pass);
  void draw_sorted(const Pass& pass);
  void draw_with_depth_buffer(const Pass& pass);
  void draw_chunks(const Pass& pass, SurfaceVariant variant);
  void draw_unsorted_list(const Pass& pass, SurfaceVariant variant);
  void prepare(const Pass& pass, SurfaceVariant variant, IndexBuffer& indices);
  IndexBuffer& send(const DrawList& list, const SurfaceVariant& variant, Strokes strokes);
  std::size_t send_pulled(const DrawList& list, bool with_ranks, Strokes strokes);

  Vertices vertices_;
  Materials materials_;
  SurfacePrograms programs_;
  std::optional<IndexBuffer> static_indices_;
  IndexBuffer fresh_indices_;
  IndexBuffer kept_indices_;
  std::vector<Index> corners_;  ///< On their way to the device.
  std::vector<Index> ranks_;
  Upload upload_;
  Target color_buffer_;
  Compositor compositor_;
};

}  // namespace bspwalk::gl
