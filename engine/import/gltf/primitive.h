#pragma once

#include "import/gltf/materials.h"

namespace bspwalk::gltf {

/// What a node does to its mesh's vertices.
struct Pose {
  std::vector<double> weights;     ///< Of the morph targets.
  std::vector<glm::dmat4> joints;  ///< From the mesh to the scene. Empty if it has no skin.
};

/// The triangles of a primitive, or none if it is points or lines. Throws Error with the cause.
Shape shape_of(Document& document, const Json& primitive, const Paint& paint, const Pose& pose);

}  // namespace bspwalk::gltf
