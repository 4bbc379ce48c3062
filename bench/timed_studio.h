#pragma once

#include "support/studio.h"

namespace bspwalk::bench {

/// Culls only where that pays, as the window does.
class Studio : public testing::Studio {
 public:
  explicit Studio(Scene scene) : testing::Studio(std::move(scene)) { painter().cull_always(false); }
};

}  // namespace bspwalk::bench
