#pragma once

#include <glm/mat4x4.hpp>

#include "import/3ds/chunks.h"

namespace bspwalk::studio {

/// Where the keyframer puts a copy of an object.
struct Copy {
  std::string_view object;
  glm::dmat4 transform{1};  ///< From the mesh's own axes to the scene.
  bool is_hidden = false;
};

std::vector<Copy> copies_in(const Chunks& keyframer);

}  // namespace bspwalk::studio
