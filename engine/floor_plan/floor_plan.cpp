#include "floor_plan/floor_plan.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "geometry/polygon.h"
#include "section/cross_section.h"

namespace bspwalk {
namespace {

constexpr double lowest_shown = -0.6;  ///< In metres over the floor.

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
    if (area == 0 || std::min({heights.x, heights.y, heights.z}) > plan_cut_height ||
        std::max({heights.x, heights.y, heights.z}) < lowest_shown) {
      continue;
    }
    const auto shade = [&](int x, int y, Point2 p) {
      const Vector weights = barycentric(p, at[0], at[1], at[2]);
      const double height = glm::dot(weights, heights);
      double& top = highest[static_cast<std::size_t>(y) * plan.image.size.x + x];
      if (std::min({weights.x, weights.y, weights.z}) < 0 || height > plan_cut_height ||
          height < top) {
        return;
      }
      top = height;
      const auto share = static_cast<float>(std::max(height / plan_cut_height, -0.25));
      plan.image.at(x, y) = Pixel(glm::mix(floor_color, furniture_color, share), 255);
    };
    for_each_pixel(plan.image, glm::min(at[0], glm::min(at[1], at[2])),
                   glm::max(at[0], glm::max(at[1], at[2])), shade);
  }
}

void fill(Image& image, const Ring2& ring, glm::vec3 color) {
  Box box;
  for (const Point2 corner : ring) box.add({corner, 0});
  for_each_pixel(image, box.low, box.high, [&](int x, int y, Point2 p) {
    if (winding_number({&ring, 1}, p) != 0) image.at(x, y) = Pixel(color, 255);
  });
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

FloorPlan draw_floor_plan(const Scene& scene, const Tree& tree, const World& world,
                          const Cutaway& cutaway, const Storey& storey, int pixels) {
  FloorPlan plan{storey, world};
  const Point2 size = glm::abs(plan.to_pixels(storey.rooms.size()));
  plan.corner = plan.to_pixels(storey.rooms.centre()) - size / 2.0;
  plan.pixel = std::max(size.x, size.y) / pixels;
  plan.image = Image(glm::max(glm::ivec2(glm::round(size / plan.pixel)), 1));
  shade_below(plan, scene.mesh, cutaway);
  const section::CrossSection cut = section::cross_section(
      scene, tree, world, cutaway, {world.up(), storey.floor + world.from_metres(plan_cut_height)});
  const auto to_pixels = [&](Point2 place) { return plan.to_pixels(cut.frame.lift(place)); };
  for (const section::Solid& solid : cut.solids) {
    for (Ring2 ring : solid.trapezoids) {
      for (Point2& corner : ring) corner = to_pixels(corner);
      fill(plan.image, ring, wall_color);
    }
  }
  for (const section::Edge& edge : cut.edges) {
    stroke(plan.image, to_pixels(edge.from), to_pixels(edge.to),
           edge.is_glass ? glass_color : wall_color);
  }
  return plan;
}

}  // namespace bspwalk
