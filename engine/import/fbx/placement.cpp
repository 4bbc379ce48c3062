#include "import/fbx/placement.h"

#include <array>
#include <glm/gtc/matrix_transform.hpp>

#include "import/placed/numbers.h"

namespace bspwalk::fbx {
namespace {

glm::dmat4 moved(Vector offset) {
  return glm::translate(glm::dmat4(1), offset);
}

glm::dmat4 scaled(Vector factors) {
  return glm::scale(glm::dmat4(1), factors);
}

glm::dmat4 turned(Vector degrees, Index order = 0) {
  constexpr std::array<std::string_view, 6> orders{"XYZ", "XZY", "YZX", "YXZ", "ZXY", "ZYX"};
  glm::dmat4 turn(1);
  for (const char name : orders[order < orders.size() ? order : 0]) {
    Vector axis(0);
    axis[name - 'X'] = 1;
    turn = glm::rotate(glm::dmat4(1), glm::radians(degrees[name - 'X']), axis) * turn;
  }
  return turn;
}

glm::dmat4 rotation_of(const Object& model) {
  const Vector degrees = model.vector("Lcl Rotation");
  if (model.number("RotationActive", 1) == 0) return turned(degrees);
  return turned(model.vector("PreRotation")) *
         turned(degrees, to_index(model.number("RotationOrder", 0))) *
         glm::transpose(turned(model.vector("PostRotation")));
}

}  // namespace

Placement Placement::of_child(const Object& model) const {
  enum Inheritance { scale_in_own_axes, as_a_matrix, without_parents_scale };
  const Vector turn_about = model.vector("RotationPivot");
  const Vector scale_about = model.vector("ScalingPivot");
  const Vector scale = model.vector("Lcl Scaling", Vector(1));
  glm::dmat4 local =
      moved(model.vector("Lcl Translation") + model.vector("RotationOffset") + turn_about) *
      rotation_of(model) * moved(model.vector("ScalingOffset") + scale_about - turn_about) *
      scaled(scale) * moved(-scale_about);
  const Index inheritance = to_index(model.number("InheritType", as_a_matrix));
  const Vector inherited =
      inheritance == without_parents_scale ? whole_scale / own_scale : whole_scale;
  if (inheritance != as_a_matrix && whole_scale.x * whole_scale.y * whole_scale.z != 0) {
    const glm::dvec4 origin = local[3];
    local = scaled(1.0 / whole_scale) * local * scaled(inherited);
    local[3] = origin;
  }
  return {transform * local, scale, inherited * scale};
}

glm::dmat4 geometric_transform(const Object& model) {
  return moved(model.vector("GeometricTranslation")) * turned(model.vector("GeometricRotation")) *
         scaled(model.vector("GeometricScaling", Vector(1)));
}

}  // namespace bspwalk::fbx
