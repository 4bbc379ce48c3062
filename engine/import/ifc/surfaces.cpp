#include "import/ifc/surfaces.h"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <numbers>

#include "import/ifc/curves.h"
#include "import/ifc/points.h"
#include "import/ifc/profiles.h"
#include "import/ifc/splines.h"

namespace bspwalk::ifc {
namespace {

using std::numbers::pi;

/// The lowest and highest of `measure(point)`.
template <class Measure>
std::pair<double, double> range_of(std::span<const Point> points, Measure measure) {
  if (points.empty()) throw Error("a face on an endless surface has no edges");
  std::pair range(HUGE_VAL, -HUGE_VAL);
  for (const Point point : points) {
    range = {std::min(range.first, measure(point)), std::max(range.second, measure(point))};
  }
  return range;
}

/// Turns a meridian, whose x is the radius, about the z axis of `frame`.
SurfaceGrid revolved(const glm::dmat4& frame, const std::vector<Point>& meridian,
                     const Context& context) {
  const int steps = static_cast<int>(context.steps_for(bounds_of(meridian).high.x, 2 * pi));
  return {{steps, meridian.size() - 1},
          [&](int u, int v) {
            const double angle = 2 * pi * (u % steps) / steps;
            const Point at = meridian[v];
            return transformed(frame, {at.x * std::cos(angle), at.x * std::sin(angle), at.z});
          },
          context};
}

/// The longest run of a line in the xz plane that keeps to x >= 0, cut where it meets the axis.
std::vector<Point> right_of_axis(std::vector<Point> line, double gap) {
  const auto leftmost = std::ranges::min_element(line, {}, [](Point point) { return point.x; });
  if (leftmost->x < -gap && glm::distance(line.front(), line.back()) <= gap) {
    std::rotate(line.begin(), leftmost, line.end());
  }
  std::vector<Point> longest;
  std::vector<Point> run;
  for (std::size_t i = 0; i < line.size(); ++i) {
    const Point a = line[i];
    const Point b = line[std::min(i + 1, line.size() - 1)];
    if (a.x >= -gap) run.emplace_back(std::max(a.x, 0.0), 0, a.z);
    if (std::min(a.x, b.x) < -gap && std::max(a.x, b.x) > gap) {
      run.emplace_back(0, 0, std::lerp(a.z, b.z, a.x / (a.x - b.x)));
    }
    if (b.x >= -gap && i + 1 < line.size()) continue;
    if (run.size() > longest.size()) longest = run;
    run.clear();
  }
  return longest;
}

Path outline_of(const Profile& profile) {
  if (profile.parts.empty()) throw Error("a surface has no area");
  Ring points = profile.parts[0][0];
  if (!profile.is_open) points.push_back(points[0]);
  return Path::through(std::move(points));
}

/// A swept surface's curve, in place. A line reaches as far as any of `points` could need.
std::vector<Point> generatrix_of(const Value& surface, std::span<const Point> points,
                                 const Context& context) {
  const Value profile = surface[0];
  const bool is_curve = profile.type().starts_with("IFCARBITRARY");
  Path path = is_curve ? path_of(profile[2], context) : outline_of(profile_of(profile, context));
  path.transform(frame_of(surface[1]));
  if (is_curve && profile[2].type() == "IFCLINE") {
    const Point origin = path.points[0];
    const Vector along = unit_or_zero(path.points[1] - origin);
    const double reach =
        4 * range_of(points, [&](Point point) { return glm::distance(point, origin); }).second;
    return {origin - reach * along, origin + reach * along};
  }
  path.drop_short_chords(context.gap_tolerance(bounds_of(path.points)));
  return path.points;
}

SurfaceGrid surface_of_revolution(const Value& surface, std::span<const Point> points,
                                  const Context& context) {
  std::vector<Point> line = generatrix_of(surface, points, context);
  const glm::dmat4 axis = frame_of(surface[1]) * frame_of(surface[2]);
  const auto spoke = [&](Point point) {
    const Vector offset = point - Point(axis[3]);
    return offset - glm::dot(offset, Vector(axis[2])) * Vector(axis[2]);
  };
  const Point widest =
      *std::ranges::max_element(line, {}, [&](Point point) { return glm::length(spoke(point)); });
  const double gap = context.gap_tolerance(bounds_of(line));

  // A curve that crosses the axis makes two surfaces, and the face is on one of them.
  std::optional<SurfaceGrid> best;
  double least_miss = HUGE_VAL;
  for (const double side : {1, -1}) {
    const glm::dmat4 frame = frame_at(axis[3], axis[2], side * unit_or_zero(spoke(widest)));
    const glm::dmat4 to_frame = glm::inverse(frame);
    std::vector<Point> meridian = line;
    for (Point& point : meridian) {
      point = transformed(to_frame, point);
      point.x = std::copysign(std::hypot(point.x, point.y), point.x);
    }
    meridian = right_of_axis(std::move(meridian), gap);
    if (meridian.size() < 2) continue;
    SurfaceGrid grid = revolved(frame, meridian, context);
    double miss = 0;
    for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / 4) {
      miss += glm::distance(grid.at(grid.place_of(points[i], std::nullopt, context)), points[i]);
    }
    if (!best || miss < least_miss / 2) best = std::move(grid);
    least_miss = miss;
  }
  if (!best) surface.fail("a surface has no area");
  return *best;
}

SurfaceGrid surface_of_extrusion(const Value& surface, std::span<const Point> points,
                                 const Context& context) {
  const std::vector<Point> line = generatrix_of(surface, points, context);
  const Vector along = glm::dmat3(frame_of(surface[1])) * direction_or(surface[2], {0, 0, 1});
  const auto height = [&](Point point) { return glm::dot(point, along); };
  const auto [low, high] = range_of(points, height);
  const auto [line_low, line_high] = range_of(line, height);
  const double margin = context.chord_tolerance();
  const std::array ends{low - line_high - margin, high - line_low + margin};
  return {{line.size() - 1, 1}, [&](int u, int v) { return line[u] + ends[v] * along; }, context};
}

}  // namespace

