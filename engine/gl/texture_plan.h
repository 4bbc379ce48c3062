#pragma once

#include <vector>

#include "scene/scene.h"

namespace bspwalk::gl {

/// A scene's textures as the layers of a few arrays, so that one draw call can reach them all.
/// Each fills its whole layer, which keeps repeats and mipmaps free of their neighbours.
struct TexturePlan {
  static constexpr int greatest_side = 4096;

  using Mipmaps = std::vector<Image>;
  struct Array {
    int side = 1;
    std::vector<Mipmaps> layers;
  };
  struct Slot {
    int array = -1;  ///< -1 for a material with no texture.
    int layer = 0;
  };
  std::vector<Array> arrays;
  std::vector<Slot> slots;  ///< By material.

  int largest_side() const;
  /// With no array wider than `side`, and not counting mipmaps.
  double texels(int side) const;
};

/// Needs no OpenGL context. Textures are reduced if they would take more than about 1.4 GB.
TexturePlan plan_textures(const Scene& scene);

}  // namespace bspwalk::gl
