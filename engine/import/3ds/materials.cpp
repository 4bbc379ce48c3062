#include "import/3ds/materials.h"

#include <glm/trigonometric.hpp>

#include "import/placed/classic_look.h"
#include "import/readers/encoding.h"

namespace bspwalk::studio {
namespace {

std::string name_in(const Chunks& chunks, Id id) {
  std::optional<Bytes> body = chunks.find(id);
  return body ? std::string(body->take_string()) : "";
}

std::optional<glm::vec3> color_in(const Chunks& chunks) {
  for (auto [id, body] : chunks) {
    if (id == Id::float_color || id == Id::linear_float_color) return body.take<glm::vec3>();
    if (id == Id::byte_color || id == Id::linear_byte_color) {
      return glm::vec3(body.take<glm::u8vec3>()) / 255.0F;
    }
  }
  return std::nullopt;
}

/// From 0 to 1.
float share_in(const Chunks& chunks) {
  return chunks.value<float>(Id::float_percentage,
                             chunks.value<std::int16_t>(Id::short_percentage, 0) / 100.0F);
}

ClassicMap map_in(const Chunks& chunks) {
  enum Tiling { mirrored = 0x02, once = 0x10 };
  const auto tiling = chunks.value<std::uint16_t>(Id::map_tiling, 0);
  const Wrap wrap = (tiling & mirrored) != 0 ? Wrap::mirror
                    : (tiling & once) != 0   ? Wrap::clamp
                                             : Wrap::repeat;
  const auto scale = [&](Id id) {
    const float stated = chunks.value(id, 1.0F);
    return stated == 0 ? 1 : stated;
  };
  return {name_in(chunks, Id::map_file),
          uv_placed({chunks.value(Id::map_u_offset, 0.0F), -chunks.value(Id::map_v_offset, 0.0F)},
                    {scale(Id::map_u_scale), scale(Id::map_v_scale)},
                    -glm::radians(chunks.value(Id::map_angle, 0.0F))),
          wrap, wrap};
}

}  // namespace

Finish finish_of(const Chunks& material, PlacedModel& model) {
  ClassicLook look{.name = to_utf8(name_in(material, Id::material_name)),
                   .classic = {.diffuse = color_in(material.inside(Id::diffuse)),
                               .opacity = 1 - share_in(material.inside(Id::transparency)),
                               .diffuse_tints_texture = false},
                   .color = map_in(material.inside(Id::color_map)),
                   .opacity = map_in(material.inside(Id::opacity_map)),
                   .emission = map_in(material.inside(Id::emission_map))};
  const float glow = share_in(material.inside(Id::self_illumination));
  look.classic.emission = look.emission.image.empty()
                              ? glow * look.classic.diffuse.value_or(glm::vec3(0))
                              : glm::vec3(1);
  if (material.find(Id::bump_map)) model.leave_out(kinds::bumps);
  if (material.find(Id::second_color_map)) model.leave_out(kinds::layers);
  return look.to_finish(model);
}

}  // namespace bspwalk::studio
