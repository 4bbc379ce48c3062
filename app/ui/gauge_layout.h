#pragma once

#include <algorithm>

namespace bspwalk {

/// Where a pair of gauges stands across the window, in heights of the text from its middle.
struct GaugeLayout {
  static constexpr double half_width = 3.3;

  double centre = 0;
  double apart = 0;  ///< From the centre to each.

  /// They draw in from a panel that covers so much of the left, and move over if that is not
  /// enough.
  static GaugeLayout beside(double covered, double window_width) {
    constexpr double widest = 12, closest = 9, margin = half_width + 0.3;
    const double room = window_width / 2 - covered - margin;
    if (room >= closest) return {0, std::min(room, widest)};
    return {covered / 2, std::clamp((window_width - covered) / 2 - margin, margin, widest)};
  }
};

}  // namespace bspwalk
