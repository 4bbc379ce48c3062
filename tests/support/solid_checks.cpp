#include "support/solid_checks.h"

#include <fmt/core.h>

#include <array>
#include <glm/ext/matrix_transform.hpp>
#include <map>
#include <numbers>

#include "support/test_scenes.h"

namespace bspwalk::testing {
namespace {

constexpr double turn = 2 * std::numbers::pi;

bool holds(SetOperation operation, bool in_first, bool in_any_other, bool in_all_others) {
  if (operation == SetOperation::unite) return in_first || in_any_other;
  return in_first && (operation == SetOperation::intersect ? in_all_others : !in_any_other);
}

/// The volume and the area.
std::pair<int, int> count_cubes(SetOperation operation, std::span<const Box> boxes) {
  const auto is_filled = [&](Point centre) {
    const auto has = [&](const Box& box) { return box.overlaps({centre, centre}); };
    const auto others = boxes.subspan(1);
    return holds(operation, has(boxes[0]), std::ranges::any_of(others, has),
                 std::ranges::all_of(others, has));
  };
  int volume = 0;
  int area = 0;
  for (int cube = 0; cube < 512; ++cube) {
    const Point centre = Point(cube & 7, cube >> 3 & 7, cube >> 6) + 0.5;
    if (!is_filled(centre)) continue;
    ++volume;
    for (int side = 0; side < 6; ++side) {
      Point next = centre;
      next[side / 2] += side % 2 == 0 ? 1 : -1;
      area += is_filled(next) ? 0 : 1;
    }
  }
  return {volume, area};
}

Polyhedron box_through(const std::array<Point, 8>& corners) {
  Polyhedron faces;
  for (const auto [a, b, c, d] :
       {std::array{0, 2, 3, 1}, std::array{4, 5, 7, 6}, std::array{0, 1, 5, 4},
        std::array{2, 6, 7, 3}, std::array{0, 4, 6, 2}, std::array{1, 3, 7, 5}}) {
    faces.push_back({{corners[a], corners[b], corners[c], corners[d]}});
  }
  return faces;
}

}  // namespace

Polyhedron box_solid(Point low, Point high) {
  std::array<Point, 8> corners;
  for (int i = 0; i < 8; ++i) corners[i] = Box{low, high}.corner(i);
  return box_through(corners);
}

Polyhedron prism_solid(int sides, double notch) {
  const auto at = [&](int i, double z) {
    const double radius = i % sides % 2 == 0 ? 1 : notch;
    const double angle = turn * (i % sides) / sides;
    return Point(radius * std::cos(angle), radius * std::sin(angle), z);
  };
  Polyhedron faces(2);
  for (int i = 0; i < sides; ++i) {
    faces[0].ring.push_back(at(sides - i, -1));
    faces[1].ring.push_back(at(i, 1));
    faces.push_back({{at(i, -1), at(i + 1, -1), at(i + 1, 1), at(i, 1)}});
  }
  return faces;
}

Polyhedron ball_solid(int sides) {
  const auto at = [&](int i, int row) {
    const double radius = row == 0 || row == sides / 2 ? 0 : std::sin(turn * row / sides);
    const double angle = turn * (i % sides) / sides;
    return Point(radius * std::cos(angle), radius * std::sin(angle), -std::cos(turn * row / sides));
  };
  Polyhedron faces;
  for (int row = 0; row < sides / 2; ++row) {
    for (int i = 0; i < sides; ++i) {
      if (row > 0) faces.push_back({{at(i, row), at(i + 1, row), at(i + 1, row + 1)}});
      if (row + 1 < sides / 2) faces.push_back({{at(i, row), at(i + 1, row + 1), at(i, row + 1)}});
    }
  }
  return faces;
}

glm::dmat4 random_motion(Random& random, double reach) {
  const Box unit{Point(-1), Point(1)};
  const glm::dmat4 shift = glm::translate(glm::dmat4(1), reach * random_point(random, unit));
  const Vector axis = random_point(random, unit);
  return glm::rotate(shift, random.between(0, turn), axis);
}

bool is_closed(const Polyhedron& faces) {
  std::map<std::array<double, 6>, int> balance;
  for (const auto& [ring, label] : faces) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point a = ring[i];
      const Point b = ring[(i + 1) % ring.size()];
      ++balance[{a.x, a.y, a.z, b.x, b.y, b.z}];
      --balance[{b.x, b.y, b.z, a.x, a.y, a.z}];
    }
  }
  return std::ranges::all_of(balance, [](const auto& edge) { return edge.second == 0; });
}

bool contains(const Polyhedron& faces, Point point) {
  const Vector ray(0.31, -0.57, 0.83);
  bool inside = false;
  for (const auto& [ring, label] : faces) {
    const Vector normal = area_vector(ring);
    const double distance = glm::dot(normal, ring[0] - point) / glm::dot(normal, ray);
    if (distance > 0 && encloses(ring, normal, point + distance * ray)) inside = !inside;
  }
  return inside;
}

std::string check_on_lattice(SetOperation operation, std::span<const Box> boxes,
                             const glm::dmat4& motion, double noise, Random& random) {
  std::vector<Polyhedron> operands;
  for (const Box& box : boxes) {
    std::array<Point, 8> corners;
    for (int i = 0; i < 8; ++i) {
      corners[i] =
          transformed(motion, box.corner(i)) + random_point(random, {Point(-noise), Point(noise)});
    }
    operands.push_back(box_through(corners));
  }
  const Polyhedron result = combine(operation, operands, solid_tolerance, Progress());
  if (!is_closed(result)) return "it is not closed";
  const auto [volume, area] = count_cubes(operation, boxes);
  const double slack = 1e-6 + 1000 * noise;
  if (std::abs(volume_of(result) - volume) > slack || std::abs(area_of(result) - area) > slack) {
    return fmt::format("its volume is {} and its area {}, not {} and {}", volume_of(result),
                       area_of(result), volume, area);
  }
  return "";
}

std::string check_pair(const Polyhedron& a, const Polyhedron& b, Random& random) {
  Box bounds = bounds_of(a);
  bounds.add(bounds_of(b));
  std::map<SetOperation, double> volumes;
  for (const SetOperation operation :
       {SetOperation::unite, SetOperation::intersect, SetOperation::subtract}) {
    const Polyhedron result = combine(operation, {a, b}, solid_tolerance, Progress());
    if (!is_closed(result)) return "a result is not closed";
    volumes[operation] = volume_of(result);
    for (int i = 0; i < 50; ++i) {
      const Point point = random_point(random, bounds);
      const bool in_b = contains(b, point);
      if (contains(result, point) != holds(operation, contains(a, point), in_b, in_b)) {
        return "a point is on the wrong side of a result";
      }
    }
  }
  const double common = volumes[SetOperation::intersect];
  const double error =
      std::max(std::abs(volumes[SetOperation::unite] + common - volume_of(a) - volume_of(b)),
               std::abs(volumes[SetOperation::subtract] + common - volume_of(a)));
  return error < solid_tolerance * area_of(a) ? "" : fmt::format("the volumes are {} out", error);
}

}  // namespace bspwalk::testing
