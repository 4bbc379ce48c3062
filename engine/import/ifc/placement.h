#pragma once

#include <glm/mat4x4.hpp>
#include <unordered_map>

#include "import/ifc/context.h"

namespace bspwalk::ifc {

/// Where elements stand. Safe to read from any number of threads.
class Placements {
 public:
  Placements(const StepFile& file, const Value& project, Faults& faults);

  /// Of an IfcObjectPlacement, through all that it is relative to. Throws Unsupported.
  glm::dmat4 of(Value placement, const Context& context) const;

  /// The project's geometric context, or nothing.
  Value model_context;
  /// From the project's coordinates to the file's.
  glm::dmat4 world{1};

 private:
  std::unordered_map<Id, Value> grids_;  ///< By each of their axes.
};

}  // namespace bspwalk::ifc
