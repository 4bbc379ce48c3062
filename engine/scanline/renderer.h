// Gordon and Chen, "Front-to-back display of BSP trees" (1991).

#pragma once

#include <vector>

#include "bsp/tree.h"
#include "scanline/band_painter.h"

namespace bspwalk::scanline {

/// Paints draw lists on the CPU: the OpenGL renderer's picture, without antialiasing.
/// Front to back, each opaque pixel is shaded once, and work stops when the screen is full.
/// The scene must outlive the renderer.
class Renderer {
 public:
  Renderer(const Scene& scene, const Tree& tree);

  /// The most threads to paint on; 0 means every core. The picture does not depend on it.
  int threads = 0;

  /// Allocates only on the first frame in each order, and when the resolution or `threads` changes.
  void draw(const DrawList& list, const Frustum& frustum, const World& world, const Look& look);
  const Image& picture() const { return picture_; }
  const Counts& counts() const { return counts_; }

  /// The polygon of its mesh that `list` leaves at each pixel's centre, or `no_index`, top row
  /// first. Every material counts as opaque.
  std::vector<Index> polygons_seen(const DrawList& list, const Frustum& frustum);

 private:
  /// Without a look, it names the polygons instead of colouring them.
  Counts paint(const DrawList& list, const Frustum& frustum, const World& world,
               const std::optional<Look>& look, Image& picture);
  std::span<const Index> without_back_faces(const DrawList& list, Eye eye);

  Samplers samplers_;
  std::vector<std::optional<Basis>> fragment_bases_;
  std::vector<std::optional<Basis>> polygon_bases_;
  std::size_t most_corners_ = 4;
  Footprints footprints_;
  std::vector<Index> unsorted_;
  std::vector<BandPainter> painters_;
  Image picture_;
  Counts counts_;
};

}  // namespace bspwalk::scanline
