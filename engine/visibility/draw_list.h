#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/named.h"
#include "bsp/kept_order.h"
#include "scene/scene.h"
#include "visibility/sample_pattern.h"

namespace bspwalk {

enum class Order : std::uint8_t {
  back_to_front,
  front_to_back,
  reversed,
  centroid,
  file,
  depth_buffer
};
inline constexpr std::array<Named<Order>, 6> orders{{
    {Order::back_to_front, "back-to-front", "The painter's algorithm: near over far"},
    {Order::front_to_back, "front-to-back", "The same picture, each opaque pixel painted once"},
    {Order::reversed, "reversed", "Far over near, so the farthest surface shows"},
    {Order::centroid, "centroid", "Unsplit polygons by the distance of their centres: often wrong"},
    {Order::file, "file", "Unsplit polygons as the file lists them: no hiding at all"},
    {Order::depth_buffer, "depth-buffer", "The baseline: the unsplit model with a z-buffer"},
}};

inline bool uses_tree(Order order) {
  return order == Order::back_to_front || order == Order::front_to_back || order == Order::reversed;
}

inline Direction direction_of(Order order) {
  return order == Order::back_to_front ? Direction::back_to_front : Direction::front_to_back;
}

enum class Cull : std::uint8_t { automatic, on, off };
inline constexpr std::array<Named<Cull>, 3> cull_modes{{
    {Cull::automatic, "auto", "Only back faces that the file says are one-sided"},
    {Cull::on, "on", "Every face that looks away from the eye"},
    {Cull::off, "off", "None"},
}};

/// Whether a polygon is left out when it faces away from the eye.
inline bool culls_back(Cull cull, bool one_sided) {
  return cull == Cull::on || (cull == Cull::automatic && one_sided);
}

struct DrawOptions {
  Order order = Order::back_to_front;
  Cull cull = Cull::automatic;
  /// Leaves out what nearer opaque fragments are sure to cover. The picture stays the same.
  bool occlusion = true;
  bool caps = true;  ///< Fills the solids that a cut opens.
  bool movers = true;

  bool operator==(const DrawOptions&) const = default;
};

/// What became of the mesh's polygons this frame.
struct DrawCounts {
  Index drawn = 0;
  Index outside_frustum = 0;  ///< Or hidden by the user, or cut away.
  Index back_facing = 0;
  Index occluded = 0;
  Index triangles = 0;
};

/// How a part is painted in this frame.
struct Paint {
  const Material* material;
  Index scene_material;  ///< Where the scene has it, and so its texture; `no_index` if it does not.
  float opacity = 1;     ///< Multiplies the alpha that the material comes to.
  bool one_sided = false;
  bool hidden = false;

  bool is_opaque() const { return material->alpha == Alpha::opaque && opacity == 1; }
  bool is_glass() const { return material->alpha == Alpha::blend || opacity < 1; }
};

/// A run of the z-buffer baseline's static index buffer.
struct Chunk {
  Alpha alpha;
  bool one_sided;
  CompactBox bounds;
  std::span<const Index> polygons;
  Index first_triangle = 0;
  Index triangles = 0;
};

/// What to draw of a buffer that lasts from frame to frame: a kept order's indices, followed by the
/// draw list's.
struct KeptRanges {
  const KeptOrder* order = nullptr;
  std::vector<KeptOrder::Range> ranges;  ///< In the order of painting.
  Index count = 0;                       ///< Of their indices.
  /// So many of the first and of the last are opaque. They do not overlap.
  Index opaque_first = 0;
  Index opaque_last = 0;

  void clear() {
    order = nullptr;
    ranges.clear();
    count = opaque_first = opaque_last = 0;
  }
};

/// One frame's polygons in the order of painting: all that a renderer needs to know of the tree.
struct DrawList {
  const Scene* scene = nullptr;
  /// The tree's fragments or the scene's unsplit polygons; then, from `first_added`, any polygons
  /// made for this frame, whose vertices come after the tree's.
  const Mesh* mesh = nullptr;
  Index first_added = 0;
  std::span<const Plane> added_planes;
  std::span<const Paint> paints;     ///< By part.
  std::uint64_t paints_version = 0;  ///< Changes whenever they do.
  bool has_section = false;
  float xray = 0;

  DrawOptions options;
  std::vector<Index> polygons;
  std::vector<Index> indices;  ///< The sorted index buffer: the triangles of `polygons`.
  DrawCounts counts;
  /// In pixels, with no depth: the polygons cover all that is outside it. Unset if that is not
  /// known.
  std::optional<Box> uncovered;
  double work_saved = 0;  ///< By occlusion culling: see FrameCost.

  /// In a list that `is_kept`, `polygons` is empty, and `indices` has only the added ones' strokes.
  KeptRanges kept;
  bool is_kept() const { return kept.order != nullptr; }

  /// For the z-buffer baseline, the polygons of its static index buffer, and the runs of that to
  /// draw. `polygons` then has theirs, back faces and all, and `indices` is empty.
  std::span<const Index> static_polygons;
  std::vector<Chunk> chunks;
  bool is_chunked() const { return !static_polygons.empty(); }

  /// The scene's polygon that a polygon of `mesh` is, or was cut from; `no_index` if neither.
  Index scene_polygon(Index polygon) const {
    const bool is_cut = uses_tree(options.order) || polygon >= first_added;
    return is_cut ? mesh->polygons[polygon].source : polygon;
  }
  const Plane& plane_of(Index polygon) const {
    return polygon >= first_added ? added_planes[polygon - first_added]
                                  : scene->planes[scene_polygon(polygon)];
  }
  const Paint& paint_of(Index polygon) const { return paints[mesh->polygons[polygon].part]; }
};

}  // namespace bspwalk
