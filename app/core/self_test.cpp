#include "core/self_test.h"

#include <algorithm>
#include <atomic>

#include "base/random.h"
#include "base/stopwatch.h"
#include "base/threads.h"
#include "core/painter.h"
#include "gl/device.h"
#include "image/srgb_tables.h"
#include "scene/scene_builder.h"

namespace bspwalk {
namespace {

struct TrialTriangle {
  std::array<Point, 3> corners;
  glm::vec4 color;
};

std::vector<TrialTriangle> trial_triangles() {
  std::vector<TrialTriangle> triangles;
  // An octahedron round it all, so that no ray reaches the sky.
  for (int face = 0; face < 8; ++face) {
    const auto reach = [&](int axis) { return (face >> axis & 1) != 0 ? 9.0 : -9.0; };
    triangles.push_back({{Point(reach(0), 0, 0), {0, reach(1), 0}, {0, 0, reach(2)}},
                         {glm::vec3(0.1F * static_cast<float>(face + 1)), 1}});
  }
  Random random(1);
  const auto within = [&](double low, double high) {
    return Point{random.between(low, high), random.between(low, high), random.between(low, high)};
  };
  for (int i = 0; i < 100; ++i) {
    const Point centre = within(-1, 1);
    const std::array corners{centre + within(-0.8, 0.8), centre + within(-0.8, 0.8),
                             centre + within(-0.8, 0.8)};
    triangles.push_back({corners, {within(0.05, 1), i % 3 == 0 ? 0.5 : 1}});
    if (i % 6 != 1) continue;
    const auto [a, b, c] = corners;
    triangles.push_back({{(a + b) / 2.0, (b + c) / 2.0, (c + a) / 2.0}, {within(0.05, 1), 1}});
  }
  return triangles;
}

std::shared_ptr<const Model> trial_model(std::span<const TrialTriangle> triangles) {
  SceneBuilder builder;
  builder.up_axis = Axis::plus_y;
  for (const auto& [corners, color] : triangles) {
    const Index material = builder.add_material(
        {.color = color, .alpha = color.a < 1 ? Alpha::blend : Alpha::opaque, .unlit = true});
    builder.add_face(builder.add_part("", material),
                     std::array<FaceCorner, 3>{{{corners[0]}, {corners[1]}, {corners[2]}}});
  }
  Progress progress;
  return std::make_shared<const Model>(build_model(
      {.scene = std::make_shared<const Scene>(std::move(builder).finish())}, {}, progress));
}

/// Möller and Trumbore's test. Zero or less for a miss.
double distance_along(const Ray& ray, const std::array<Point, 3>& corners) {
  const Vector first = corners[1] - corners[0];
  const Vector second = corners[2] - corners[0];
  const Vector offset = ray.origin - corners[0];
  const Vector across = glm::cross(ray.direction, second);
  const double scale = 1 / glm::dot(first, across);
  const double u = scale * glm::dot(offset, across);
  if (!(u >= 0 && u <= 1)) return 0;
  const Vector other = glm::cross(offset, first);
  const double v = scale * glm::dot(ray.direction, other);
  return v >= 0 && u + v <= 1 ? scale * glm::dot(second, other) : 0;
}

glm::vec3 color_along(const Ray& ray, std::span<const TrialTriangle> triangles) {
  std::vector<std::pair<double, glm::vec4>> layers;
  double precedence = 0;  // Of coplanar faces, the later is on top.
  for (const auto& [corners, color] : triangles) {
    precedence += 1e-9;
    if (const double distance = distance_along(ray, corners); distance > 0) {
      layers.emplace_back(precedence - distance, color);
    }
  }
  std::ranges::sort(layers, {}, [](const auto& layer) { return layer.first; });
  glm::vec3 seen(0);
  for (const auto& [nearness, color] : layers) seen = glm::mix(seen, glm::vec3(color), color.a);
  return seen;
}

/// Whether a pixel lies between the least and the most that its samples could see, were each moved
/// by the device's rounding.
bool rays_explain(const Scene& scene, std::span<const TrialTriangle> triangles,
                  const Frustum& frustum, glm::ivec2 place, Pixel pixel, int rays) {
  constexpr int color_rounding = 2;
  const SamplePattern& samples = gl::device().multisamples;
  glm::vec3 low(0);
  glm::vec3 high(0);
  for (const glm::vec2 offset : std::span(samples.offsets).first(samples.count)) {
    glm::vec3 least(1);
    glm::vec3 most(0);
    for (int k = 0; k < rays; ++k) {
      const Ray ray = frustum.ray_through(Point2(place) + Point2(offset) +
                                          gl::device().rounding_shift(k, rays));
      const glm::vec3 color = color_along({scene.to_file(ray.origin), ray.direction}, triangles);
      least = glm::min(least, color);
      most = glm::max(most, color);
    }
    low += least;
    high += most;
  }
  const auto encoded = [&](glm::vec3 sum) {
    return glm::ivec3(srgb_tables().encode({sum / static_cast<float>(samples.count), 1}));
  };
  const glm::ivec3 shown(pixel);
  return glm::clamp(shown, encoded(low) - color_rounding, encoded(high) + color_rounding) == shown;
}

}  // namespace

SelfTest run_self_test() {
  const Stopwatch stopwatch;
  constexpr glm::ivec2 size(200, 150);
  const std::vector<TrialTriangle> triangles = trial_triangles();
  const auto model = trial_model(triangles);
  const Scene& scene = *model->scene;
  Painter painter(prepare_to_paint(model));
  painter.cull_always(true);
  Settings settings{.look = {.shading = Shading::unlit}, .haze = 0};
  SelfTest result;
  std::atomic<int> wrong = 0;
  const auto try_view = [&](Point eye, Order order, bool orthographic) {
    const View view{scene.to_local(eye), scene.to_local(Point(0)), 60, orthographic};
    const auto picture = [&](bool occlusion) {
      settings.draw = {.order = order, .occlusion = occlusion};
      painter.paint(view, settings, size);
      return painter.picture();
    };
    const Image whole = picture(false);
    const Image culled = picture(true);
    result.fragments_occluded += static_cast<int>(painter.draw_list().counts.occluded);
    result.changed_by_occlusion += count_different(whole, culled, 1);
    result.pixels += size.x * size.y;
    const Frustum frustum = frustum_of(view, scene.world, scene.bounds, size);
    parallel_each(size.y, 1, [&](std::size_t row) {
      for (glm::ivec2 place(0, row); place.x < size.x && wrong < SelfTest::most_wrong; ++place.x) {
        const auto explain = [&](int rays) {
          return rays_explain(scene, triangles, frustum, place, culled.at(place.x, place.y), rays);
        };
        if (!explain(1) && !explain(16) && !explain(1024)) ++wrong;
      }
    });
  };
  try_view({1.3, 0.9, 2.4}, Order::back_to_front, false);
  try_view({-2.2, 0.4, -1.5}, Order::front_to_back, false);
  try_view({0.3, -0.2, 0.5}, Order::back_to_front, false);
  try_view({-0.7, 2.1, 1.1}, Order::back_to_front, true);
  result.wrong_pixels = wrong;
  const gl::Device& device = gl::device();
  result.wrong_pixels_excused = static_cast<int>(
      std::ceil(device.samples_excused(result.pixels * device.multisamples.count)));
  result.seconds = stopwatch.seconds();
  return result;
}

}  // namespace bspwalk
