#pragma once

#include "scanline/frame.h"
#include "scanline/projection.h"

namespace bspwalk::scanline {

/// Colours the pixels of one polygon, as shaders/surface.frag does.
class Shader {
 public:
  /// The material's colour and texture, in daylight unless the shading is unlit.
  Shader(const Frame& frame, Index polygon, const Basis& basis);

  /// Writes opaque pixels to `span` of `row`.
  void paint(int line, Span span, Pixel* row) const;
  /// Writes linear light and straight alpha to `span` of `row`. Alpha is the share of light that
  /// is stopped.
  void shade(int line, Span span, glm::vec4* row) const;

 private:
  /// An attribute at the basis's first vertex, and how it differs at the other two.
  template <class Value>
  struct Varying {
    Varying() = default;
    Varying(Value a, Value b, Value c) : first(a), per_s(b - a), per_t(c - a) {}

    Value at(float s, float t) const { return first + s * per_s + t * per_t; }
    Value first{0};
    Value per_s{0};
    Value per_t{0};
  };

  void set_weights(const Basis& basis);
  void set_lighting(const Plane& plane, const Basis& basis);
  [[gnu::noinline]] glm::vec4 texel_at(int x, int line) const;
  template <bool textured, class Put>
  void run(int line, Span span, Put put) const;

  const Frame& frame_;
  const Paint& paint_;
  const Sampler* sampler_;
  glm::vec3 emission_;
  /// s / w and t / w are the shares of the basis's second and third vertex, in true perspective.
  Gradient s_, t_, w_;
  float haze_depth_ = 0;  ///< Over w, the depth in units of Look::haze.
  bool is_lit_ = false;
  bool shows_xray_ = false;
  Varying<glm::vec4> color_;
  Varying<glm::vec3> normal_;
  Varying<Point2> uv_;
  bool light_varies_ = false;
  glm::vec3 light_{1};             ///< If it does not vary.
  std::optional<Pixel> constant_;  ///< Set if every pixel is the same.
};

}  // namespace bspwalk::scanline
