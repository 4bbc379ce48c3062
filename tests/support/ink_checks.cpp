#include "support/ink_checks.h"

#include <cmath>
#include <glm/trigonometric.hpp>

#include "bsp/trace.h"

namespace bspwalk::testing {
namespace {

class FeatureProbe {
 public:
  FeatureProbe(const Scene& scene, const RayCaster& caster, const Frustum& frustum)
      : scene_(scene), caster_(caster), frustum_(frustum) {}

  /// Bisects from `a` toward `b` to each change of polygon, and returns the first that is a
  /// feature.
  std::optional<Point2> find(Point2 a, Point2 b, double least_degrees, bool materials) const {
    const Index last = polygon_at(b);
    Index first = polygon_at(a);
    for (int change = 0; change < 8 && first != last; ++change) {
      Point2 beyond = b;
      while (glm::distance(a, beyond) > 0.004) {
        const Point2 middle = 0.5 * (a + beyond);
        (polygon_at(middle) == first ? a : beyond) = middle;
      }
      const Index next = polygon_at(beyond);
      if (is_feature(first, next, a, beyond, least_degrees, materials)) return a;
      a = beyond;
      first = next;
    }
    return std::nullopt;
  }

  /// Bisecting steps over a thin post with the same wall on both sides, so this goes in small
  /// steps.
  bool finds_thin_feature(Point2 point, Point2 across, double least_degrees) const {
    for (int step = -25; step < 25; ++step) {
      if (find(point + 0.004 * step * across, point + 0.004 * (step + 1) * across, least_degrees,
               true))
        return true;
    }
    return false;
  }

  /// False for a crack that closes again within a fiftieth of a pixel.
  bool is_wide(Point2 feature, Point2 direction, double least_degrees) const {
    const Point2 a = feature - 0.02 * direction;
    const Point2 b = feature + 0.02 * direction;
    const Index p = polygon_at(a);
    const Index q = polygon_at(b);
    return p != q && is_feature(p, q, a, b, least_degrees, false);
  }

  /// Embree has no order for coplanar layers, so there the tree says which is on top.
  bool changes_top_layer(const Tree& tree, Point2 a, Point2 b) const {
    const auto top_layer = [&](Point2 pixel) -> const Polygon* {
      const Ray ray = frustum_.ray_through(pixel);
      const auto hit = trace(scene_, tree, ray);
      const auto right = caster_.nearest(ray);
      if (!hit || !right || std::abs(hit->distance / right->distance - 1) > 1e-4) return nullptr;
      return &tree.mesh.polygons[hit->fragment];
    };
    const Polygon* p = top_layer(a);
    const Polygon* q = top_layer(b);
    return p && q && differ(*p, *q);
  }

 private:
  bool differ(const Polygon& p, const Polygon& q) const {
    return scene_.material_of(p).name != scene_.material_of(q).name ||
           scene_.parts[p.part].identity() != scene_.parts[q.part].identity();
  }

  Index polygon_at(Point2 pixel) const {
    const auto hit = caster_.nearest(frustum_.ray_through(pixel), frustum_.near);
    return hit ? hit->polygon : no_index;
  }

  bool is_feature(Index p, Index q, Point2 a, Point2 b, double least_degrees,
                  bool materials) const {
    if (p == no_index || q == no_index) return true;
    const Ray to_a = frustum_.ray_through(a);
    const Ray to_b = frustum_.ray_through(b);
    const auto facing = [&](Index polygon) {
      const Vector normal = scene_.planes[polygon].normal;
      return glm::dot(normal, to_a.direction) > 0 ? -normal : normal;
    };
    if (glm::dot(facing(p), facing(q)) < std::cos(glm::radians(least_degrees))) return true;
    const Point on_p = to_a.at(caster_.distance_to_plane(to_a, p));
    const Point on_q = to_b.at(caster_.distance_to_plane(to_b, q));
    const double step = std::min(std::abs(scene_.planes[q].distance(on_p)),
                                 std::abs(scene_.planes[p].distance(on_q)));
    const double pixel = 2 * frustum_.half_size.y / frustum_.resolution.y *
                         (frustum_.orthographic ? 1 : frustum_.to_view(on_p).z);
    if (step > (materials ? 0.005 : 0.05) * pixel) return true;
    return materials && differ(scene_.mesh.polygons[p], scene_.mesh.polygons[q]);
  }

