#pragma once

#include <optional>
#include <span>
#include <vector>

#include "geometry/frustum.h"
#include "light/occluders.h"
#include "visibility/draw_list.h"

namespace bspwalk::light {

/// The surface at the centre of each pixel of a picture, top row first. It refers to no draw list,
/// so it can be lit on another thread.
class Receivers {
 public:
  /// `polygons` are of `list.mesh`, or `no_index`; `ground` takes the pixels that have none.
  /// `tolerance` is the tree's.
  Receivers(const DrawList& list, const Frustum& frustum, std::span<const Index> polygons,
            double tolerance, const std::optional<Plane>& ground = {});

  glm::ivec2 size() const { return frustum_.resolution; }
  std::size_t count() const { return points_.size(); }
  std::size_t index_of(glm::ivec2 pixel) const {
    return static_cast<std::size_t>(pixel.y) * size().x + pixel.x;
  }
  bool contains(glm::ivec2 pixel) const {
    return pixel.x >= 0 && pixel.y >= 0 && pixel.x < size().x && pixel.y < size().y;
  }
  bool has_surface(std::size_t i) const { return surfaces_[i] != no_index; }

  // These need a surface.
  Spot spot(std::size_t i) const {
    return {points_[i], planes_[surfaces_[i]].normal, pixel_width(i)};
  }
  /// The scene's polygon; `no_index` for the ground, a cap or a mover.
  Index source(std::size_t i) const { return sources_[surfaces_[i]]; }
  /// In the plane of that surface, some way from the pixel's centre.
  Spot spot_beside(glm::ivec2 pixel, Point2 offset) const;
  double depth(std::size_t i) const {
    return glm::dot(points_[i] - frustum_.position, frustum_.forward);
  }
  /// Whether another pixel, so many away, shows the same smooth sheet. `flatness` is the least
  /// cosine between their normals.
  bool continues_to(std::size_t i, std::size_t other, double pixels, double flatness = 0.8) const {
    if (surfaces_[i] == surfaces_[other]) return true;
    if (!has_surface(other)) return false;
    const Plane& plane = planes_[surfaces_[i]];
    return glm::dot(plane.normal, planes_[surfaces_[other]].normal) > flatness &&
           std::abs(plane.distance(points_[other])) < 0.35 * pixels * pixel_width(i);
  }

 private:
  double pixel_width(std::size_t i) const {
    return pixel_ * (frustum_.orthographic ? 1 : depth(i));
  }
  void mend_cracks();
  std::optional<Point> meeting(const Ray& ray, Index surface) const;

  Frustum frustum_;
  double pixel_;                          ///< At depth 1.
  std::vector<Plane> planes_;             ///< They face the eye.
  std::vector<Index> sources_{no_index};  ///< Of the planes.
  std::vector<Index> surfaces_;
  std::vector<Point> points_;
};

}  // namespace bspwalk::light
