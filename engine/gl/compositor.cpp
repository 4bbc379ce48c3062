#include "gl/compositor.h"

#include "appearance/palette.h"

namespace bspwalk::gl {

const Program& Compositor::program_for(int samples, bool counts_layers) {
  std::optional<Program>& program = programs_[2 * int{samples > 1} + int{counts_layers}];
  if (!program) program.emplace(compose_sources(samples, counts_layers));
  return *program;
}

void Compositor::compose(const Target& color_buffer, const Frustum& frustum, const World& world,
                         Shading shading, float xray) {
  picture_.bind({color_buffer.format().size});
  const Program& program = program_for(color_buffer.format().samples, shading == Shading::overdraw);
  program.use();
  color_buffer.bind_texture(0);

  const Point2 half = palette::sky_half_size(frustum);
  program.set("to_world", glm::mat3(frustum.right * half.x, frustum.up * half.y, frustum.forward));
  program.set("up", glm::vec3(world.up()));
  const palette::Sky sky = palette::background(shading, xray);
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