  const Scene& scene_;
  const RayCaster& caster_;
  Frustum frustum_;
};

/// Calls `visit(point, direction)` every `spacing` pixels along the strokes of one kind.
template <class Visit>
void walk_ink(const std::vector<lines::Polyline>& strokes, double spacing, Visit visit) {
  double next = spacing / 2;
  for (const lines::Polyline& stroke : strokes) {
    for (std::size_t i = 1; i < stroke.size(); ++i) {
      const double length = glm::distance(stroke[i - 1], stroke[i]);
      const Point2 along = (stroke[i] - stroke[i - 1]) / length;
      for (; next < length; next += spacing) visit(stroke[i - 1] + next * along, along);
      next -= length;
    }
  }
}

}  // namespace

InkErrors check_ink(const lines::Subject& subject, const RayCaster& caster,
                    const lines::Drawing& drawing) {
  const Frustum& frustum = subject.frustum;
  const double crease_degrees = subject.options.crease_degrees;
  const FeatureProbe probe(subject.scene, caster, frustum);
  InkErrors errors;
  const glm::ivec2 size = frustum.resolution;
  std::vector<std::vector<glm::vec2>> ink(static_cast<std::size_t>(size.x) * size.y);
  const auto cell = [&](Point2 point) -> auto& {
    const glm::ivec2 pixel = glm::clamp(glm::ivec2(point), glm::ivec2(0), size - 1);
    return ink[pixel.y * size.x + pixel.x];
  };
  for (const auto& kind : lines::kinds) {
    if (kind.value == lines::Kind::hidden) continue;
    const auto& strokes = drawing.of(kind.value);
    walk_ink(strokes, 0.1,
             [&](Point2 point, Point2 /*along*/) { cell(point).emplace_back(point); });
    // Surfaces may pierce each other at any angle.
    const double degrees = kind.value == lines::Kind::intersection ? 0.5 : crease_degrees - 5;
    walk_ink(strokes, 1.5, [&](Point2 point, Point2 along) {
      const Point2 across(-along.y, along.x);
      ++errors.ink_points;
      errors.stray +=
          !probe.find(point - 0.25 * across, point + 0.25 * across, degrees, true) &&
          !probe.finds_thin_feature(point, across, degrees) &&
          !((kind.value == lines::Kind::material || kind.value == lines::Kind::object) &&
            probe.changes_top_layer(subject.tree, point - 0.05 * across, point + 0.05 * across));
    });
  }

  // Coplanar layers of two materials have no order for Embree, so only shape must be inked.
  for (int y = 1; y + 3 < size.y; y += 2) {
    for (int x = 1; x + 3 < size.x; x += 2) {
      const Point2 start(x + 0.37, y + 0.41);
      for (const Point2 step : {Point2(2, 0), Point2(0, 2)}) {
        const auto feature = probe.find(start, start + step, crease_degrees + 5, false);
        if (!feature || !probe.is_wide(*feature, 0.5 * step, crease_degrees + 5)) continue;
        bool inked = false;
        for (const Point2 corner : {Point2(-1, -1), Point2(1, -1), Point2(-1, 1), Point2(1, 1)}) {
          for (const Point2 point : cell(*feature + 0.25 * corner)) {
            inked |= glm::distance(point, *feature) <= 0.25;
          }
        }
        ++errors.outline_points;
        errors.missing += !inked;
      }
    }
  }
  return errors;
}

double length_of(const std::vector<lines::Polyline>& strokes) {
  double length = 0;
  for (const lines::Polyline& stroke : strokes) {
    for (std::size_t i = 1; i < stroke.size(); ++i)
      length += glm::distance(stroke[i - 1], stroke[i]);
  }
  return length;
}

}  // namespace bspwalk::testing
