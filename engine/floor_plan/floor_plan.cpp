#include "floor_plan/floor_plan.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "geometry/polygon.h"

namespace bspwalk {
namespace {

// In metres over the floor.
constexpr double cut_height = 1.2;
constexpr double lowest_shown = -0.6;

constexpr glm::vec3 floor_color{52, 61, 76};
constexpr glm::vec3 furniture_color{120, 132, 152};
constexpr glm::vec3 wall_color{236, 240, 246};
constexpr glm::vec3 glass_color{86, 180, 233};

/// Calls `visit(x, y, centre)` for the pixels that touch a box.
template <class Visit>
void for_each_pixel(const Image& image, Point2 low, Point2 high, Visit visit) {
  const glm::ivec2 first(glm::clamp(glm::floor(low), Point2(0), Point2(image.size)));
  const glm::ivec2 end(glm::clamp(glm::ceil(high), Point2(0), Point2(image.size)));
  for (int y = first.y; y < end.y; ++y) {
    for (int x = first.x; x < end.x; ++x) visit(x, y, Point2(x, y) + 0.5);
  }
}

/// Shades each pixel by the highest surface under the cut, so that stairs and furniture show.
void shade_below(FloorPlan& plan, const Mesh& mesh, const Cutaway& cutaway) {
  std::vector<double> highest(plan.image.pixels.size(), lowest_shown);
  for (std::size_t first = 0; first < mesh.triangles.size(); first += 3) {
    if (cutaway.hides(mesh.vertices[mesh.triangles[first]].part)) continue;
    std::array<Point2, 3> at{};
    Vector heights;
    for (int i = 0; i < 3; ++i) {
      const Point point = mesh.position(mesh.triangles[first + i]);
      at[i] = plan.to_pixels(point);
      heights[i] =
          (glm::dot(point, plan.world.up()) - plan.storey.floor) * plan.world.metres_per_unit;
    }
    const double area = cross(at[1] - at[0], at[2] - at[0]);
    if (area == 0 || std::min({heights.x, heights.y, heights.z}) > cut_height ||
        std::max({heights.x, heights.y, heights.z}) < lowest_shown) {
      continue;
    }
    const auto shade = [&](int x, int y, Point2 p) {
      const Vector weights = barycentric(p, at[0], at[1], at[2]);
      const double height = glm::dot(weights, heights);
      double& top = highest[static_cast<std::size_t>(y) * plan.image.size.x + x];
      if (std::min({weights.x, weights.y, weights.z}) < 0 || height > cut_height || height < top) {
        return;
      }
      top = height;
      const auto share = static_cast<float>(std::max(height / cut_height, -0.25));
      plan.image.at(x, y) = Pixel(glm::mix(floor_color, furniture_color, share), 255);
    };
    for_each_pixel(plan.image, glm::min(at[0], glm::min(at[1], at[2])),
                   glm::max(at[0], glm::max(at[1], at[2])), shade);
  }
}

void stroke(Image& image, Point2 from, Point2 to, glm::vec3 color) {
  constexpr double reach = 1.5;  // In pixels, to where the ink has faded.
  const double length_squared = glm::dot(to - from, to - from);
  if (length_squared == 0) return;
  const auto ink = [&](int x, int y, Point2 p) {
    const double along = std::clamp(glm::dot(p - from, to - from) / length_squared, 0.0, 1.0);
    const double cover = std::min(1.0, reach - glm::distance(p, glm::mix(from, to, along)));
    if (cover <= 0) return;
    Pixel& pixel = image.at(x, y);
    pixel = glm::mix(glm::vec4(pixel), glm::vec4(color, 255), static_cast<float>(cover));
  };
  for_each_pixel(image, glm::min(from, to) - reach, glm::max(from, to) + reach, ink);
}

}  // namespace

FloorPlan draw_floor_plan(const Scene& scene, const World& world, const Cutaway& cutaway,
                          const Storey& storey, int pixels) {
  FloorPlan plan{storey, world};
  const Point2 size = glm::abs(plan.to_pixels(storey.rooms.size()));
  plan.corner = plan.to_pixels(storey.rooms.centre()) - size / 2.0;
  plan.pixel = std::max(size.x, size.y) / pixels;
  plan.image = Image(glm::max(glm::ivec2(glm::round(size / plan.pixel)), 1));
  shade_below(plan, scene.mesh, cutaway);
  const Plane cut{world.up(), storey.floor + world.from_metres(cut_height)};
  for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
    const auto edge = cut_across(scene.mesh, polygon, cut);
    if (!edge || cutaway.hides(scene.mesh.polygons[polygon].part)) continue;
    const bool is_glass = scene.material_of(scene.mesh.polygons[polygon]).alpha == Alpha::blend;
    stroke(plan.image, plan.to_pixels(edge->from), plan.to_pixels(edge->to),
           is_glass ? glass_color : wall_color);
  }
  return plan;
}

}  // namespace bspwalk
