#include "import/ifc/breps.h"
#include "import/ifc/faces.h"
#include "import/ifc/points.h"

namespace bspwalk::ifc {
namespace {

/// Faces index the list of points either directly or through a list of indices.
std::vector<Point> points_of(const Value& list, const Value& indices) {
  std::vector<Point> points = listed_points(list);
  // The first edition of IFC 4 has lists of normals' indices in that place.
  if (!indices || indices.spelling().starts_with("((") || indices.spelling() == "()") return points;
  return chosen_points(points, indices);
}

/// `face` is a triangle's indices, or an IfcIndexedPolygonalFace with or without voids.
Ring outline_of(const Value& face, const std::vector<Point>& points, const Context& context) {
  if (!face.is_reference()) return chosen_points(points, face);
  std::vector<Ring> rings{chosen_points(points, face[0])};
  for (const Value& hole : face[1].items()) rings.push_back(chosen_points(points, hole));
  context.spend(face.attributes().spelling().size() / 4);
  return face_with_holes(std::move(rings), context);
}

}  // namespace

bool is_face_set(std::string_view type) {
  return type == "IFCPOLYGONALFACESET" || type.starts_with("IFCTRIANGULATED");
}

Polyhedron read_face_set(const Value& face_set, const Context& context) {
  std::vector<Value> attributes = face_set.attributes().items();
  attributes.resize(6);
  const std::size_t faces_at = face_set.type() == "IFCPOLYGONALFACESET" ? 2 : 3;
  const std::vector<Point> points = points_of(attributes[0], attributes[faces_at + 1]);
  const std::vector<Value> listed = attributes[faces_at].items();
  const std::vector<Value> flags = attributes[5].items();
  context.spend(points.size() + 3 * listed.size());
  Polyhedron faces;
  faces.reserve(listed.size());
  for (Index i = 0; i < count_of(listed); ++i) {
    if (i < flags.size() && flags[i].number() < 0) continue;  // A hole in a terrain.
    Ring ring = outline_of(listed[i], points, context);
    if (ring.size() >= 3) faces.push_back({std::move(ring), i});
  }
  return faces;
}

}  // namespace bspwalk::ifc
