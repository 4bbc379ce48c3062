#pragma once

#include "gl/stage.h"
#include "visibility/draw_list.h"

namespace bspwalk::gl {

/// Of pixels, from the picture's top left. It does not include `high`.
struct Region {
  glm::ivec2 low{0};
  glm::ivec2 high{0};

  bool operator==(const Region&) const = default;
};

struct GroundRegions {
  Region ground;  ///< Where the plain ground may show.
  Region shaded;  ///< Within that, where the model may darken it.
};

GroundRegions find_ground_regions(const Stage& stage, const DrawList& list);

}  // namespace bspwalk::gl
