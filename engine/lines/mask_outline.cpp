#include "lines/mask_outline.h"

#include <algorithm>
#include <map>

#include "scene/holes.h"

namespace bspwalk::lines {
namespace {

/// Samples run from 0 to `last`. The outermost count as holes, so that every contour closes.
class MaskTracer {
 public:
  MaskTracer(const Subject& subject, Index polygon, glm::ivec2 corner)
      : subject_(subject), polygon_(polygon), corner_(corner) {}

  exact::Shape trace(const Box& wanted, double steps) {
    const Box near = wanted.grown(spacing);
    for (int y = 1; y < last; ++y) {
      for (int x = 1; x < last; ++x) {
        const Point pixel(pixel_of({x, y}), 0);
        is_solid_[y][x] = near.overlaps({pixel, pixel}) && is_solid_at(pixel);
      }
    }
    for (int y = 0; y < last; ++y) {
      for (int x = 0; x < last; ++x) link_across({x, y});
    }
    exact::Shape shape;
    while (!links_.empty()) {
      std::vector<glm::ivec2> points;
      for (auto link = links_.extract(links_.begin()); link; link = links_.extract(link.mapped())) {
        const glm::ivec2 point = glm::round(steps * crossing(link.key()));
        const std::size_t n = points.size();
        if (n > 1 &&
            cross(Point2(points[n - 1] - points[n - 2]), Point2(point - points[n - 1])) == 0) {
          points.pop_back();
        }
        points.push_back(point);
      }
      for (exact::Edge& edge : shape.emplace_back(exact::ring_through(points))) {
        edge.label = mask_edge;
      }
    }
    return shape;
  }

 private:
  static constexpr int spacing = 2;  ///< In pixels.
  static constexpr int last = mask_square / spacing + 2;
  /// The x and y of a solid sample, and then of the hole next to it.
  using Gate = std::array<int, 4>;

  static bool is_outermost(glm::ivec2 sample) {
    return std::min(sample.x, sample.y) == 0 || std::max(sample.x, sample.y) == last;
  }
  /// The outermost lie close in, since the grid has little room beyond the picture.
  Point2 pixel_of(glm::ivec2 sample) const {
    return Point2(corner_) + glm::clamp(Point2(spacing * (sample - 1)), -0.5, mask_square + 0.5);
  }

  bool is_solid_at(Point2 pixel) const {
    const Ray ray = subject_.frustum.ray_through(pixel);
    const Plane& plane = subject_.scene.planes[polygon_];
    const double distance = -plane.distance(ray.origin) / glm::dot(plane.normal, ray.direction);
    return std::isfinite(distance) && (distance > 0 || subject_.frustum.orthographic) &&
           !is_in_hole(subject_.scene, polygon_, ray.at(distance));
  }

  /// Going anticlockwise round a cell, joins each way out of the solid to the way in before it.
  void link_across(glm::ivec2 cell) {
    const auto sample = [&](int i) { return cell + glm::ivec2((i + 1) / 2 % 2, i / 2 % 2); };
    const auto is_solid = [&](int i) { return is_solid_[sample(i).y][sample(i).x]; };
    const auto gate = [&](int solid, int hole) {
      return Gate{sample(solid).x, sample(solid).y, sample(hole).x, sample(hole).y};
    };
    for (int i = 4; i < 8; ++i) {
      if (!is_solid(i) || is_solid(i + 1)) continue;
      int first = i;
      while (is_solid(first - 1)) --first;
      links_[gate(i, i + 1)] = gate(first, first - 1);
    }
  }

  Point2 crossing(const Gate& gate) const {
    Point2 solid = pixel_of({gate[0], gate[1]});
    Point2 hole = pixel_of({gate[2], gate[3]});
    for (int halvings = 0; halvings < 3 && !is_outermost({gate[2], gate[3]}); ++halvings) {
      const Point2 middle = (solid + hole) / 2.0;
      (is_solid_at(middle) ? solid : hole) = middle;
    }
    return (solid + hole) / 2.0;
  }

  const Subject& subject_;
  Index polygon_;
  glm::ivec2 corner_;
  std::array<std::array<bool, last + 1>, last + 1> is_solid_{};
  std::map<Gate, Gate> links_;
};

}  // namespace

exact::Shape mask_outline(const Subject& subject, Index polygon, glm::ivec2 corner,
                          const Box& wanted, double steps) {
  return MaskTracer(subject, polygon, corner).trace(wanted, steps);
}

}  // namespace bspwalk::lines
