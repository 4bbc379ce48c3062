#pragma once

#include <assimp/scene.h>

#include "import/placed/classic_look.h"

namespace bspwalk {

/// Adds the images that it uses from within `scene` to `model`. Its maps' `uv_set` are numbers.
ClassicLook look_of(const aiMaterial& material, const aiScene& scene, PlacedModel& model);

}  // namespace bspwalk
