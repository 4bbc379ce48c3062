#include "import/dxf/outlines.h"

#include <cmath>
#include <glm/trigonometric.hpp>
#include <numbers>

namespace bspwalk::dxf {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// Adds the points of an arc, but for its end.
void add_arc(Ring& points, Point centre, Vector start, double sweep) {
  constexpr double steps_in_a_turn = 48;
  const int steps =
      std::max(to_integer(std::ceil(std::abs(sweep) / full_turn * steps_in_a_turn)), 1);
  points.push_back(centre + start);
  for (int i = 1; i < steps; ++i) {
    const double angle = sweep * i / steps;
    points.push_back(centre + std::cos(angle) * start +
                     std::sin(angle) * Vector(-start.y, start.x, 0));
  }
}

Outline round_outline(const Entity& entity) {
  const bool is_circle = entity.type == "CIRCLE";
  const double from = glm::radians(entity.number(50));
  const double to = glm::radians(entity.number(51));
  const double sweep =
      is_circle ? full_turn : to - from - full_turn * std::floor((to - from) / full_turn);
  const auto spoke = [&](double angle) {
    return entity.number(40) * Vector(std::cos(angle), std::sin(angle), 0);
  };
  Outline outline{.is_closed = is_circle, .is_filled = is_circle};
  add_arc(outline.points, entity.point(10), spoke(from), sweep);
  if (!is_circle) outline.points.push_back(entity.point(10) + spoke(to));
  return outline;
}

/// A vertex's bulge is the tangent of a quarter of the angle of the arc that starts there.
Outline polyline_outline(const Entity& entity, std::span<const Entity> listed) {
  constexpr int spline_frame = 16;
  const bool is_light = entity.type == "LWPOLYLINE";
  std::vector<Entity> vertices;
  for (const Entity& vertex : listed) {
    if ((vertex.integer(70) & spline_frame) == 0) vertices.push_back(vertex);
  }
  for (auto start = entity.groups.begin(); is_light && start != entity.groups.end();) {
    const auto end = std::ranges::find(start + 1, entity.groups.end(), 10, &Group::code);
    if (start->code == 10) vertices.push_back({"", {start, end}});
    start = end;
  }
  Outline outline{.is_closed = (entity.integer(70) & 1) != 0};
  const double usual_width = entity.number(is_light ? 43 : 40);
  const double elevation = entity.number(is_light ? 38 : 30);
  const auto place = [&](std::size_t i) {
    return Point(Point2(vertices[i % vertices.size()].point(10)), elevation);
  };
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const bool starts_segment = outline.is_closed || i + 1 < vertices.size();
    for (const int code : {40, 41}) {
      const double width = vertices[i].number(code) > 0 ? vertices[i].number(code) : usual_width;
      if (i == 0 && code == 40) outline.width = width;
      outline.has_uneven_width |= starts_segment && width != outline.width;
    }
    const double bulge = starts_segment ? vertices[i].number(42) : 0;
    const Vector chord = place(i + 1) - place(i);
    if (std::abs(bulge) < 1e-6) {
      outline.points.push_back(place(i));
    } else {
      const Vector to_centre = chord / 2.0 + (1 / bulge - bulge) / 4 * Vector(-chord.y, chord.x, 0);
      add_arc(outline.points, place(i) + to_centre, -to_centre, 4 * std::atan(bulge));
    }
  }
  return outline;
}

/// The curve moved to its left, with mitred corners.
Ring offset(const Outline& outline, double distance) {
  const Ring& points = outline.points;
  const auto left_of = [&](std::size_t segment) {
    const Vector along = glm::normalize(points[(segment + 1) % points.size()] - points[segment]);
    return Vector(-along.y, along.x, 0);
  };
  const std::size_t last = points.size() - (outline.is_closed ? 1 : 2);
  Ring moved;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Vector before = left_of(i > 0 ? i - 1 : outline.is_closed ? last : 0);
    const Vector after = left_of(std::min(i, last));
    moved.push_back(points[i] +
                    distance * (before + after) / std::max(1 + glm::dot(before, after), 0.1));
  }
  return moved;
}

}  // namespace

Outline outline_of(const Entity& entity, std::span<const Entity> vertices) {
  Outline outline;
  if (entity.type == "SOLID" || entity.type == "TRACE") {  // Their corners go in a zigzag.
    outline = {
        {entity.point(10), entity.point(11), entity.point(13, entity.point(12)), entity.point(12)},
        true,
        true};
  } else if (entity.type == "CIRCLE" || entity.type == "ARC") {
    outline = round_outline(entity);
  } else if (entity.type.ends_with("POLYLINE")) {
    outline = polyline_outline(entity, vertices);
  }
  const std::size_t count = outline.points.size();
  outline.is_closed |= count > 2 && outline.points.front() == outline.points.back();
  drop_repeats(outline.points);
  return outline;
}

std::vector<Ring> raise(const Outline& outline, Vector rise) {
  std::vector<Ring> faces;
  const std::size_t count = outline.points.size();
  if (count < 2) return faces;
  const auto add_wall = [&](Point a, Point b) { faces.push_back({a, b, b + rise, a + rise}); };
  const auto add_lids = [&](Ring ring) {
    faces.emplace_back(ring.rbegin(), ring.rend());
    for (Point& point : ring) point += rise;
    faces.push_back(std::move(ring));
  };
  const bool is_wide = outline.width > 0;
  const Ring right = is_wide ? offset(outline, -outline.width / 2) : outline.points;
  const Ring left = is_wide ? offset(outline, outline.width / 2) : Ring();
  for (std::size_t i = 0; i < (outline.is_closed ? count : count - 1); ++i) {
    const std::size_t next = (i + 1) % count;
    add_wall(right[i], right[next]);
    if (!is_wide) continue;
    add_wall(left[next], left[i]);
    add_lids({right[i], right[next], left[next], left[i]});
  }
  if (is_wide && !outline.is_closed) {
    add_wall(left.front(), right.front());
    add_wall(right.back(), left.back());
  }
  if (outline.is_filled) add_lids(outline.points);
  return faces;
}

}  // namespace bspwalk::dxf
