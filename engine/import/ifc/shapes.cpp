#include "import/ifc/shapes.h"

#include <algorithm>
#include <glm/matrix.hpp>
#include <unordered_set>

#include "import/ifc/breps.h"
#include "import/ifc/faces.h"
#include "import/ifc/points.h"
#include "import/ifc/surfaces.h"
#include "import/ifc/sweeps.h"
#include "import/ifc/swept_solids.h"
#include "scene/coordinates.h"

namespace bspwalk::ifc {
namespace {

/// A block on the plane's front that holds all of `region` which is there.
Polyhedron block_before(const Plane& plane, const Box& region, const Context& context) {
  const double reach = region.diagonal();
  const double height = plane.distance(region.centre());
  if (height < -reach) return {};
  const Point foot = region.centre() - std::min(height, reach) * plane.normal;
  const Profile square{
      {{{{-reach, -reach, 0}, {reach, -reach, 0}, {reach, reach, 0}, {-reach, reach, 0}}}}};
  Polyhedron block = extrude(square, square, {0, 0, 3 * reach}, context);
  transform(block, frame_at(foot, plane.normal, Vector(0)));
  return block;
}

/// The box of an IfcBoxedHalfSpace is only a hint, and changes nothing.
Polyhedron half_space(const Value& shape, const Box& region, const Context& context) {
  const Plane surface = plane_of(basis_of(shape[0], context));
  Polyhedron block =
      block_before(shape[1].is_false() ? surface : surface.flipped(), region, context);
  if (shape.type() != "IFCPOLYGONALBOUNDEDHALFSPACE") return block;
  const Profile boundary = profile_within(shape[3], {}, context);
  glm::dmat4 frame = frame_of(shape[2]);
  const double reach = region.diagonal();
  frame[3] += (glm::dot(region.centre() - Point(frame[3]), Vector(frame[2])) - reach) * frame[2];
  Polyhedron prism = extrude(boundary, boundary, {0, 0, 2 * reach}, context);
  transform(prism, frame);
  return combine(SetOperation::intersect, {std::move(prism), std::move(block)},
                 context.gap_tolerance(region), context.progress());
}

bool is_half_space(std::string_view type) {
  return type == "IFCHALFSPACESOLID" || type.ends_with("HALFSPACE");
}

bool is_boolean(std::string_view type) {
  return type == "IFCBOOLEANRESULT" || type == "IFCBOOLEANCLIPPINGRESULT";
}

/// A chain of one operator is done at once: from the solids as written, so errors do not pile up.
Polyhedron boolean_result(const Value& shape, const Context& context, std::optional<Box> region) {
  const std::string_view name = shape[0].spelling();
  const SetOperation operation = name == ".UNION."          ? SetOperation::unite
                                 : name == ".INTERSECTION." ? SetOperation::intersect
                                                            : SetOperation::subtract;
  std::vector<Value> members;
  std::unordered_set<Id> chain;
  Value first = shape;
  for (; is_boolean(first.type()) && first[0].spelling() == name; first = first[1]) {
    if (!chain.insert(first.id()).second) refuse_ring(first);
    members.push_back(first[2]);
  }
  members.push_back(first);
  std::ranges::reverse(members);
  if (operation == SetOperation::intersect && is_half_space(first.type())) {
    std::swap(members.front(), members.back());
  }

  std::vector<Polyhedron> operands{mesh_shape(members[0], context, region)};
  if (operation != SetOperation::unite) {
    if (operands[0].empty()) return {};
    region = bounds_of(operands[0]);
  }
  const Loss loss = operation == SetOperation::unite ? Loss::shape : Loss::cut;
  for (const Value& member : std::span(members).subspan(1)) {
    attempt(loss, *context.faults,
            [&] { operands.push_back(mesh_shape(member, context, region)); });
  }
  return combine_or_keep(operation, std::move(operands), context);
}

Polyhedron bounded_plane(const Value& shape, const Context& context) {
  Polyhedron faces;
  for (ProfilePart& part : profile_within(shape[1], shape[2], context).parts) {
    faces.push_back({face_with_holes(std::move(part), context)});
  }
  transform(faces, frame_of(shape[0][0]));
  return faces;
}

Polyhedron any_shape(const Value& shape, const Context& context, const std::optional<Box>& region) {
  const std::string_view type = shape.type();
  if (is_made_of_faces(type)) return read_faces(shape, context);
  if (is_face_set(type)) return read_face_set(shape, context);
  if (is_boolean(type)) return boolean_result(shape, context, region);
  if (type == "IFCCSGSOLID") return mesh_shape(shape[0], context, region);
  if (type == "IFCCURVEBOUNDEDPLANE") return bounded_plane(shape, context);
  if (!is_half_space(type)) return swept_solid(shape, context);
  if (!region) shape.fail("a half-space has nothing to bound it");
  return half_space(shape, *region, context);
}

}  // namespace

Polyhedron mesh_shape(const Value& shape, const Context& context,
                      const std::optional<Box>& region) {
  Polyhedron faces = any_shape(shape, context.within(shape), region);
  if (!is_within_limits(faces)) shape.fail("a shape is too large, or its size is not a number");
  return faces;
}

bool is_within_limits(const Polyhedron& faces) {
  return std::ranges::all_of(faces, [](const Face& face) {
    return std::ranges::all_of(face.ring, [](Point point) {
      return glm::dot(point, point) <= max_coordinate * max_coordinate;
    });
  });
}

Polyhedron combine_or_keep(SetOperation operation, std::vector<Polyhedron> operands,
                           const Context& context) {
  Box bounds = bounds_of(operands[0]);
  std::size_t faces = 0;
  for (const Polyhedron& operand : operands) {
    faces += operand.size();
    if (operation == SetOperation::unite) bounds.add(bounds_of(operand));
  }
  context.spend(16 * faces);
  Polyhedron result;
  if (attempt(Loss::cut, *context.faults, [&] {
        result = combine(operation, operands, context.gap_tolerance(bounds), context.progress());
      })) {
    return result;
  }
  if (operation != SetOperation::unite) operands.resize(1);
  for (Polyhedron& operand : operands) std::ranges::move(operand, std::back_inserter(result));
  return result;
}

}  // namespace bspwalk::ifc
