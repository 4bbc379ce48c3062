#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "import/ifc/context.h"

namespace bspwalk::ifc {

/// A curved surface of any kind, as a grid of points that is fine enough to stand for it. A place
/// on it is a (u, v) counted in cells; the surface's normal is along u cross v.
class SurfaceGrid {
 public:
  SurfaceGrid(glm::ivec2 cell_counts, const std::function<Point(int u, int v)>& point_at,
              const Context& context);

  SurfaceGrid transposed(const Context& context) const;

  Point node(int u, int v) const { return nodes_[v * (cells.x + 1) + u]; }
  /// A place may be any number of turns round a closed surface.
  Point at(Point2 place) const;
  Vector normal_at(Point2 place) const;
  /// The place nearest `point`. The search starts from `near`, and looks everywhere if that fails.
  Point2 place_of(Point point, std::optional<Point2> near, const Context& context) const;
  /// Some programs write every surface as a B-spline.
  bool is_flat() const;
  /// Whether the edge of the grid where `place[axis]` is lowest (0) or highest (1) is one point.
  bool has_pole(int axis, int end) const;

  glm::ivec2 cells;
  glm::bvec2 is_closed{false};
  double gap = 0;  ///< Points this near are the same.

 private:
  struct Patch {
    Point point;
    Vector along_u;
    Vector along_v;
  };
  Patch patch_at(Point2 place) const;
  Point2 descend(Point point, Point2 place) const;

  std::vector<Point> nodes_;
};

}  // namespace bspwalk::ifc
