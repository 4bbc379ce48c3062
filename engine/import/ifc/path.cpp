#include "import/ifc/path.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

namespace bspwalk::ifc {

Path Path::through(std::vector<Point> points, double step) {
  Path path{std::move(points)};
  path.parameters.resize(path.points.size());
  for (Index i = 0; i < count_of(path.points); ++i) path.parameters[i] = i * step;
  return path;
}

double Path::length() const {
  return perimeter_of(points) - glm::distance(points.front(), points.back());
}

bool Path::is_closed(double tolerance) const {
  return points.size() > 3 && glm::distance(points.front(), points.back()) <= tolerance;
}

double Path::parameter_of(Point point) const {
  double parameter = parameters.front();
  double least = HUGE_VAL;
  for (std::size_t i = 0; i + 1 < points.size(); ++i) {
    const double share = std::clamp(share_along(points[i], points[i + 1], point), 0.0, 1.0);
    const double distance = glm::distance(glm::mix(points[i], points[i + 1], share), point);
    if (!(distance < least)) continue;
    least = distance;
    parameter = std::lerp(parameters[i], parameters[i + 1], share);
  }
  return parameter;
}

Path Path::part(double from, double to) const {
  Path part;
  const auto add_place = [&](double parameter) {
    const std::size_t after = std::ranges::lower_bound(parameters, parameter) - parameters.begin();
    const std::size_t b = std::min(after, points.size() - 1);
    const std::size_t a = after == 0 ? 0 : after - 1;
    const double width = parameters[b] - parameters[a];
    const double share = width > 0 ? (parameter - parameters[a]) / width : 1;
    part.points.push_back(glm::mix(points[a], points[b], share));
    part.parameters.push_back(std::lerp(parameters[a], parameters[b], share));
  };
  add_place(from);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (parameters[i] <= from || parameters[i] >= to) continue;
    part.points.push_back(points[i]);
    part.parameters.push_back(parameters[i]);
  }
  add_place(to);
  if (from <= parameters.front()) part.start_tangent = start_tangent;
  if (to >= parameters.back()) part.end_tangent = end_tangent;
  return part;
}

std::pair<Vector, Vector> Path::directions_at(std::size_t point, bool closed) const {
  const std::size_t last = points.size() - 1;
  const auto chord = [&](std::size_t i) { return unit_or_zero(points[i + 1] - points[i]); };
  if (point > 0 && point < last) return {chord(point - 1), chord(point)};
  if (closed) return {chord(last - 1), chord(0)};
  Vector tangent = point == 0 ? start_tangent : end_tangent;
  if (tangent == Vector(0)) tangent = chord(point == 0 ? 0 : last - 1);
  return {tangent, tangent};
}

void Path::reverse() {
  const double sum = parameters.front() + parameters.back();
  std::ranges::reverse(points);
  std::ranges::reverse(parameters);
  for (double& parameter : parameters) parameter = sum - parameter;
  start_tangent = -std::exchange(end_tangent, -start_tangent);
}

void Path::transform(const glm::dmat4& matrix) {
  for (Point& point : points) point = transformed(matrix, point);
  start_tangent = unit_or_zero(glm::dmat3(matrix) * start_tangent);
  end_tangent = unit_or_zero(glm::dmat3(matrix) * end_tangent);
}

void Path::append(const Path& next) {
  if (points.empty()) start_tangent = next.start_tangent;
  const double shift = (points.empty() ? 0 : parameters.back()) - next.parameters.front();
  points.insert(points.end(), next.points.begin(), next.points.end());
  for (const double parameter : next.parameters) parameters.push_back(parameter + shift);
  end_tangent = next.end_tangent;
}

void Path::drop_short_chords(double tolerance) {
  std::size_t kept = 1;
  for (std::size_t i = 1; i < points.size(); ++i) {
    if (glm::distance(points[i], points[kept - 1]) <= tolerance) {
      if (i + 1 < points.size() || kept == 1) continue;
      --kept;
    }
    points[kept] = points[i];
    parameters[kept++] = parameters[i];
  }
  points.resize(kept);
  parameters.resize(kept);
}

