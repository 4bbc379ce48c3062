#include "lines/visible_surface.h"

#include <algorithm>
#include <tuple>

#include "bsp/traverse.h"
#include "lines/mask_outline.h"
#include "lines/open_space.h"
#include "scene/holes.h"
#include "visibility/frustum_culler.h"

namespace bspwalk::lines {
namespace {

constexpr double margin_pixels = 1;
/// What is narrower than this is the rounding of the model's coordinates, or of the grid.
constexpr double hairline_pixels = 0.002;

/// Part of the edge that starts at `corner`, as shares of its length in the picture.
struct Seen {
  Index corner;
  double from;
  double to;
};

class SurfaceFinder {
 public:
  SurfaceFinder(const Subject& subject, Progress& progress)
      : subject_(subject),
        progress_(progress),
        view_(subject, margin_pixels),
        culler_(subject.frustum),
        steps_(std::floor(exact::grid_limit /
                          (std::max(subject.frustum.resolution.x, subject.frustum.resolution.y) +
                           4 * margin_pixels + mask_square))),
        open_(steps_ * Point2(subject.frustum.resolution),
              std::max(steps_ * hairline_pixels, 4.0)) {}

  bool enter(const Node& node, Inherited& planes) const {
    if (!culler_.may_see(node.bounds, planes)) return false;
    Point2 low(HUGE_VAL);
    Point2 high(-HUGE_VAL);
    for (int corner = 0; corner < 8; ++corner) {
      const auto pixel = subject_.frustum.project(node.bounds.corner(corner));
      if (!pixel) return true;
      low = glm::min(low, steps_ * *pixel);
      high = glm::max(high, steps_ * *pixel);
    }
    return open_.may_show(low - 1.0, high + 1.0);
  }

  void visit(const Node& node, bool eye_in_front, Inherited /*planes*/) {
    progress_.throw_if_cancelled();
    for_each_fragment(node, eye_in_front, Direction::front_to_back,
                      [&](Index fragment, bool /*faces_eye*/) { take(fragment); });
  }

  void cover(const Polyline& convex) {
    const exact::Shape shape{snap(convex)};
    exact::Shape shown;
    if (!shape[0].empty()) open_.clip(shape, true, shown);
  }

  VisibleSurface surface;

 private:
  void take(Index fragment) {
    const Polygon& polygon = subject_.tree.mesh.polygons[fragment];
    if (subject_.is_culled(polygon)) return;
    const auto outline = view_.outline_of(fragment);
    pixels_.clear();
    for (const LooseCorner& corner : outline) pixels_.push_back(view_.pixel_of(corner.position));
    const exact::Shape shape{snap(pixels_)};
    if (shape[0].size() < 3) return;
    const bool covers = !subject_.is_see_through(polygon);
    exact::Shape shown;
    if (may_have_holes(subject_.scene.material_of(polygon))) {
      clip_masked(polygon.source, shape, covers, shown);
    } else {
      open_.clip(shape, covers, shown);
    }
    if (shown.empty()) return;
    // A hairline of a wide fragment shows through a crack. But the last face before a silhouette
    // may be no more than a hairline itself.
    const Vector sight =
        subject_.frustum.ray_through(view_.pixel_of(outline[0].position)).direction;
    const bool is_sliver =
        open_.is_hairline(shape[0], 3) &&
        std::abs(glm::dot(sight, subject_.scene.planes[polygon.source].normal)) > 1e-4;
    note_edges(fragment, outline, shown, is_sliver);
    VisiblePolygon& visible =
        (covers ? surface.polygons : surface.panes).emplace_back(VisiblePolygon{fragment});
    for (const exact::Ring& ring : shown) {
      Polyline& points = visible.rings.emplace_back();
      for (const exact::Edge& edge : ring) points.push_back(edge.start.rounded / steps_);
    }
  }

  /// A square at a time, since the clipper is slow on shapes of many edges.
  void clip_masked(Index polygon, const exact::Shape& shape, bool covers, exact::Shape& shown) {
    Box box;
    for (const Point2 pixel : pixels_) box.add({pixel, 0});
    const glm::ivec2 first = glm::max(Point2(box.low), 0.0) / double{mask_square};
    const glm::ivec2 last =
        glm::min(Point2(box.high), Point2(subject_.frustum.resolution - 1)) / double{mask_square};
    for (int y = first.y; y <= last.y; ++y) {
      for (int x = first.x; x <= last.x; ++x) {
        const glm::ivec2 corner = mask_square * glm::ivec2(x, y);
        const glm::ivec2 low = steps_ * Point2(corner);
        const glm::ivec2 high = steps_ * Point2(corner + mask_square);
        if (!open_.may_show(low, high)) continue;
        const std::array square{low, glm::ivec2(high.x, low.y), high, glm::ivec2(low.x, high.y)};
        const exact::Shape part = exact::clip_shape({exact::ring_through(square)}, shape).inside;
        if (part.empty()) continue;
        const exact::Shape solid =
            exact::clip_shape(mask_outline(subject_, polygon, corner, box, steps_), part).inside;
        if (!solid.empty()) open_.clip(solid, covers, shown);
      }
    }
  }

