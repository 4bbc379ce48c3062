#pragma once

#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/point.h"
#include "image/image.h"

namespace bspwalk::paper {

/// Greys run from 0 for black to 1 for white.
struct Pen {
  double width = 0.25;
  double grey = 0;
  double dash = 0;  ///< 0 for a solid line.

  double gap() const { return dash * 2 / 3; }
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

  using Draw = std::function<void(Pages&)>;

  /// The PDF that `draw` makes. It holds its fonts and no date, so it is the same on every machine,
  /// but for letters that have to come from an installed font. Throws Error.
  static std::string pdf(Point2 size, const Fonts& fonts, const Draw& draw);
  /// One page as a picture that is `width` pixels wide.
  static Image picture(Point2 size, int width, const Fonts& fonts, const Draw& draw);

  void stroke(std::span<const Point2> points, const Pen& pen);
  /// Rings that are filled together show no seams.
  void fill(std::span<const std::vector<Point2>> rings, glm::dvec3 color, double opacity = 1);
  /// `start` is the left end of the baseline.
  void text(Point2 start, const std::string& words, const Type& type);
  double width_of(const std::string& words, const Type& type);
  void end_page();

 private:
  struct State;
  explicit Pages(State& state) : state_(state) {}

  State& state_;
};

}  // namespace bspwalk::paper
