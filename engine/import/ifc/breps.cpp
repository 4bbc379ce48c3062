#include "import/ifc/breps.h"

#include <algorithm>

#include "import/ifc/curved_faces.h"
#include "import/ifc/curves.h"
#include "import/ifc/faces.h"
#include "import/ifc/points.h"
#include "import/ifc/surfaces.h"
#include "solid/stitching.h"

namespace bspwalk::ifc {
namespace {

/// From its start to its end. Both faces of an edge get the same points.
std::vector<Point> points_along(const Value& edge, const Context& context) {
  if (edge.type() == "IFCORIENTEDEDGE") {
    std::vector<Point> points = points_along(edge[2], context.within(edge));
    if (edge[3].is_false()) std::ranges::reverse(points);
    return points;
  }
  const Point start = point_of(edge[0]);
  const Point end = point_of(edge[1]);
  const Value parent = edge.type() == "IFCSUBEDGE" ? edge[2] : edge;
  if (parent.type() != "IFCEDGECURVE") return {start, end};
  Path path = path_between(parent[2], start, end, !parent[3].is_false(), context);
  path.drop_short_chords(context.gap_tolerance(bounds_of(path.points)));
  path.points.front() = start;
  path.points.back() = end;
  return path.points;
}

Ring ring_of(const Value& loop, const Context& context) {
  const std::string_view type = loop.type();
  if (type == "IFCVERTEXLOOP") return {};
  if (type != "IFCPOLYLOOP" && type != "IFCEDGELOOP") throw Unsupported(type);
  const std::vector<Value> members = loop[0].items();
  context.spend(members.size());
  Ring ring;
  ring.reserve(members.size());
  for (const Value& member : members) {
    if (type == "IFCPOLYLOOP") {
      ring.push_back(point_of(member));
      continue;
    }
    std::vector<Point> points = points_along(member, context);
    if (!ring.empty() && points.back() == ring.back() && points.front() != ring.back()) {
      std::ranges::reverse(points);
    }
    ring.insert(ring.end(), points.begin(), points.end());
  }
  drop_repeats(ring);
  return ring;
}

/// The outline is the largest loop, whichever the file calls outer. A loop beside it is no hole.
Polyhedron flat_faces(std::vector<Ring> loops, const Context& context) {
  if (loops.size() <= 1) return loops.empty() ? Polyhedron() : Polyhedron{{std::move(loops[0])}};
  context.spend(loops.size() * loops.size() / 16);
  std::iter_swap(loops.begin(), std::ranges::max_element(loops, {}, [](const Ring& loop) {
                   return glm::length(area_vector(loop));
                 }));
  const Vector normal = area_vector(loops[0]);
  const auto beside = std::stable_partition(loops.begin() + 1, loops.end(), [&](const Ring& loop) {
    const Point middle = mean_of(loop);
    return std::ranges::any_of(loop, [&](Point corner) {
      return encloses(loops[0], normal, glm::mix(corner, middle, 0.01));
    });
  });
  Polyhedron faces{{face_with_holes({loops.begin(), beside}, context)}};
  for (Ring& loop : std::span(beside, loops.end())) faces.push_back({std::move(loop)});
  return faces;
}

class FaceReader {
 public:
  void read(const Value& shape, const Context& outer) {
    const std::string_view type = shape.type();
    if (type == "IFCFACE" || type == "IFCFACESURFACE" || type == "IFCADVANCEDFACE") {
      attempt(Loss::face, *outer.faults, [&] { read_face(shape, outer); });
      return;
    }
    if (!is_made_of_faces(type)) throw Unsupported(type);
    const Context context = outer.within(shape);
    if (type.find("BREP") == std::string_view::npos) {
      for (const Value& member : shape[0].items()) read(member, context);
      return;
    }
    read(shape[0], context);
    for (const Value& cavity : shape[1].items()) {
      Polyhedron inner = read_faces(cavity, context);
      if ((volume_of(inner) > 0) == (volume_of(faces_) > 0)) turn_inside_out(inner);
      context.spend(faces_.size());
      std::ranges::move(inner, std::back_inserter(faces_));
    }
  }

  Polyhedron finish(const Context& context) && {
    if (!has_curves_) return std::move(faces_);
    // A curved face may have points along an edge that its neighbour lacks.
    Effort effort(1'000'000 + 1000 * std::ssize(faces_), context.progress());
    try {
      const double reach = context.gap_tolerance(bounds_of(faces_)) / 100;
      const StitchedFaces stitched = stitch(faces_, reach, effort);
      for (std::size_t i = 0; i < faces_.size(); ++i)
        faces_[i].ring = stitched.ring_of(stitched.loops[i]);
      std::erase_if(faces_, [](const Face& face) { return face.ring.empty(); });
    } catch (const SetOperationFailed&) {  // That leaves only hairline cracks.
    }
    return std::move(faces_);
  }

 private:
  void read_face(const Value& face, const Context& context) {
    FaceBounds bounds{.same_sense = !face[2].is_false()};
    bool is_sliver = false;
    for (const Value& bound : face[0].items()) {
      Ring ring = ring_of(bound[0], context);
      if (ring.size() < 3) {
        is_sliver |= !ring.empty();
        continue;
      }
      if (bound[1].is_false()) std::reverse(ring.begin() + 1, ring.end());
      bounds.has_outer |= bound.type() == "IFCFACEOUTERBOUND";
      bounds.loops.push_back(std::move(ring));
    }
    if (is_sliver && bounds.loops.empty()) return;
    const Value surface = basis_of(face[1], context);
    std::optional<SurfaceGrid> grid;
    if (surface && surface.type() != "IFCPLANE") {
      std::vector<Point> points;
      for (const Ring& loop : bounds.loops) points.insert(points.end(), loop.begin(), loop.end());
      grid = grid_of(surface, points, context);
    }
    const bool is_curved = grid && !grid->is_flat();
    has_curves_ |= is_curved;
    Polyhedron made = is_curved ? tessellate(std::move(*grid), std::move(bounds), context)
                                : flat_faces(std::move(bounds.loops), context);
    const Id id = face.id();
    for (Face& part : made) faces_.push_back({std::move(part.ring), id});
  }

  Polyhedron faces_;
  bool has_curves_ = false;
};

}  // namespace

bool is_made_of_faces(std::string_view type) {
  constexpr std::array<std::string_view, 12> types{
      "IFCFACETEDBREP",           "IFCFACETEDBREPWITHVOIDS",
      "IFCADVANCEDBREP",          "IFCADVANCEDBREPWITHVOIDS",
      "IFCCLOSEDSHELL",           "IFCOPENSHELL",
      "IFCCONNECTEDFACESET",      "IFCSHELLBASEDSURFACEMODEL",
      "IFCFACEBASEDSURFACEMODEL", "IFCFACE",
      "IFCFACESURFACE",           "IFCADVANCEDFACE"};
  return std::ranges::find(types, type) != types.end();
}

Polyhedron read_faces(const Value& shape, const Context& context) {
  FaceReader reader;
  reader.read(shape, context);
  return std::move(reader).finish(context);
}

}  // namespace bspwalk::ifc
