#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <string>
#include <string_view>

#include "visibility/sample_pattern.h"

namespace bspwalk::gl {

/// What draws, and what it can do. The defaults are the least that OpenGL 3.3 promises.
struct Device {
  std::string name;  ///< Such as "llvmpipe (LLVM 15.0.6, 256 bits)".
  std::string vendor;
  std::string version;
  bool is_software = false;
  bool is_webgl = false;      ///< Its shaders are GLSL ES, and cannot read a pixel's samples.
  bool blends_floats = true;  ///< Only WebGL may not.
  SamplePattern multisamples{.subpixel_bits = 4};  ///< Up to four; one if there is no MSAA.
  int picture_side = 1024;                         ///< In pixels.
  int texture_side = 1024;
  int array_layers = 256;
  int texture_units = 16;
  float anisotropy = 1;

  /// How far from a sample an edge may be and yet fall on its wrong side, in pixels: the diagonal
  /// of the grid that corners are snapped to, and at least what floats and clipping may cost.
  double rounding() const {
    return std::max(1.0 / 32, std::ldexp(std::numbers::sqrt2, -multisamples.subpixel_bits));
  }
  /// The `k`th of `count` shifts that fill a disc of that radius, on a sunflower's spiral from the
  /// middle outward.
  Point2 rounding_shift(int k, int count) const {
    const double angle = 2 * std::numbers::pi * std::numbers::phi * k;
    return std::sqrt(static_cast<double>(k) / count) * rounding() *
           Point2(std::cos(angle), std::sin(angle));
  }
  /// How many of so many samples may disagree with a ray caster. Snapping can widen a face that is
  /// seen edge-on over a sample, and does so more often on a coarser grid.
  double samples_excused(double samples) const {
    return std::ldexp(2e-6 * samples, std::max(8 - multisamples.subpixel_bits, 0));
  }
  /// Software drivers offer it, but take seconds a frame over it.
  bool filters_anisotropically() const { return anisotropy > 1 && !is_software; }
  /// Where the device looks within each pixel, with antialiasing or without.
  SamplePattern samples(bool antialias) const {
    return antialias ? multisamples : SamplePattern{.subpixel_bits = multisamples.subpixel_bits};
  }
};

/// Whether a device's name is that of a driver which draws on the CPU.
inline bool names_software(std::string_view renderer) {
  constexpr std::array names{"llvmpipe", "softpipe", "SwiftShader", "Software", "Basic Render"};
  return std::ranges::any_of(
      names, [&](const char* name) { return renderer.find(name) != std::string_view::npos; });
}

using Function = void (*)();
using FunctionLoader = Function (*)(const char* name);

/// Loads OpenGL's functions and asks about the device. Call it each time that another context is
/// made current. Throws Error if that is older than OpenGL 3.3.
void adopt_context(FunctionLoader loader);

/// Of the context adopted last.
const Device& device();

/// Waits until all that was drawn is finished.
void finish();

inline constexpr const char* driver_advice =
    "install a graphics driver, or Mesa's software one (on Debian: libegl-mesa0 libgl1-mesa-dri)";

}  // namespace bspwalk::gl