Path elliptic_arc(Point centre, Vector x, Vector y, double start, double angle,
                  const Context& context) {
  const auto [minor, major] = std::minmax({glm::length(x), glm::length(y)});
  // An ellipse turns fastest at its tips.
  const bool is_slim = context.fixed_step == 0 && major > 1.2 * minor;
  const Index steps = context.steps_for(major, angle) * (is_slim ? 2 : 1);
  std::vector<Point> points(steps + 1);
  for (Index i = 0; i <= steps; ++i) {
    const double turned = start + angle * i / steps;
    points[i] = centre + std::cos(turned) * x + std::sin(turned) * y;
  }
  const auto tangent = [&](double at) {
    return unit_or_zero(angle * (std::cos(at) * y - std::sin(at) * x));
  };
  Path arc = Path::through(std::move(points), 1.0 / steps);
  arc.start_tangent = tangent(start);
  arc.end_tangent = tangent(start + angle);
  return arc;
}

Path arc_through(Point start, Point middle, Point end, const Context& context) {
  const Vector a = middle - start;
  const Vector b = end - start;
  const Vector normal = glm::cross(a, b);
  const Vector radius =
      glm::cross(normal, glm::dot(a, a) * b - glm::dot(b, b) * a) / (2 * glm::dot(normal, normal));
  const Vector across = glm::cross(glm::normalize(normal), radius);
  double angle = std::atan2(glm::dot(b + radius, across), glm::dot(b + radius, radius));
  if (!(glm::length(normal) > 1e-9 * glm::length(a) * glm::length(b)) || !std::isfinite(angle)) {
    return Path::through({start, middle, end}, 0.5);
  }
  if (angle < 0) angle += 2 * std::numbers::pi;
  Path arc = elliptic_arc(start - radius, radius, across, 0, angle, context);
  arc.points.front() = start;
  arc.points.back() = end;
  return arc;
}

Path offset_path(Path path, double distance, Vector normal, const Context& context) {
  const double gap = context.gap_tolerance(bounds_of(path.points));
  path.drop_short_chords(gap);
  if (path.points.size() < 2) throw Error("a curve has no length");
  const bool closed = path.is_closed(gap);
  Path moved = path;
  for (std::size_t i = 0; i < path.points.size(); ++i) {
    const auto [in, out] = path.directions_at(i, closed);
    const Vector left_in = unit_or_zero(glm::cross(normal, in));
    const Vector left_out = unit_or_zero(glm::cross(normal, out));
    moved.points[i] +=
        distance * (left_in + left_out) / std::max(1 + glm::dot(left_in, left_out), 0.02);
  }
  return moved;
}

std::vector<Point> with_fillets(std::span<const FilletedCorner> corners, bool is_closed,
                                const Context& context) {
  const std::size_t n = corners.size();
  const auto edge = [&](std::size_t i) {
    return corners[(i + 1) % n].point - corners[i % n].point;
  };
  std::vector<double> bends(n);
  std::vector<double> setbacks(n);
  for (std::size_t i = is_closed ? 0 : 1; i + (is_closed ? 0 : 1) < n; ++i) {
    const Vector in = edge(i + n - 1);
    bends[i] = std::atan2(glm::length(glm::cross(in, edge(i))), glm::dot(in, edge(i)));
    if (corners[i].radius > 0 && bends[i] < 3.1)
      setbacks[i] = corners[i].radius * std::tan(bends[i] / 2);
  }

  std::vector<Point> points;
  for (std::size_t i = 0; i < n; ++i) {
    const Vector in = edge(i + n - 1);
    const Vector out = edge(i);
    const double fit = std::min({1.0, glm::length(in) / (setbacks[i] + setbacks[(i + n - 1) % n]),
                                 glm::length(out) / (setbacks[i] + setbacks[(i + 1) % n])});
    if (!(setbacks[i] > 1e-9 * glm::length(in))) {
      points.push_back(corners[i].point);
      continue;
    }
    const Vector along = glm::normalize(in);
    const double radius = fit * corners[i].radius;
    const Vector inward = radius * glm::normalize(out - glm::dot(out, along) * along);
    const Point start = corners[i].point - fit * setbacks[i] * along;
    const Path arc = elliptic_arc(start + inward, -inward, radius * along, 0, bends[i], context);
    points.insert(points.end(), arc.points.begin(), arc.points.end());
  }
  return points;
}

}  // namespace bspwalk::ifc
