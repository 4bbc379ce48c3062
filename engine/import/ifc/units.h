#pragma once

#include <optional>

#include "import/ifc/step.h"

namespace bspwalk::ifc {

/// Of an SI unit or of one that is converted from it, in metres or radians.
std::optional<double> size_of(Value unit);

/// An IfcProject's unit of one kind, such as .LENGTHUNIT., in metres or radians.
std::optional<double> unit_of(const Value& project, std::string_view kind);

}  // namespace bspwalk::ifc
