#include "gl/light_textures.h"

#include <fmt/core.h>

#include <algorithm>
#include <glm/matrix.hpp>

#include "gl/device.h"

namespace bspwalk::gl {
namespace {

enum LightUnit : std::uint8_t { shadow_maps_unit = 1, clearance_unit, traced_unit };
static_assert(traced_unit == LightTextures::last_unit);

void bind_at(int unit, GLenum kind, GLuint texture) {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(kind, texture);
}

void bind_new(int unit, GLenum kind, GLuint texture, GLint filter) {
  bind_at(unit, kind, texture);
  glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, filter);
  glTexParameteri(kind, GL_TEXTURE_MAG_FILTER, filter);
  for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
    glTexParameteri(kind, axis, GL_CLAMP_TO_EDGE);
  }
}

}  // namespace

int LightTextures::shadow_map_side() {
  return std::min(device().picture_side, 2048);
}

void LightTextures::begin_shadow_map(std::size_t layer, const Frustum& view, double range) {
  if (!shadow_maps_) {
    TextureObject texture;
    bind_new(shadow_maps_unit, GL_TEXTURE_2D_ARRAY, texture, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT32F, shadow_map_side(),
                 shadow_map_side(), static_cast<GLsizei>(maps_.size()), 0, GL_DEPTH_COMPONENT,
                 GL_FLOAT, nullptr);
    check_errors();
    shadow_maps_ = std::move(texture);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, *shadow_maps_, 0,
                            static_cast<GLint>(layer));
  glDrawBuffer(GL_NONE);
  glReadBuffer(GL_NONE);
  glViewport(0, 0, view.resolution.x, view.resolution.y);
  glScissor(0, 0, view.resolution.x, view.resolution.y);
  glEnable(GL_SCISSOR_TEST);
  glClear(GL_DEPTH_BUFFER_BIT);
  glDisable(GL_SCISSOR_TEST);
  maps_[layer] = {view, range};
}

void LightTextures::set_clearance(const light::Clearance& grid) {
  bind_new(clearance_unit, GL_TEXTURE_3D, clearance_, GL_LINEAR);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexImage3D(GL_TEXTURE_3D, 0, GL_R8, grid.size.x, grid.size.y, grid.size.z, 0, GL_RED,
               GL_UNSIGNED_BYTE, grid.distances.data());
  glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
  check_errors();
  grid_ = {grid.corner, grid.voxel, grid.size};
}

void LightTextures::set_traced(glm::ivec2 size, std::span<const glm::vec4> texels) {
  bind_new(traced_unit, GL_TEXTURE_2D, traced_, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, size.x, size.y, 0, GL_RGBA, GL_FLOAT, texels.data());
  try {
    check_errors();
  } catch (const OutOfMemory&) {
    throw OutOfMemory(
        fmt::format("the graphics device cannot light a picture of {} by {} (it is out of memory); "
                    "try a smaller "
                    "window or --resolution, or --shadows off with --ambient-occlusion off",
                    size.x, size.y));
  }
}

void LightTextures::bind(const Program& program, const Frustum& frustum, double cell_size) const {
  if (sources.shadow_maps != 0) bind_shadow_maps(program, frustum.position, cell_size);
  if (sources.clearance) {
    bind_at(clearance_unit, GL_TEXTURE_3D, clearance_);
    const Vector extent = grid_.voxel * Vector(grid_.size);
    program.set("clearance", clearance_unit);
    program.set("grid_scale", glm::vec3(cell_size / extent));
    program.set("grid_offset", glm::vec3((frustum.position - grid_.corner) / extent));
    program.set("grid_probe", glm::vec3(grid_.probe() / extent));
  }
  if (sources.traced) {
    bind_at(traced_unit, GL_TEXTURE_2D, traced_);
    program.set("traced", traced_unit);
    program.set("pixel_width", static_cast<float>(2 * frustum.half_size.y / frustum.resolution.y));
  }
  glActiveTexture(GL_TEXTURE0);
}

void LightTextures::bind_shadow_maps(const Program& program, Point eye, double cell_size) const {
  bind_at(shadow_maps_unit, GL_TEXTURE_2D_ARRAY, *shadow_maps_);
  program.set("shadow_maps", shadow_maps_unit);
  std::array<glm::vec3, std::tuple_size_v<light::SunViews>> scales{};
  auto offsets = scales;
  glm::vec4 halves(0);
  for (int layer = 0; layer < std::ssize(maps_); ++layer) {
    if (!(sources.shadow_maps >> layer & 1)) continue;
    const auto& [view, range] = maps_[layer];
    program.set("to_sun_view", glm::transpose(glm::mat3(view.right, view.up, view.forward)));
    const Vector extent(view.half_size, range);
    const Vector bias(0, 0, view.half_size.x / view.resolution.x + 1e-6 * range);
    scales[layer] = cell_size / extent;
    offsets[layer] = (view.to_view(eye) - bias) / extent;
    halves[layer] =
        0.5F * static_cast<float>(view.resolution.x) / static_cast<float>(shadow_map_side());
  }
  program.set("map_halves", halves);
  program.set("map_scales", scales);
  program.set("map_offsets", offsets);
}

}  // namespace bspwalk::gl
