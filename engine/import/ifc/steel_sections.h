#pragma once

#include "import/ifc/path.h"

namespace bspwalk::ifc {

/// The outline of an I, L, T, U, C or Z section or of a crane rail, with its fillets and slopes,
/// about the middle of its bounding box. Throws Unsupported for any other class.
Ring steel_section(const Value& profile, const Context& context);

}  // namespace bspwalk::ifc
