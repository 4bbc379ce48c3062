#pragma once

#include "import/placed/placed_model.h"
#include "import/x3d/document.h"

namespace bspwalk::x3d {

// Each gives nothing for a node of another kind, and throws Error for one that is wrong.

/// The nodes that list or generate points, and join them into faces.
std::optional<Shape> face_set(const Document& document, Xml node, RoundingClues& clues);

/// Box, Sphere, Cylinder, Cone, and the flat shapes.
std::optional<Shape> primitive(Xml node);

/// Points, and lists of indices that end each face with `no_index`.
struct Faces {
  std::vector<double> points;
  std::vector<Index> indices;
  std::vector<double> uvs;        ///< If the kind of node has coordinates of its own for textures.
  std::vector<Index> uv_indices;  ///< If they differ from `indices`.
};

Faces extrusion(const Document& document, Xml node);

}  // namespace bspwalk::x3d
