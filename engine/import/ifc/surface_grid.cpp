#include "import/ifc/surface_grid.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"

namespace bspwalk::ifc {

SurfaceGrid::SurfaceGrid(glm::ivec2 cell_counts, const std::function<Point(int, int)>& point_at,
                         const Context& context)
    : cells(cell_counts) {
  if (cells.x < 1 || cells.y < 1) throw Error("a surface has no area");
  context.spend(std::size_t{1} * cells.x * cells.y / 4);
  for (int v = 0; v <= cells.y; ++v) {
    for (int u = 0; u <= cells.x; ++u) nodes_.push_back(point_at(u, v));
  }
  if (!(perimeter_of(nodes_) < 1e30)) throw Error("a surface is too large");
  gap = context.gap_tolerance(bounds_of(nodes_));
  is_closed = glm::greaterThan(cells, glm::ivec2(2));
  for (int v = 0; v <= cells.y; ++v)
    is_closed.x &= glm::distance(node(0, v), node(cells.x, v)) <= gap;
  for (int u = 0; u <= cells.x; ++u)
    is_closed.y &= glm::distance(node(u, 0), node(u, cells.y)) <= gap;
}

SurfaceGrid SurfaceGrid::transposed(const Context& context) const {
  return {{cells.y, cells.x}, [&](int u, int v) { return node(v, u); }, context};
}

SurfaceGrid::Patch SurfaceGrid::patch_at(Point2 place) const {
  glm::ivec2 cell;
  for (int axis = 0; axis < 2; ++axis) {
    if (is_closed[axis]) place[axis] -= cells[axis] * std::floor(place[axis] / cells[axis]);
    cell[axis] = static_cast<int>(std::clamp(place[axis], 0.0, cells[axis] - 1.0));
  }
  const Point2 share = place - Point2(cell);
  const Point corner = node(cell.x, cell.y);
  const Vector u = node(cell.x + 1, cell.y) - corner;
  const Vector v = node(cell.x, cell.y + 1) - corner;
  const Vector twist = node(cell.x + 1, cell.y + 1) - corner - u - v;
  return {corner + share.x * u + share.y * v + share.x * share.y * twist, u + share.y * twist,
          v + share.x * twist};
}

Point SurfaceGrid::at(Point2 place) const {
  return patch_at(place).point;
}

Vector SurfaceGrid::normal_at(Point2 place) const {
  // From the cells on both sides alike, so that on a line of the grid it halves their angle.
  const Point here = at(place);
  const auto slope = [&](Point2 step) {
    return unit_or_zero(at(place + step) - here) + unit_or_zero(here - at(place - step));
  };
  return unit_or_zero(glm::cross(slope({0.5, 0}), slope({0, 0.5})));
}

// Gauss and Newton's method, a cell at most at a time.
Point2 SurfaceGrid::descend(Point point, Point2 place) const {
  Point2 best = place;
  double least = HUGE_VAL;
  for (int steps = 0, failures = 0; steps < 64 && failures < 3; ++steps) {
    const auto [here, u, v] = patch_at(place);
    const Vector miss = point - here;
    if (glm::length(miss) < least) {
      std::tie(least, best) = std::pair(glm::length(miss), place);
    } else {
      ++failures;
    }
    const Vector normal = glm::cross(u, v);
    const Point2 step =
        Point2(glm::dot(glm::cross(miss, v), normal), glm::dot(glm::cross(u, miss), normal)) /
        glm::dot(normal, normal);
    if (!(glm::length(step) > 1e-10 && glm::length(step) < 1e100)) break;
    place += glm::clamp(step, -1.0, 1.0);
    for (int axis = 0; axis < 2; ++axis) {
      if (!is_closed[axis]) place[axis] = std::clamp<double>(place[axis], 0, cells[axis]);
    }
  }
  return best;
}

Point2 SurfaceGrid::place_of(Point point, std::optional<Point2> near,
                             const Context& context) const {
  const auto miss = [&](Point2 place) { return glm::distance(at(place), point); };
  const Point2 nearby = near ? descend(point, *near) : Point2(0);
  if (near && miss(nearby) <= std::min(2 * context.chord_tolerance(), 40 * gap)) return nearby;

  context.spend(nodes_.size() / 128);
  Point2 start(0.5);
  double least = HUGE_VAL;
  for (int v = 0; v < cells.y; ++v) {
    for (int u = 0; u < cells.x; ++u) {
      const Vector offset =
          node(u, v) + node(u + 1, v) + node(u, v + 1) + node(u + 1, v + 1) - 4.0 * point;
      if (glm::dot(offset, offset) >= least) continue;
      least = glm::dot(offset, offset);
      start = Point2(u, v) + 0.5;
    }
  }
  const Point2 found = descend(point, start);
  return near && miss(nearby) <= miss(found) ? nearby : found;
}

bool SurfaceGrid::is_flat() const {
  const Patch patch = patch_at(Point2(cells) / 2.0 + 0.25);
  const Vector normal = unit_or_zero(glm::cross(patch.along_u, patch.along_v));
  return normal != Vector(0) &&
         largest_distance(Plane::through(patch.point, normal), nodes_) <= gap / 10;
}

bool SurfaceGrid::has_pole(int axis, int end) const {
  glm::ivec2 place(0);
  place[axis] = end * cells[axis];
  const Point first = node(place.x, place.y);
  for (; place[1 - axis] <= cells[1 - axis]; ++place[1 - axis]) {
    if (glm::distance(node(place.x, place.y), first) > gap) return false;
  }
  return true;
}

}  // namespace bspwalk::ifc
