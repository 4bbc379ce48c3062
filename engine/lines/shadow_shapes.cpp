#include "lines/shadow_shapes.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/threads.h"
#include "geometry/clipping.h"
#include "light/cascades.h"
#include "lines/regions.h"

namespace bspwalk::lines {
namespace {

constexpr double ticks_in_a_pixel = 4096;
/// The sun's view has a grid, which must be fine beside the pixels. So a perspective is taken in
/// bands of depth, each of which ends so many times further than it starts.
constexpr double band_ratio = 16;
constexpr int sun_view_side = 2048;

clipper::Path path_of(const Polyline& ring) {
  clipper::Path path;
  for (const Point2 pixel : ring) {
    path.emplace_back(std::llround(ticks_in_a_pixel * pixel.x),
                      std::llround(ticks_in_a_pixel * pixel.y));
  }
  return path;
}

/// In runs, since one union of all is slow.
clipper::Paths union_of(std::vector<clipper::Paths> parts) {
  constexpr std::size_t run = 8;
  do {
    std::vector<clipper::Paths> unions(parts.size() / run + 1);
    parallel_each(unions.size(), 1, [&](std::size_t i) {
      for (std::size_t k = run * i; k < std::min(run * (i + 1), parts.size()); ++k) {
        unions[i].insert(unions[i].end(), parts[k].begin(), parts[k].end());
      }
      unions[i] = combined(unions[i], clipper::ctUnion, {});
    });
    parts = std::move(unions);
  } while (parts.size() > 1);
  return parts[0];
}

class ShadowFinder {
 public:
  ShadowFinder(const Subject& subject, std::span<const VisiblePolygon> seen)
      : subject_(subject), view_(subject, 1), to_sun_(subject.sun.direction_in(subject.world)) {
    for (const auto& [fragment, rings] : seen) {
      const Plane& plane = plane_of(fragment);
      const double side = subject.frustum.eye().in_front_of(plane) ? 1 : -1;
      if (side * glm::dot(plane.normal, to_sun_) <= 0 || !subject.sun.shines_in(subject.world))
        continue;
      lit_[fragment];
      for (const Polyline& ring : rings)
        sunward_.push_back(lifted(subject.frustum, fragment, ring));
    }
  }

  void find_lit_parts(Progress& progress) {
    const Frustum& frustum = subject_.frustum;
    Box in_view;
    for (const Ring& ring : sunward_) {
      for (const Point point : ring) in_view.add(frustum.to_view(point));
    }
    if (in_view.empty()) return;
    const double slack = 1e-6 * in_view.diagonal();
    const double last = in_view.high.z + slack;
    for (double near = frustum.orthographic ? in_view.low.z - slack
                                            : std::max(0.99 * in_view.low.z, frustum.near);
         near < last;) {
      const double far = frustum.orthographic ? last : band_ratio * near;
      light_band({Plane::through(frustum.position + near * frustum.forward, frustum.forward),
                  Plane::through(frustum.position + far * frustum.forward, -frustum.forward)},
                 progress);
      near = far;
    }
  }

  clipper::Paths unlit_part_of(const VisiblePolygon& visible) const {
    clipper::Paths whole;
    for (const Polyline& ring : visible.rings) whole.push_back(path_of(ring));
    const auto lit = lit_.find(visible.fragment);
    return combined(whole, clipper::ctDifference,
                    lit == lit_.end() ? clipper::Paths() : lit->second);
  }

 private:
  const Plane& plane_of(Index fragment) const {
    return subject_.scene.planes[subject_.tree.mesh.polygons[fragment].source];
  }

  /// From a picture back onto a fragment's plane. Empty if that is seen edge-on.
  Ring lifted(const Frustum& frustum, Index fragment, const Polyline& pixels) const {
    const Plane& plane = plane_of(fragment);
    Ring ring;
    for (const Point2 pixel : pixels) {
      const Ray ray = frustum.ray_through(pixel);
      const double slope = glm::dot(plane.normal, ray.direction);
      if (std::abs(slope) < 1e-7) return {};
      const Box& bounds = subject_.scene.bounds;
      const Box near = bounds.grown(0.01 * bounds.diagonal());
      ring.push_back(glm::clamp(ray.at(-plane.distance(ray.origin) / slope), near.low, near.high));
    }
    return ring;
  }

  void light_band(const std::array<Plane, 2>& band, Progress& progress) {
    const auto within_band = [&](const Ring& ring) {
      return clipped(clipped(ring, band[0]), band[1]);
    };
    const Box& bounds = subject_.scene.bounds;
    const Frustum axes = light::view_from_sun(to_sun_, bounds.centre(), 1, 1, bounds);
    Box across;
    for (const Ring& ring : sunward_) {
      for (const Point point : within_band(ring)) across.add(axes.to_view(point));
    }
    const double width = 1.01 * std::max(across.size().x, across.size().y);
    if (across.empty() || width == 0) return;
    const Point centre =
        axes.position + across.centre().x * axes.right + across.centre().y * axes.up;
    Subject sun = subject_;
    sun.frustum = light::view_from_sun(to_sun_, centre, width, sun_view_side, bounds);
    sun.cull = Cull::off;
    sun.options.see_through_glass = true;
    const VisibleSurface surface = find_visible_surface(sun, {}, progress);
    for (const auto* polygons : {&surface.polygons, &surface.panes}) {
      for (const auto& [fragment, rings] : *polygons) {
        const auto lit = lit_.find(fragment);
        if (lit == lit_.end()) continue;
        for (const Polyline& pixels : rings) {
          Ring ring = within_band(lifted(sun.frustum, fragment, pixels));
          for (const Plane& wall : view_.walls()) ring = clipped(ring, wall);
          Polyline seen;
          for (const Point point : ring) seen.push_back(view_.pixel_of(point));
          lit->second.push_back(path_of(seen));
        }
      }
    }
  }

  const Subject& subject_;
  FragmentView view_;
  Vector to_sun_;
  std::vector<Ring> sunward_;            ///< What is seen of the fragments that face the sun.
  std::map<Index, clipper::Paths> lit_;  ///< By those fragments.
};

}  // namespace

std::vector<Polyline> find_shadow_shapes(const Subject& subject,
                                         std::span<const VisiblePolygon> seen, Progress& progress) {
  ShadowFinder finder(subject, seen);
  finder.find_lit_parts(progress);
  std::vector<clipper::Paths> parts(seen.size());
  parallel_each(seen.size(), 64, [&](std::size_t i) { parts[i] = finder.unlit_part_of(seen[i]); });
  progress.throw_if_cancelled();

  // The two grids leave cracks between the parts, and hairlines along the edges of what is lit.
  constexpr double crack = 0.005 * ticks_in_a_pixel;
  constexpr double hairline = 0.04 * ticks_in_a_pixel;
  clipper::Paths shape =
      grown(grown(grown(union_of(std::move(parts)), crack), -crack - hairline), hairline);
  clipper::CleanPolygons(shape, crack);
  std::vector<Polyline> rings;
  for (const clipper::Path& path : shape) {
    if (path.size() < 3) continue;
    Polyline& ring = rings.emplace_back();
    for (const clipper::IntPoint& point : path)
      ring.push_back(Point2(point.X, point.Y) / ticks_in_a_pixel);
  }
  return rings;
}

}  // namespace bspwalk::lines
