#pragma once

#include <glm/mat4x4.hpp>
#include <string>
#include <vector>

#include "import/ifc/placement.h"
#include "import/ifc/styles.h"

namespace bspwalk::ifc {

/// One solid or surface in its place.
struct Piece {
  Value shape;
  glm::dmat4 transform{1};  ///< To its element's coordinates.
  Value style;              ///< See Styles.
};

/// A wall, a door, a chair.
struct Element {
  Value product;
  std::string name;
  glm::dmat4 placement{1};  ///< To the file's coordinates.
  std::vector<Piece> pieces;
  std::vector<Piece> openings;  ///< To be cut out of the pieces.
  Faults faults;
};

/// All that have a body and are not air, in the file's order, whatever their class and wherever
/// they are in the project's hierarchy. One that cannot be read has faults and no pieces.
std::vector<Element> elements_of(const StepFile& file, const Relations& relations,
                                 const Placements& placements, const Styles& styles,
                                 const Context& context);

}  // namespace bspwalk::ifc
