#pragma once

#include "base/error.h"

namespace bspwalk::gl {

/// The same work may succeed once something has been freed.
struct OutOfMemory : Error {
  explicit OutOfMemory(const std::string& message = "the graphics device is out of memory")
      : Error(message) {}
};

/// Throws OutOfMemory or Error if OpenGL has reported an error since the last call of either.
void check_errors();
/// So that what Dear ImGui or a failed call left is not blamed on the next work.
void forget_errors();

}  // namespace bspwalk::gl
