#include "scene/generated/stage.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <string>

namespace bspwalk {
namespace {

struct Paint {
  const char* name;
  int red, green, blue;  ///< sRGB.

  glm::vec4 color(float alpha) const {
    return {srgb_to_linear(glm::vec3(red, green, blue) / 255.0F), alpha};
  }
};

constexpr std::array<Paint, Stage::color_count> paints{{
    {"orange", 230, 159, 0},
    {"sky blue", 86, 180, 233},
    {"green", 0, 158, 115},
    {"yellow", 240, 228, 66},
    {"blue", 0, 114, 178},
    {"vermilion", 213, 94, 0},
    {"pink", 204, 121, 167},
}};

/// What stands for each of those. They differ in lightness too.
constexpr std::array<Paint, Stage::color_count> muted_paints{{
    {"brown", 150, 112, 84},
    {"red", 196, 52, 58},
    {"green", 0, 158, 115},
    {"lime", 156, 208, 104},
    {"grey", 106, 112, 124},
    {"silver", 206, 210, 216},
    {"crimson", 176, 40, 52},
}};

/// Looks at the origin, which is the scene's centre, from just far enough for a 4:3 picture.
SceneCamera opening_camera(const Scene& scene, Vector toward_eye) {
  constexpr double view_angle = 40;
  constexpr double share_filled = 0.9;
  const double slope = share_filled * std::tan(view_angle * std::numbers::pi / 360);
  const Vector back = glm::normalize(toward_eye);
  const Vector right = glm::normalize(glm::cross(scene.world.up(), back));
  const Vector up = glm::cross(back, right);
  double distance = 0;
  for (const Point point : scene.mesh.points) {
    const double reach =
        std::max(std::abs(glm::dot(point, up)), 0.75 * std::abs(glm::dot(point, right)));
    distance = std::max(distance, glm::dot(point, back) + reach / slope);
  }
  return {"opening", distance * back, Point(0), view_angle, true};
}

}  // namespace

Stage::Stage() {
  builder_.up_axis = Axis::plus_y;
  builder_.metres_per_unit = 1;
  for (const Paint& paint : paints) {
    builder_.add_part(paint.name, builder_.add_material({paint.name, paint.color(1)}));
  }
}

glm::ivec3 Stage::srgb_of(Index color) {
  const Paint& paint = paints[color % color_count];
  return {paint.red, paint.green, paint.blue};
}

glm::ivec3 Stage::muted_srgb_of(Index color) {
  const Paint& paint = muted_paints[color % color_count];
  return {paint.red, paint.green, paint.blue};
}

Scene Stage::muted(Scene scene) {
  for (Part& part : scene.parts) {
    const auto bright =
        std::ranges::find_if(paints, [&](const Paint& paint) { return part.object == paint.name; });
    if (bright == paints.end()) continue;
    const Paint& paint = muted_paints[bright - paints.begin()];
    Material& material = scene.materials[part.material];
    part.object = material.name = paint.name;
    material.color = paint.color(1);
  }
  return scene;
}

void Stage::add(Index color, const std::vector<Point>& corners) {
  add_face(color % color_count, corners);
}

void Stage::add_glass(Color color, const std::vector<Point>& corners) {
  const std::string name = std::string(paints[color].name) + " glass";
  const Material glass{.name = name, .color = paints[color].color(0.7F), .alpha = Alpha::blend};
  add_face(builder_.add_part(name, builder_.add_material(glass)), corners);
}

void Stage::add_face(Index part, const std::vector<Point>& corners) {
  std::vector<FaceCorner> face;
  face.reserve(corners.size());
  for (const Point position : corners) face.push_back({position});
  builder_.add_face(part, face);
}

Scene Stage::finish(Vector toward_eye) && {
  Scene scene = std::move(builder_).finish();
  scene.cameras.push_back(opening_camera(scene, toward_eye));
  return scene;
}

Vector heading(double turns) {
  const double angle = 2 * std::numbers::pi * turns;
  return {std::cos(angle), 0, -std::sin(angle)};
}

}  // namespace bspwalk
