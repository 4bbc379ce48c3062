#include "lines/fills.h"

#include <algorithm>
#include <map>

#include "appearance/palette.h"
#include "image/srgb_tables.h"

namespace bspwalk::lines {
namespace {

/// Texels count towards the colour by their alpha.
glm::vec4 mean_color(const Image& image) {
  glm::dvec4 sum(0);
  double count = 0;
  const std::size_t step = image.pixels.size() / 4099 + 1;
  for (std::size_t i = 0; i < image.pixels.size(); i += step) {
    const glm::vec4 texel = srgb_tables().decode(image.pixels[i]);
    sum += glm::dvec4(glm::vec3(texel), 1) * (texel.a + 1e-3);
    ++count;
  }
  return {glm::dvec3(sum) / sum.a, std::min(sum.a / count, 1.0)};
}

}  // namespace

std::vector<Fill> make_fills(const Subject& subject, std::vector<VisiblePolygon> polygons) {
  const Scene& scene = subject.scene;
  std::vector<glm::vec4> texture_colors;
  texture_colors.reserve(scene.textures.size());
  for (const Texture& texture : scene.textures) texture_colors.push_back(mean_color(texture.image));
  const palette::Daylight light = palette::daylight(subject.world, subject.sun);

  std::map<std::array<int, 3>, Fill> by_color;
  for (VisiblePolygon& visible : polygons) {
    const Index polygon = subject.tree.mesh.polygons[visible.fragment].source;
    const Material& material = scene.material_of(scene.mesh.polygons[polygon]);
    const Vertex& vertex = scene.mesh.vertices[scene.mesh.corners_of(polygon)[0].vertex];
    glm::vec4 surface = material.color * glm::vec4(vertex.color) / 65535.0F;
    if (material.texture != no_index) surface *= texture_colors[material.texture];
    glm::vec3 color = surface;
    const Plane& plane = scene.planes[polygon];
    const glm::vec3 normal =
        subject.frustum.eye().in_front_of(plane) ? plane.normal : -plane.normal;
    // A flat fill has no direction to the eye, so it gets the whole of the lamp.
    if (!material.unlit) color = palette::rolled_off(color * palette::light_on(light, normal, 1));
    color = glm::clamp(color + material.emission, 0.0F, 1.0F);
    // Fills do not overlap, so what shows through glass is the paper. Even clear glass keeps half
    // of its colour, or it would look like a hole.
    if (material.alpha == Alpha::blend) color = glm::mix(glm::vec3(1), color, (1 + surface.a) / 2);

    const Pixel pixel = srgb_tables().encode({color, 1});
    Fill& fill = by_color.try_emplace({pixel.r, pixel.g, pixel.b}, Fill{pixel}).first->second;
    std::ranges::move(visible.rings, std::back_inserter(fill.rings));
  }
  std::vector<Fill> fills;
  fills.reserve(by_color.size());
  for (auto& [color, fill] : by_color) fills.push_back(std::move(fill));
  return fills;
}

}  // namespace bspwalk::lines