  /// The outline on the grid, anticlockwise, each edge labelled with the corner that it starts at.
  /// Rounding may put close corners out of order; dropping those keeps the ring from crossing
  /// itself.
  exact::Ring snap(std::span<const Point2> outline) {
    if (outline.empty()) return {};
    points_.clear();
    Point2 sum(0);
    for (const Point2 pixel : outline) {
      const Point2 point = glm::round(steps_ * pixel);
      points_.emplace_back(glm::clamp(point, -2 * margin_pixels * steps_,
                                      exact::grid_limit - 2 * margin_pixels * steps_));
      sum += Point2(points_.back());
    }
    const Index n = count_of(points_);
    const Point2 centre = glm::round(sum / static_cast<double>(n));
    const auto swept = [&](Index a, Index b) {
      return cross(Point2(points_[a]) - centre, Point2(points_[b]) - centre);
    };
    double area = 0;
    for (Index i = 0; i < n; ++i) area += swept(i, (i + 1) % n);
    const bool reversed = area < 0;
    std::vector<Index> kept(n);
    for (Index i = 0; i < n; ++i) kept[i] = reversed ? n - 1 - i : i;
    for (std::size_t i = 0, good = 0; kept.size() >= 3 && good < kept.size();) {
      const std::size_t next = (i + 1) % kept.size();
      good = swept(kept[i], kept[next]) > 0 ? good + 1 : 0;
      if (good > 0) {
        i = next;
      } else {
        kept.erase(kept.begin() + static_cast<std::ptrdiff_t>(next));
        i = std::min(i, kept.size() - 1);
      }
    }

    exact::Ring ring;
    for (std::size_t i = 0; i < kept.size() && kept.size() >= 3; ++i) {
      const Index next = kept[(i + 1) % kept.size()];
      // The corners that were dropped are those just after this one.
      ring.push_back({exact::Vertex::at(points_[kept[i]]),
                      exact::Line::through(points_[kept[i]], points_[next]),
                      reversed ? next : (next + n - 1) % n});
    }
    return ring;
  }

  void note_edges(Index fragment, std::span<const LooseCorner> outline, const exact::Shape& shown,
                  bool hairlines_count) {
    const auto end_of = [&](Index corner) { return (corner + 1) % count_of(outline); };
    std::vector<Seen> seen;
    for (const exact::Ring& ring : shown) {
      if (!hairlines_count && open_.is_hairline(ring)) continue;
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const Index corner = ring[i].label;
        if (corner == mask_edge) {
          surface.mask_edges.push_back({ring[i].start.rounded / steps_,
                                        ring[(i + 1) % ring.size()].start.rounded / steps_,
                                        Kind::mask});
        }
        if (corner >= mask_edge || outline[corner].edge == FragmentView::frame) continue;
        const Point2 start = points_[corner];
        const Point2 along = Point2(points_[end_of(corner)]) - start;
        if (along == Point2(0)) continue;
        const auto share = [&](const exact::Edge& edge) {
          return std::clamp(glm::dot(edge.start.rounded - start, along) / glm::dot(along, along),
                            0.0, 1.0);
        };
        const auto [from, to] = std::minmax({share(ring[i]), share(ring[(i + 1) % ring.size()])});
        seen.push_back({corner, from, to});
      }
    }

    // The quadtree's tiles cut an edge into parts, which are joined again.
    std::ranges::sort(seen, {}, [](const Seen& part) { return std::pair(part.corner, part.from); });
    for (std::size_t i = 0; i < seen.size();) {
      Seen run = seen[i];
      for (; i < seen.size() && seen[i].corner == run.corner && seen[i].from <= run.to + 1e-9;
           ++i) {
        run.to = std::max(run.to, seen[i].to);
      }
      const Point a = outline[run.corner].position;
      const Point b = outline[end_of(run.corner)].position;
      surface.edges.push_back(
          {unproject(a, b, run.from), unproject(a, b, run.to), fragment, outline[run.corner].edge});
    }
  }

  /// The point of the edge that is seen `share` of the way along it.
  Point unproject(Point a, Point b, double share) const {
    const Frustum& frustum = subject_.frustum;
    if (frustum.orthographic) return glm::mix(a, b, share);
    const double of_b = share * frustum.to_view(a).z;
    return glm::mix(a, b, of_b / (of_b + (1 - share) * frustum.to_view(b).z));
  }

  const Subject& subject_;
  Progress& progress_;
  FragmentView view_;
  FrustumCuller culler_;
  double steps_;  ///< Of the grid, in a pixel.
  OpenSpace open_;
  Polyline pixels_;                 ///< The corners of the fragment in hand.
  std::vector<glm::ivec2> points_;  ///< The same on the grid.
};

}  // namespace

VisibleSurface find_visible_surface(const Subject& subject, std::span<const Polyline> covers,
                                    Progress& progress) {
  SurfaceFinder finder(subject, progress);
  for (const Polyline& convex : covers) finder.cover(convex);
  Traversal(subject.tree)
      .run(subject.frustum.eye(), Direction::front_to_back, finder, FrustumCuller::all_planes);
  return std::move(finder.surface);
}

}  // namespace bspwalk::lines
