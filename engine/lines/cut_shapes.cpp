#include "lines/cut_shapes.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/clipping.h"
#include "lines/regions.h"
#include "section/cross_section.h"

namespace bspwalk::lines {
namespace {

/// Rings, with their boxes.
class CutShape {
 public:
  explicit CutShape(std::vector<Ring2> rings) : rings_(std::move(rings)), boxes_(rings_.size()) {
    for (std::size_t i = 0; i < rings_.size(); ++i) {
      for (const Point2 corner : rings_[i]) boxes_[i].add({corner, 0});
    }
  }

  std::vector<Ring2> parts_outside(Point2 from, Point2 to) const {
    const Box box{{glm::min(from, to), 0}, {glm::max(from, to), 0}};
    std::vector<const Ring2*> near;
    std::vector<double> shares{0, 1};
    for (std::size_t i = 0; i < rings_.size(); ++i) {
      if (!boxes_[i].overlaps(box)) continue;
      near.push_back(&rings_[i]);
      Point2 a = rings_[i].back();
      for (const Point2 b : rings_[i]) {
        if (const auto share = crossing_share(from, to, std::exchange(a, b), b))
          shares.push_back(*share);
      }
    }
    std::ranges::sort(shares);
    std::vector<Ring2> parts;
    for (std::size_t i = 1; i < shares.size(); ++i) {
      const Ring2 part{glm::mix(from, to, shares[i - 1]), glm::mix(from, to, shares[i])};
      int winding = 0;
      for (const Ring2* ring : near)
        winding += winding_number({ring, 1}, (part[0] + part[1]) / 2.0);
      if (winding == 0) parts.push_back(part);
    }
    return parts;
  }

 private:
  std::vector<Ring2> rings_;
  std::vector<Box> boxes_;
};

/// Draws one cut. It works on a grid of integers in the cut's own plane.
class CutDrawer {
 public:
  CutDrawer(const Subject& subject, const Plane& plane, CutShapes& shapes)
      : subject_(subject),
        view_(subject, 1),
        cut_(section::cross_section(subject.scene, subject.tree, subject.world, subject.cutaway,
                                    plane)),
        steps_(0x1p29 / subject.scene.bounds.diagonal()),
        walls_(view_.walls().begin(), view_.walls().end()),
        shapes_(shapes) {
    for (const Plane& other : subject.cutaway.cuts) {
      if (other != plane) walls_.push_back({-other.normal, -other.offset - subject.tree.tolerance});
    }
  }

  void draw() {
    // Growing the solids and shrinking them again closes the hairlines between them.
    const double joint = steps_ * std::max(4 * subject_.tree.tolerance,
                                           std::min(subject_.world.from_metres(0.001),
                                                    1e-4 * subject_.scene.bounds.diagonal()));
    const clipper::Paths joined = grown(solids(), joint);
    clipper::Paths shape = combined(grown(joined, -joint), clipper::ctIntersection, {window()});
    clipper::CleanPolygons(shape, joint / 64 + 2);
    add_shape(from_grid(shape));
    add_edges_outside(CutShape(from_grid(joined)));
  }

 private:
  clipper::IntPoint to_grid(Point2 place) const {
    return {std::llround(steps_ * place.x), std::llround(steps_ * place.y)};
  }
  std::vector<Ring2> from_grid(const clipper::Paths& paths) const {
    std::vector<Ring2> rings;
    for (const clipper::Path& path : paths) {
      if (path.size() < 3) continue;
      Ring2& ring = rings.emplace_back();
      for (const clipper::IntPoint& point : path) ring.push_back(Point2(point.X, point.Y) / steps_);
    }
    return rings;
  }
  Polyline in_pixels(Ring2 ring) const {
    for (Point2& corner : ring) corner = view_.pixel_of(cut_.frame.lift(corner));
    return ring;
  }

  clipper::Paths solids() const {
    clipper::Paths paths;
    for (const section::Solid& solid : cut_.solids) {
      if (!subject_.caps || subject_.is_see_through(subject_.tree.mesh.polygons[solid.fragment])) {
        continue;
      }
      for (const Ring2& ring : solid.trapezoids) {
        clipper::Path& path = paths.emplace_back();
        for (const Point2 corner : ring) path.push_back(to_grid(corner));
      }
    }
    return combined(paths, clipper::ctUnion, {});
  }

  /// The part of the plane that is in the picture, and that the other cuts keep.
  clipper::Path window() const {
    const Box& bounds = subject_.scene.bounds;
    clipper::Path path;
    for (const Point corner :
         plane_in_cell(cut_.frame.plane, walls_, bounds.grown(0.01 * bounds.diagonal()))) {
      path.push_back(to_grid(cut_.frame.flatten(corner)));
    }
    return path;
  }

  void add_edges_outside(const CutShape& shape) {
    for (const section::Edge& edge : cut_.edges) {
      Point from = cut_.frame.lift(edge.from);
      Point to = cut_.frame.lift(edge.to);
      const auto leaves_some = [&](const Plane& wall) { return clip_segment(from, to, wall); };
      if (!std::ranges::all_of(walls_, leaves_some)) continue;
      for (const Ring2& part :
           shape.parts_outside(cut_.frame.flatten(from), cut_.frame.flatten(to))) {
        add_segments(in_pixels(part), edge.is_glass ? Kind::glass : Kind::section);
      }
    }
  }

  void add_shape(std::span<const Ring2> rings) {
    for (const Ring2& ring : rings) {
      Polyline outline = in_pixels(ring);
      if (std::abs(signed_area(outline)) > 1e-3) shapes_.rings.push_back(outline);
      outline.push_back(outline.front());
      add_segments(outline, Kind::section);
    }
    for (const Ring2& piece : trapezoids_of(rings)) shapes_.covers.push_back(in_pixels(piece));
  }

  void add_segments(const Polyline& points, Kind kind) {
    for (std::size_t i = 1; i < points.size(); ++i) {
      shapes_.segments.push_back({points[i - 1], points[i], kind});
    }
  }

  const Subject& subject_;
  FragmentView view_;
  section::CrossSection cut_;
  double steps_;  ///< Of the grid, in a unit.
  std::vector<Plane> walls_;
  CutShapes& shapes_;
};

}  // namespace

CutShapes find_cut_shapes(const Subject& subject) {
  CutShapes shapes;
  for (const Plane& plane : subject.cutaway.cuts) {
    if (subject.frustum.eye().in_front_of(plane)) CutDrawer(subject, plane, shapes).draw();
  }
  return shapes;
}

}  // namespace bspwalk::lines
