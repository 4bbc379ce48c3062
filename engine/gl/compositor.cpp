#include "gl/compositor.h"

#include "appearance/palette.h"
#include "gl/ground_regions.h"

namespace bspwalk::gl {
namespace {

void fill_region(const Region& region, int picture_height) {
  const glm::ivec2 size = region.high - region.low;
  if (size.x <= 0 || size.y <= 0) return;
  glScissor(region.low.x, picture_height - region.high.y, size.x, size.y);
  glDrawArrays(GL_TRIANGLES, 0, 3);
}

void fill_between(const Region& outer, const Region& inner, int picture_height) {
  fill_region({outer.low, {outer.high.x, inner.low.y}}, picture_height);
  fill_region({{outer.low.x, inner.low.y}, {inner.low.x, inner.high.y}}, picture_height);
  fill_region({{inner.high.x, inner.low.y}, {outer.high.x, inner.high.y}}, picture_height);
  fill_region({{outer.low.x, inner.high.y}, outer.high}, picture_height);
}

}  // namespace

// A software driver takes both sides of every branch, so each region gets the least program that
// will do for it.
void Compositor::compose(const Target& color_buffer, const Stage& stage, const DrawList& list,
                         double cell_size) {
  const glm::ivec2 size = color_buffer.format().size;
  color_buffer.resolve();
  picture_.bind({size});
  glBindVertexArray(no_vertices_);
  glEnable(GL_SCISSOR_TEST);
  const auto [ground, shaded] = find_ground_regions(stage, list);
  const auto fill = [&](const Region& outer, const Region& inner, bool has_ground,
                        LightSources light) {
    if (outer == inner) return;
    use({color_buffer.texture_samples(), stage.look.shading == Shading::overdraw, has_ground,
         light},
        stage, list.xray, cell_size);
    color_buffer.bind_texture(0);
    fill_between(outer, inner, size.y);
  };
  fill({{0, 0}, size}, ground, false, {});
  fill(ground, shaded, true, {});
  LightSources on_ground = stage.sources();
  on_ground.clearance =
      false;  // It would add a tenth to a frame outdoors, so it waits for a still.
  fill(shaded, {shaded.low, shaded.low}, true, on_ground);
  glDisable(GL_SCISSOR_TEST);
}

void Compositor::use(const ComposeVariant& variant, const Stage& stage, float xray,
                     double cell_size) {
  auto found = programs_.find(variant);
  if (found == programs_.end())
    found = programs_.try_emplace(variant, compose_sources(variant)).first;
  const Program& program = found->second;
  program.use();
  stage.bind(program, cell_size);

  const Frustum& frustum = stage.frustum;
  const auto axes_over = [&](Point2 half) {
    return glm::mat3(frustum.right * half.x, frustum.up * half.y, frustum.forward);
  };
  program.set("to_world", axes_over(palette::sky_half_size(frustum)));
  program.set("up", glm::vec3(stage.world.up()));
  const palette::Sky sky = palette::background(stage.world, stage.look, xray);
  program.set("sky.zenith", sky.zenith);
  program.set("sky.horizon", sky.horizon);
  program.set("sky.nadir", sky.nadir);
  if (!variant.ground) return;
  const palette::Daylight light = palette::daylight(stage.world, stage.look.sun);
  program.set("to_picture", axes_over(frustum.half_size / cell_size));
  program.set("eye_height",
              static_cast<float>(stage.look.ground->distance(frustum.position) / cell_size));
  program.set("ground_in_shade", palette::ground * palette::ambient_light(light, light.up, 0.5F));
  program.set("ground_in_sun", palette::ground * palette::direct_light(light, light.up));
  program.set("ground_opacity", palette::daytime(xray));
}

void Compositor::present(glm::ivec2 corner) const {
  picture_.present(corner, Target::FirstRow::bottom);
}

Image Compositor::picture() const {
  Image image(picture_.format().size);
  if (image.pixels.empty()) throw Error("no picture has been painted");
  picture_.read(image.pixels.data());
  return image;
}

}  // namespace bspwalk::gl
