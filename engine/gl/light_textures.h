#pragma once

#include <optional>

#include "gl/objects.h"
#include "gl/program.h"
#include "light/cascades.h"
#include "light/clearance.h"

namespace bspwalk::gl {

/// What shaders/light.glsl reads, on the device. Each is made when it is first given, which throws
/// OutOfMemory if there is no room.
class LightTextures {
 public:
  /// They take texture units 1 to this one.
  static constexpr int last_unit = 3;

  static int shadow_map_side();
  /// Binds one of the shadow maps for drawing, and clears it. What is drawn must map depths along
  /// `view` from 0 to `range` to the whole of the map's.
  void begin_shadow_map(std::size_t layer, const Frustum& view, double range);
  void set_clearance(const light::Clearance& grid);
  /// How far from an occluder the clearance darkens a surface.
  /// A texel for each pixel, as light.glsl describes them.
  void set_traced(glm::ivec2 size, std::span<const glm::vec4> texels);

  /// Binds them, and sets their uniforms in a program that was made for `sources`.
  void bind(const Program& program, const Frustum& frustum, double cell_size) const;

  /// Which of them the next frames use.
  LightSources sources;

 private:
  struct Map {
    Frustum view;
    double range = 1;
  };
  void bind_shadow_maps(const Program& program, Point eye, double cell_size) const;

  std::optional<TextureObject> shadow_maps_;
  Framebuffer framebuffer_;
  std::array<Map, std::tuple_size_v<light::SunViews>> maps_;
  TextureObject clearance_;
  light::Clearance grid_;  ///< Without its distances.
  TextureObject traced_;
};

}  // namespace bspwalk::gl
