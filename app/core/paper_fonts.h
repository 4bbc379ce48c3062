#pragma once

#include "paper/pages.h"

namespace bspwalk {

/// The window's own typeface, for what is printed.
paper::Pages::Fonts paper_fonts();

}  // namespace bspwalk
