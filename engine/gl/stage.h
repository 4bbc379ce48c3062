#pragma once

#include "gl/light_textures.h"

namespace bspwalk::gl {

/// How one frame is seen and lit.
struct Stage {
  const Frustum& frustum;
  World world;
  Look look;
  const LightTextures* light = nullptr;  ///< Without them, all light reaches everything.

  LightSources sources() const { return light ? light->sources : LightSources(); }
  /// Sets the uniforms of shaders/light.glsl.
  void bind(const Program& program, double cell_size) const;
};

}  // namespace bspwalk::gl
