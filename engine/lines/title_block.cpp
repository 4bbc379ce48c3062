#include "lines/title_block.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "paper/text.h"

namespace bspwalk::lines {
namespace {

constexpr double padding = 4;
constexpr double north_cell = 22;
constexpr double scale_cell = 78;

Polyline box_ring(Point2 low, Point2 high) {
  return {low, {high.x, low.y}, high, {low.x, high.y}, low};
}

/// Smaller, if that is what it takes to fit.
Marks::Label fitted(Point2 place, const std::string& text, paper::Type type, double room) {
  type.size = std::min(type.size, room / std::max(paper::rough_width(text), 1.0));
  return {place, paper::printable(text), type};
}

void add_scale_bar(Point2 start, double scale, bool in_feet, Marks& marks) {
  constexpr double longest = 62;
  const double millimetres_per_unit = (in_feet ? 304.8 : 1000) / scale;
  const double length = 1 / standard_scale(millimetres_per_unit / longest);
  const bool starts_with_two = fmt::format("{:.0e}", length).starts_with('2');
  const int divisions = starts_with_two ? 4 : 5;
  const double step = length * millimetres_per_unit / divisions;
  double shown = length;
  const char* unit = in_feet ? " ft" : " m";
  if (!in_feet && (length < 1 || length > 500)) {
    shown *= length < 1 ? 1000 : 0.001;
    unit = length < 1 ? " mm" : " km";
  }
  for (int i = 0; i <= divisions; ++i) {
    const Point2 tick = start + Point2(i * step, 0);
    if (i < divisions) marks.strokes.push_back(box_ring(tick, tick + Point2(step, 1.5)));
    if (i < divisions && i % 2 == 0) marks.solids.push_back(marks.strokes.back());
    marks.labels.push_back(
        {tick + Point2(0, 4.6),
         fmt::format("{:.3g}{}", shown * i / divisions, i == divisions ? unit : ""),
         {2.4},
         true});
  }
}

void add_north_arrow(Point2 centre, Point2 north, Marks& marks) {
  constexpr double radius = 4.6;
  constexpr int sides = 48;
  const Point2 east(-north.y, north.x);
  const auto at = [&](double x, double y) { return centre + radius * (x * east + y * north); };
  Polyline& circle = marks.strokes.emplace_back();
  for (int i = 0; i <= sides; ++i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    circle.push_back(at(std::sin(angle), std::cos(angle)));
  }
  marks.strokes.push_back({at(0, 1), at(0.5, -0.75), at(0, -0.4), at(-0.5, -0.75), at(0, 1)});
  marks.solids.push_back({at(0, 1), at(0, -0.4), at(-0.5, -0.75)});
  marks.labels.push_back({at(0, 1.5) + Point2(0, 1.1), "N", {3, true}, true});
}

}  // namespace

std::string format_scale(double scale) {
  const auto figure = [](double ratio) {
    return ratio < 1000 ? fmt::format("{:.4g}", ratio) : fmt::format("{:.0f}", ratio);
  };
  return scale < 1 ? figure(1 / scale) + ":1" : "1:" + figure(scale);
}

double standard_scale(double scale) {
  const double power = std::pow(10.0, std::floor(std::log10(scale)));
  for (const double factor : {1, 2, 5}) {
    if (factor * power >= scale * (1 - 1e-9)) return factor * power;
  }
  return 10 * power;
}

Marks marks_of(const TitleBlock& block, Point2 page) {
  const Point2 low(TitleBlock::margin);
  const Point2 high = page - TitleBlock::margin;
  const double top = high.y - TitleBlock::height;
  Marks marks{.blank = {box_ring(Point2(-1), page + 1.0),
                        box_ring(Point2(low.x, top), Point2(high.x, low.y))},
              .border = box_ring(low, high),
              .strokes = {box_ring(Point2(low.x, top), high)}};
  double right = high.x;
  const auto take_cell = [&](double width) {
    right -= width;
    marks.strokes.push_back({{right, top}, {right, high.y}});
    return Point2(right, top);
  };
  if (block.north) {
    add_north_arrow(take_cell(north_cell) + Point2(north_cell, TitleBlock::height) / 2.0,
                    *block.north, marks);
  }
  const Point2 cell = take_cell(scale_cell);
  marks.labels.push_back({cell + Point2(padding, 7.2),
                          block.scale ? "Scale " + format_scale(*block.scale) : "Not to scale",
                          {3.6, true}});
  marks.labels.push_back(fitted(cell + Point2(40, 7.2), block.note, {2.8, false, 0.3}, 36));
  if (block.scale)
    add_scale_bar(cell + Point2(padding + 1, 11), *block.scale, block.in_feet, marks);
  const Point2 words(low.x + padding, top);
  const double room = right - words.x - padding;
  marks.labels.push_back(fitted(words + Point2(0, 9), block.title, {5.6, true}, room));
  marks.labels.push_back(fitted(words + Point2(0, 15.6), block.model, {3.6, false, 0.3}, room));
  std::erase_if(marks.labels, [](const Marks::Label& label) { return label.text.empty(); });
  return marks;
}

}  // namespace bspwalk::lines
