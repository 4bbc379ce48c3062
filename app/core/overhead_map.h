#pragma once

#include "core/model.h"

namespace bspwalk {

/// A model from straight above, with north at the top.
struct OverheadMap {
  Image image;  ///< Square, and clear where there is nothing.
  Point centre{0};
  double half_side = 0;
};

/// Of `subject` and its surroundings. It is painted on the CPU, so any thread may make it.
OverheadMap paint_overhead_map(const Model& model, const World& world, const Box& subject);

}  // namespace bspwalk
