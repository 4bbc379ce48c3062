#pragma once

#include <span>

#include "import/ifc/elements.h"
#include "scene/coordinates.h"
#include "scene/scene.h"

namespace bspwalk::ifc {

/// Pieces of an element that are made into polygons together. Those that are copies of the same
/// shapes share the result.
struct Batch {
  /// What a part of `scene` is made of: a piece, in a style of the faces' own or else the piece's.
  struct Slot {
    Index piece;
    Value style;
    Value color_map;
  };

  Scene scene;  ///< With no polygons if the pieces have none.
  std::vector<Slot> slots;
  Faults faults;
};

struct PlacedBatch {
  Index element;
  Index first_piece;
  Index batch;
  glm::dmat4 transform;  ///< To the file's coordinates. It only turns and moves.
};

struct Meshes {
  std::vector<Batch> batches;
  std::vector<PlacedBatch> placed;  ///< In the order of the elements and their pieces.
};

/// Makes the elements' solids and cuts their openings, on all cores.
Meshes mesh_elements(std::span<const Element> elements, const Styles& styles, Rounding rounding,
                     const Context& context, Progress& progress);

}  // namespace bspwalk::ifc
