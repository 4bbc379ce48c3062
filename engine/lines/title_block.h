#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lines/drawing.h"
#include "paper/pages.h"

namespace bspwalk::lines {

/// What the strip at the foot of a sheet says.
struct TitleBlock {
  std::string model;
  std::string title;            ///< Such as "Plan: Ground floor".
  std::string note;             ///< Such as "Sheet 2 of 7".
  std::optional<double> scale;  ///< 100 for 1:100. Unset for a perspective.
  std::optional<Point2> north;  ///< Its direction on the page, in a view from above.
  bool in_feet = false;

  // In millimetres.
  static constexpr double margin = 8;  ///< Round the page.
  static constexpr double height = 20;
};

/// "1:100", or "5:1".
std::string format_scale(double scale);

/// The largest of ISO 5455's scales, 1, 2 or 5 times a power of ten, that is no larger than this.
double standard_scale(double scale);

/// In millimetres from the top left of the page.
struct Marks {
  struct Label {
    Point2 place;  ///< On its baseline: the left end, or the middle.
    std::string text;
    paper::Type type;
    bool is_centred = false;
  };
  std::vector<Polyline> blank;  ///< The margins and the strip, which hide the drawing.
  Polyline border;
  std::vector<Polyline> strokes;
  std::vector<Polyline> solids;
  std::vector<Label> labels;

  static constexpr paper::Pen pen{0.25};
};

Marks marks_of(const TitleBlock& block, Point2 page);

}  // namespace bspwalk::lines
