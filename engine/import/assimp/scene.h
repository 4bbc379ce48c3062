#pragma once

#include <assimp/scene.h>

#include "import/placed/placed_model.h"

namespace bspwalk {

/// Takes what is drawn from Assimp's scene. `importer` is the name of the one that read the file,
/// as Assimp gives it. Throws Error with the cause.
PlacedModel to_model(const aiScene& scene, std::string_view importer);

}  // namespace bspwalk
