#pragma once

#include <string_view>

#include "bsp2d/sketch.h"

namespace bspwalk {

struct SketchExample {
  const char* name;
  const char* title;
  const char* point;  ///< What it shows, in a sentence.
  Sketch (*make)();
};

std::span<const SketchExample> sketch_examples();

/// Throws UsageError if there is none of that name.
const SketchExample& sketch_example(std::string_view name);

}  // namespace bspwalk
