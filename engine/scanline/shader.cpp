#include "scanline/shader.h"

#include <algorithm>
#include <cmath>

#include "scanline/fill.h"
#include "scanline/rays.h"

namespace bspwalk::scanline {
namespace {

/// From 0 to 1 whatever it was, even not a number, so that it is safe to encode.
float saturated(float value) {
  value = value > 0 ? value : 0;
  return value < 1 ? value : 1;
}

glm::vec3 saturated(glm::vec3 color) {
  return {saturated(color.r), saturated(color.g), saturated(color.b)};
}

/// Before its texture and the paint's own opacity.
float share_stopped(const Material& material, float alpha) {
  if (material.alpha == Alpha::blend) return alpha;
  return material.alpha == Alpha::mask && alpha < material.alpha_cutoff ? 0 : 1;
}

/// A vector for each of a batch of pixels, stored a channel at a time.
struct Batch {
  glm::vec3 operator[](int i) const { return {x[i], y[i], z[i]}; }
  void set(int i, glm::vec3 value) { x[i] = value.x, y[i] = value.y, z[i] = value.z; }
  std::array<float, pixel_batch> x, y, z;
};

}  // namespace

Shader::Shader(const Frame& frame, Index polygon, const Basis& basis)
    : frame_(frame), paint_(frame.list.paint_of(polygon)) {
  const Mesh& mesh = *frame.list.mesh;
  const Material& material = *paint_.material;
  sampler_ = paint_.scene_material == no_index ? nullptr : frame.samplers.of(paint_.scene_material);
  emission_ = material.emission;
  const auto vertex = [&](int i) -> const Vertex& { return mesh.vertices[basis[i]]; };
  const auto color = [&](int i) { return material.color * glm::vec4(vertex(i).color) / 65535.0F; };
  color_ = {color(0), color(1), color(2)};
  uv_ = {vertex(0).uv, vertex(1).uv, vertex(2).uv};
  set_weights(basis);
  set_lighting(frame.list.plane_of(polygon), basis);
  const bool varies = light_varies_ || sampler_ || haze_depth_ != 0;
  if (!varies && color_.per_s == glm::vec4(0) && color_.per_t == glm::vec4(0)) {
    const glm::vec3 own = saturated(color_.first);
    const glm::vec3 lit = is_lit_ ? palette::rolled_off(own * light_) : own;
    constant_ = srgb_tables().encode({saturated(lit + emission_), 1});
  }
}

// Olano and Greer's homogeneous weights (1997), which hold for vertices behind the eye too.
void Shader::set_weights(const Basis& basis) {
  const Frustum& frustum = frame_.frustum;
  const auto place = [&](int i) {
    const Vector view = frustum.to_view(frame_.list.mesh->position(basis[i]));
    return frustum.orthographic ? Vector(view.x, view.y, 1) : view;
  };
  const Vector first = place(0);
  const Vector to_second = place(1) - first;
  const Vector to_third = place(2) - first;
  const Vector normal = glm::cross(to_second, to_third);
  const double scale =
      1 / glm::length(normal);  // Keeps a model of any size within a float's range.
  s_ = dot_with_pixel(frustum, scale * glm::cross(to_third, first));
  t_ = dot_with_pixel(frustum, scale * glm::cross(first, to_second));
  w_ = dot_with_pixel(frustum, scale * normal);
  if (frame_.look.haze > 0) {
    haze_depth_ = static_cast<float>(scale * glm::dot(normal, first) / frame_.look.haze);
  }
}

void Shader::set_lighting(const Plane& plane, const Basis& basis) {
  if (frame_.look.shading == Shading::unlit) return;
  is_lit_ = !paint_.material->unlit;
  shows_xray_ = frame_.list.xray > 0 && paint_.opacity < 1;
  if (!is_lit_ && !shows_xray_) return;
  const float side = frame_.frustum.eye().in_front_of(plane) ? 1 : -1;
  const bool smooth = frame_.look.shading == Shading::smooth;
  const auto normal = [&](int i) {
    return side * (smooth ? frame_.list.mesh->vertices[basis[i]].normal : glm::vec3(plane.normal));
  };
  normal_ = {normal(0), normal(1), normal(2)};
  // In perspective, the lamp at the eye meets each pixel of a flat face at another angle.
  light_varies_ = smooth || !frame_.frustum.orthographic || shows_xray_;
  if (light_varies_) return;
  const glm::vec3 facing = palette::unit_vector(normal_.first);
  light_ = light_on(frame_.light, facing, glm::dot(facing, glm::vec3(frame_.frustum.forward)));
}

glm::vec4 Shader::texel_at(int x, int line) const {
  const double scale = 1 / w_.at(x, line);
  const Point2 st = scale * Point2(s_.at(x, line), t_.at(x, line));
  const auto uv_change = [&](Point2 by) { return by.x * uv_.per_s + by.y * uv_.per_t; };
  return sampler_->sample(uv_.first + uv_change(st),
                          uv_change(scale * (Point2(s_.per_x, t_.per_x) - st * w_.per_x)),
                          uv_change(scale * (Point2(s_.per_y, t_.per_y) - st * w_.per_y)));
}

template <bool textured, class Put>
[[gnu::flatten]] void Shader::run(int line, Span span, Put put) const {
  const Frustum& frustum = frame_.frustum;
  const Rays rays(frustum, frustum.orthographic ? Point2(0) : frustum.half_size, line);
  const Vector start(s_.at(0, line), t_.at(0, line), w_.at(0, line));
  const Material& material = *paint_.material;
  const bool alpha_counts = material.alpha == Alpha::blend ||
                            (material.alpha == Alpha::mask && material.alpha_cutoff > 0);
  for (int x = span.begin; x < span.end; x += pixel_batch) {
    const auto each = [](auto work) {
      for (int i = 0; i < pixel_batch; ++i) work(i);
    };
    const int count = std::min(pixel_batch, span.end - x);
    std::array<float, pixel_batch> scale, s, t, alpha, facing{};
    Batch color;
    Batch light;
    each([&](int i) {
      scale[i] = 1 / static_cast<float>(start.z + w_.per_x * (x + i));
      s[i] = scale[i] * static_cast<float>(start.x + s_.per_x * (x + i));
      t[i] = scale[i] * static_cast<float>(start.y + t_.per_x * (x + i));
      const glm::vec4 own = color_.at(s[i], t[i]);
      color.set(i, saturated(own));
      alpha[i] = share_stopped(material, saturated(own.a));
      light.set(i, light_);
    });
    for (int i = 0; textured && i < count; ++i) {
      const glm::vec4 texel = texel_at(x + i, line);
      color.set(i, color[i] * glm::vec3(texel));
      if (alpha_counts) alpha[i] *= texel.a;
    }
    if (light_varies_) {
      each([&](int i) {
        const glm::vec3 normal = palette::unit_vector(normal_.at(s[i], t[i]));
        facing[i] = glm::dot(normal, palette::unit_vector(rays.at(x + i)));
        light.set(i, light_on(frame_.light, normal, facing[i]));
      });
    }
    if (is_lit_) each([&](int i) { color.set(i, palette::rolled_off(color[i] * light[i])); });
    for (int i = 0; paint_.opacity < 1 && i < count; ++i) {
      const float xray = shows_xray_ ? frame_.list.xray : 0;
      color.set(i, palette::xray_color(color[i], facing[i], xray));
      alpha[i] *= palette::xray_opacity(paint_.opacity, facing[i], xray);
    }
    each([&](int i) { color.set(i, saturated(color[i] + emission_)); });
    for (int i = 0; haze_depth_ != 0 && i < count; ++i) {
      const float thickness = haze_depth_ * scale[i] * glm::length(rays.at(x + i));
      color.set(i, saturated(palette::through_haze(color[i], frame_.sky.horizon, thickness)));
    }
    for (int i = 0; i < count; ++i) put(x + i, {color[i], alpha[i]});
  }
}

void Shader::paint(int line, Span span, Pixel* row) const {
  if (constant_) return fill(row, span, *constant_);
  const auto put = [row, &srgb = srgb_tables()](int x, glm::vec4 color) {
    row[x] = srgb.encode({glm::vec3(color), 1});
  };
  sampler_ ? run<true>(line, span, put) : run<false>(line, span, put);
}

void Shader::shade(int line, Span span, glm::vec4* row) const {
  const auto put = [row](int x, glm::vec4 color) { row[x] = color; };
  sampler_ ? run<true>(line, span, put) : run<false>(line, span, put);
}

}  // namespace bspwalk::scanline
