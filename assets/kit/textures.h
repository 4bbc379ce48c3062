#pragma once

#include "image/image.h"

namespace bspwalk {

// Patterns that repeat without a seam. All but the water are pale, for a material to tint.

/// Eight rows of boards. `gap_shade` is the brightness of the joints, from 0 to 1.
Image boards_texture(float gap_shade);
/// Courses of long, rough stones.
Image stonework_texture();
/// Four by four square tiles.
Image tiles_texture();
/// Fine grain over soft patches: grass, gravel or cloth.
Image grain_texture();
/// Small leaves with no gaps between them.
Image hedge_texture();
Image water_texture();

// Pictures that are shown once.

/// A round spray of leaves, clear between them.
Image leaves_texture();
/// The dappled shade of a tree, in alpha.
Image shade_texture();
/// Hills under a sun, in colours that run from `sky` to `land` (sRGB).
Image landscape_texture(glm::vec3 sky, glm::vec3 land);
/// A lattice of `figure` on `ground` (sRGB), within a border.
Image rug_texture(glm::vec3 ground, glm::vec3 figure);

}  // namespace bspwalk
