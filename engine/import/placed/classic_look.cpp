#include "import/placed/classic_look.h"

#include <cmath>

namespace bspwalk {

void ClassicMap::lay_on(Finish& finish) const {
  finish.material.wrap_u = wrap_u;
  finish.material.wrap_v = wrap_v;
  finish.uv_transform = glm::dmat3x2(uv_moved({0, 1}) * uv_scaled({1, -1}) * transform);
}

const ClassicMap& ClassicLook::leading_map() const {
  if (shows_only_emission(classic.diffuse.value_or(glm::vec3(1)), color.image, classic.emission,
                          emission.image)) {
    return emission;
  }
  return color.image.empty() ? opacity : color;
}

Finish ClassicLook::to_finish(PlacedModel& model) const {
  Finish finish{.material = {.name = name},
                .classic = classic,
                .images = {.color = color.image, .opacity = opacity.image}};
  leading_map().lay_on(finish);
  if (emission.image.empty()) return finish;
  // Spread evenly, emission that a texture shapes would light the whole surface.
  finish.classic->emission = glm::vec3(0);
  if (&leading_map() == &emission) {
    finish.images.color = emission.image;
    finish.classic->diffuse = classic.emission;
    finish.material.unlit = true;
  } else {
    model.leave_out(kinds::glow);
  }
  return finish;
}

glm::dmat3 uv_moved(Point2 offset) {
  return {1, 0, 0, 0, 1, 0, offset.x, offset.y, 1};
}

glm::dmat3 uv_scaled(Point2 factors) {
  return {factors.x, 0, 0, 0, factors.y, 0, 0, 0, 1};
}

glm::dmat3 uv_turned(double anticlockwise_radians) {
  const double cosine = std::cos(anticlockwise_radians);
  const double sine = std::sin(anticlockwise_radians);
  return {cosine, sine, 0, -sine, cosine, 0, 0, 0, 1};
}

glm::dmat3 uv_placed(Point2 offset, Point2 factors, double anticlockwise_radians) {
  const Point2 middle(0.5);
  return uv_moved(offset) * uv_scaled(factors) * uv_moved(middle) *
         uv_turned(anticlockwise_radians) * uv_moved(-middle);
}

}  // namespace bspwalk
