#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/point.h"

namespace bspwalk::paper {

/// Greys run from 0 for black to 1 for white.
struct Pen {
  double width = 0.25;
  double grey = 0;
  double dash = 0;  ///< 0 for a solid line.
};

struct Type {
  double size = 3.6;
  bool is_bold = false;
  double grey = 0;
};

/// Pages of lines and text, in millimetres from the top left.
class Pages {
 public:
  /// The bytes of two font files, which must last as long as the program.
  struct Fonts {
    std::string_view regular;
    std::string_view bold;
  };

  /// The PDF that `draw` makes. It holds its fonts, so it is the same on every machine.
  static std::string pdf(Point2 size, const Fonts& fonts, const std::function<void(Pages&)>& draw);

  void stroke(std::span<const Point2> points, const Pen& pen);
  /// Rings that are filled together show no seams.
  void fill(std::span<const std::vector<Point2>> rings, double grey);
  /// `start` is the left end of the baseline.
  void text(Point2 start, const std::string& words, const Type& type);
  double width_of(const std::string& words, const Type& type);
  void end_page();

 private:
  struct State;
  explicit Pages(State& state) : state_(state) {}
  void use(const Type& type);

  State& state_;
};

}  // namespace bspwalk::paper
