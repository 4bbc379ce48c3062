#pragma once

#include <functional>
#include <string_view>

#include "session/notices.h"

namespace bspwalk {

/// Writes what `make` returns to the first of bspwalk-001.EXTENSION, bspwalk-002.EXTENSION, … that
/// the working folder does not have. Tells the user its name, or the Error.
void save_under_new_name(std::string_view extension, const std::function<std::string()>& make,
                         Notices& notices);

}  // namespace bspwalk
