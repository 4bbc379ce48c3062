#include "gl/compositor.h"

#include "appearance/palette.h"

namespace bspwalk::gl {

void Compositor::compose(const Target& color_buffer, const Stage& stage, float xray,
                         double cell_size) {
  const Frustum& frustum = stage.frustum;
  const std::optional<Plane>& ground = stage.look.ground;
  const ComposeVariant variant{color_buffer.format().samples,
                               stage.look.shading == Shading::overdraw, ground.has_value(),
                               ground ? stage.sources() : LightSources()};
  auto found = programs_.find(variant);
  if (found == programs_.end())
    found = programs_.try_emplace(variant, compose_sources(variant)).first;
  const Program& program = found->second;
  picture_.bind({color_buffer.format().size});
  program.use();
  stage.bind(program, cell_size);
  color_buffer.bind_texture(0);

  const auto axes_over = [&](Point2 half) {
    return glm::mat3(frustum.right * half.x, frustum.up * half.y, frustum.forward);
  };
  program.set("to_world", axes_over(palette::sky_half_size(frustum)));
  if (ground) {
    program.set("to_picture", axes_over(frustum.half_size / cell_size));
    program.set("eye_height", static_cast<float>(ground->distance(frustum.position) / cell_size));
    program.set("ground_color", palette::ground);
    program.set("ground_opacity", palette::daytime(xray));
  }
  const palette::Sky sky = palette::background(stage.world, stage.look, xray);
  program.set("sky.zenith", sky.zenith);
  program.set("sky.horizon", sky.horizon);
  program.set("sky.nadir", sky.nadir);

  glBindVertexArray(no_vertices_);
  glDrawArrays(GL_TRIANGLES, 0, 3);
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
