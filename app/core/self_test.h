#pragma once

namespace bspwalk {

struct SelfTest {
  static constexpr int most_wrong = 100;

  int pixels = 0;        ///< That were compared with rays.
  int wrong_pixels = 0;  ///< It stops counting at about `most_wrong`.
  int wrong_pixels_excused = 0;
  int changed_by_occlusion = 0;  ///< Pixels that it changes by more than 1 in 255.
  int fragments_occluded = 0;
  double seconds = 0;

  bool passed() const { return wrong_pixels <= wrong_pixels_excused && changed_by_occlusion == 0; }
};

/// Tries the guarantee on the current OpenGL context, for about a second. It paints crossing
/// triangles, glass and coplanar posters as users get them, and judges each pixel by rays that are
/// cast against every triangle, with no tree.
SelfTest run_self_test();

}  // namespace bspwalk