Value basis_of(const Value& surface, const Context& context) {
  const std::string_view type = surface.type();
  const bool is_part =
      type == "IFCRECTANGULARTRIMMEDSURFACE" || type.starts_with("IFCCURVEBOUNDED");
  return is_part ? basis_of(surface[0], context.within(surface)) : surface;
}

Plane plane_of(const Value& plane) {
  if (plane.type() != "IFCPLANE") throw Unsupported(plane.type());
  const glm::dmat4 frame = frame_of(plane[0]);
  return Plane::through(frame[3], frame[2]);
}

SurfaceGrid grid_of(const Value& surface, std::span<const Point> points, const Context& outer) {
  const Context context = outer.within(surface);
  const std::string_view type = surface.type();
  if (type.ends_with("BSPLINESURFACEWITHKNOTS")) return spline_grid(surface, context);
  if (type == "IFCSURFACEOFREVOLUTION") return surface_of_revolution(surface, points, context);
  if (type == "IFCSURFACEOFLINEAREXTRUSION") return surface_of_extrusion(surface, points, context);
  if (type != "IFCCYLINDRICALSURFACE" && type != "IFCSPHERICALSURFACE" &&
      type != "IFCTOROIDALSURFACE") {
    throw Unsupported(type);
  }
  const glm::dmat4 frame = frame_of(surface[0]);
  const double radius = surface[1].number();
  if (type == "IFCCYLINDRICALSURFACE") {
    const auto [low, high] = range_of(
        points, [&](Point point) { return glm::dot(point - Point(frame[3]), Vector(frame[2])); });
    const double margin = std::max(0.01 * (high - low), context.chord_tolerance());
    return revolved(frame, {{radius, 0, low - margin}, {radius, 0, high + margin}}, context);
  }
  const bool is_torus = type == "IFCTOROIDALSURFACE";
  const double minor = is_torus ? surface[2].number() : radius;
  const Path meridian = elliptic_arc({is_torus ? radius : 0, 0, 0}, {minor, 0, 0}, {0, 0, minor},
                                     is_torus ? 0 : -pi / 2, is_torus ? 2 * pi : pi, context);
  return revolved(frame, meridian.points, context);
}

}  // namespace bspwalk::ifc
