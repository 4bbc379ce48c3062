#pragma once

#include <glm/mat4x4.hpp>

#include "import/fbx/objects.h"

namespace bspwalk::fbx {

/// Where a model stands in the scene.
struct Placement {
  glm::dmat4 transform{1};  ///< To the scene's coordinates.
  Vector own_scale{1};
  Vector whole_scale{1};  ///< The product of its own and those above it.

  Placement of_child(const Object& model) const;
};

/// From a model's geometry to the model. Its children do not inherit this.
glm::dmat4 geometric_transform(const Object& model);

}  // namespace bspwalk::fbx
