#include "visibility/occlusion/occlusion_culler.h"

#include <algorithm>
#include <cmath>

#include "geometry/clipping.h"

namespace bspwalk {
namespace {

/// The error of a corner that was transformed in floats, as a share of its distance.
constexpr double float_error = 4e-7;
/// Fragments are clipped this many pixels outside the picture, so that the cut is never seen.
constexpr double guard_band = 64;
/// Checking convexity takes quadratic time, so a fragment with more is judged by its bounds.
constexpr std::size_t most_corners = 64;

double apply(glm::dvec4 row, Vector offset) {
  return row.x * offset.x + row.y * offset.y + row.z * offset.z + row.w;
}

}  // namespace

OcclusionCuller::OcclusionCuller(const Tree& tree) : tree_(tree), outlines_(tree) {
  const Index most = std::ranges::max(tree.mesh.polygons, {}, &Polygon::corner_count).corner_count;
  corners_.reserve(2 * most + 8);
  clipped_.reserve(2 * most + 8);
  left_.reserve(most_corners);
  right_.reserve(most_corners);
}

void OcclusionCuller::start_frame(const Frustum& frustum, const SamplePattern& samples) {
  frustum_ = frustum;
  coverage_.reset(frustum.resolution, samples);
  line_reach_ = samples.line_reach;
  // Two steps of the grid. A finer one than 1/256 would be lost in our own floats.
  snapping_ = std::ldexp(2.0, -std::min(samples.subpixel_bits, 8));
  hidden_pixels_ = 0;

  const Point2 centre = 0.5 * Point2(frustum.resolution);
  const Point2 scale = centre / frustum.half_size;
  const glm::dvec4 w =
      frustum.orthographic ? glm::dvec4(0, 0, 0, 1) : glm::dvec4(frustum.forward, 0);
  rows_ = {glm::dvec4(scale.x * frustum.right, 0) + centre.x * w,
           glm::dvec4(-scale.y * frustum.up, 0) + centre.y * w, w,
           glm::dvec4(frustum.forward, -frustum.near)};
  transform_ = {rows_[0], rows_[1], rows_[2], rows_[3]};
  focal_length_ = scale.y + (frustum.orthographic ? 0 : glm::length(centre));
}

OcclusionCuller::Verdict OcclusionCuller::judge(const ScreenRect& rect) {
  const glm::vec2 size =
      glm::min(rect.high, glm::vec2(frustum_.resolution)) - glm::max(rect.low, 0.0F);
  if (size.x < 0 || size.y < 0) return Verdict::outside_frustum;
  if (coverage_.any_open(rect)) return Verdict::may_show;
  hidden_pixels_ += 0.3 * size.x * size.y;
  return Verdict::hidden;
}

OcclusionCuller::Verdict OcclusionCuller::judge(const CompactBox& box) {
  if (coverage_.is_full()) return Verdict::hidden;
  // Growing the box allows for the rounding of floats, ours and the renderer's.
  const glm::vec3 low = Point(box.low) - frustum_.position;
  const glm::vec3 high = Point(box.high) - frustum_.position;
  const glm::vec3 reach = glm::max(-low, high);
  const float slack = static_cast<float>(2 * float_error) * (reach.x + reach.y + reach.z);
  ScreenRect rect{};
  if (!project_box(transform_, low - slack, high + slack, rect)) return Verdict::may_show;
  const auto margin = static_cast<float>(2 * snapping_ + line_reach_);
  return judge(ScreenRect{rect.low - margin, rect.high + margin});
}

OcclusionCuller::Verdict OcclusionCuller::offer(Index fragment, bool opaque) {
  if (!project(fragment)) return Verdict::outside_frustum;
  Point2 low = corners_[0].place;
  Point2 high = low;
  for (const ScreenCorner& corner : corners_) {
    low = glm::min(low, Point2(corner.place));
    high = glm::max(high, Point2(corner.place));
  }
  const ScreenRect bounds{low - (doubt_ + line_reach_), high + (doubt_ + line_reach_)};
  const Verdict verdict = judge(bounds);
  if (verdict != Verdict::may_show || corners_.size() > most_corners) return verdict;

  const ScreenPolygon polygon = outline(bounds);
  if (!coverage_.shows(polygon)) {
    hidden_pixels_ += 0.3 * (high.x - low.x) * (high.y - low.y);
    return Verdict::hidden;
  }
  if (opaque && !left_.empty() && !right_.empty()) coverage_.lay(polygon);
  return Verdict::may_show;
}

// Leaves the fragment in `corners_`, in pixels. False if none of it is near the picture.
bool OcclusionCuller::project(Index fragment) {
  const Point2 limit = Point2(frustum_.resolution) + guard_band;
  corners_.clear();
  double furthest = 0;
  bool needs_clipping = false;
  for (const Outlines::Edge& edge : outlines_.of(fragment)) {
    const Vector offset = tree_.mesh.points[edge.point] - frustum_.position;
    const glm::dvec4 place(apply(rows_[0], offset), apply(rows_[1], offset),
                           apply(rows_[2], offset), apply(rows_[3], offset));
    corners_.push_back({place, edge.seam});
    furthest = std::max(furthest, glm::dot(offset, offset));
    needs_clipping |= std::min({place.w, std::min(place.x, place.y) + guard_band * place.z,
                                limit.x * place.z - place.x, limit.y * place.z - place.y}) < 0;
  }
  if (needs_clipping) {
    for (const glm::dvec4 plane :
         {glm::dvec4(0, 0, 0, 1), glm::dvec4(1, 0, guard_band, 0), glm::dvec4(0, 1, guard_band, 0),
          glm::dvec4(-1, 0, limit.x, 0), glm::dvec4(0, -1, limit.y, 0)}) {
      clip(plane);
    }
    if (corners_.empty()) return false;
  }
  double largest_scale = 0;
  for (ScreenCorner& corner : corners_) {
    const double scale = 1 / corner.place.z;
    corner.place.x *= scale;
    corner.place.y *= scale;
    largest_scale = std::max(largest_scale, scale);
  }
  doubt_ = snapping_ + float_error * std::sqrt(furthest) * focal_length_ * largest_scale;
  return true;
}

void OcclusionCuller::clip(glm::dvec4 plane) {
  clipped_.clear();
  // The edge that the cut makes is no seam.
  clip_ring(
      corners_, [&](const ScreenCorner& corner) { return glm::dot(plane, corner.place); },
      [&](const ScreenCorner& a, double of_a, double of_b) {
        clipped_.push_back({a.place, of_a == 0 && of_b < 0 ? no_index : a.seam});
      },
      [&](const ScreenCorner& a, const ScreenCorner& b, double of_a, double of_b) {
        clipped_.push_back(
            {glm::mix(a.place, b.place, of_a / (of_a - of_b)), of_a > 0 ? no_index : a.seam});
      });
  corners_.swap(clipped_);
}

ScreenPolygon OcclusionCuller::outline(const ScreenRect& bounds) {
  const std::size_t n = corners_.size();
  const auto point = [&](std::size_t i) { return Point2(corners_[i == n ? 0 : i].place); };
  double area = 0;
  for (std::size_t i = 2; i < n; ++i) area += cross(point(i - 1) - point(0), point(i) - point(0));
  const double winding = area < 0 ? -1 : 1;

  left_.clear();
  right_.clear();
  for (std::size_t i = 0; i < n; ++i) {
    const Point2 start = point(i);
    Point2 along = winding * (point(i + 1) - start);
    if (along == Point2(0)) continue;
    // A level edge is tilted by far less than the doubt. Both its polygons tilt it the same way.
    if (std::abs(along.y) < 1e-7 * std::abs(along.x)) along.y = 1e-7 * along.x;
    const double slope = along.x / along.y;
    const double side = along.y < 0 ? 1 : -1;
    // A fragment that is convex only within tolerance may bulge past the line of one of its edges.
    double bulge = 0;
    for (std::size_t k = 0; k < n && n > 3; ++k) {
      bulge = std::max(bulge, side * (start.x + slope * (point(k).y - start.y) - point(k).x));
    }
    const double stretch = 1 + std::abs(slope);
    (side > 0 ? left_ : right_)
        .push_back({static_cast<float>(side * start.x), static_cast<float>(start.y),
                    static_cast<float>(side * slope), static_cast<float>(stretch * doubt_),
                    static_cast<float>(stretch * (doubt_ + line_reach_) + bulge),
                    corners_[i].seam});
  }
  return {bounds, left_, right_};
}

Box OcclusionCuller::open_bounds() const {
  const Vector tile(Coverage::tile_width, Coverage::tile_height, 0);
  Box bounds;
  for (int y = 0; y < coverage_.tiles.y; ++y) {
    for (int x = 0; x < coverage_.tiles.x; ++x) {
      if (!coverage_.is_open[y * coverage_.tiles.x + x]) continue;
      bounds.add(Box{tile * Point(x, y, 0), tile * Point(x + 1, y + 1, 0)});
    }
  }
  return bounds;
}

}  // namespace bspwalk
