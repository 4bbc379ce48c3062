#include "lines/sheet.h"

namespace bspwalk::lines {
namespace {

using paper::Pages;

void print_marks(const Marks& marks, Pages& pages) {
  pages.fill(marks.blank, glm::dvec3(1));
  pages.fill(marks.solids, glm::dvec3(0));
  pages.stroke(marks.border, Marks::pen);
  for (const Polyline& stroke : marks.strokes) pages.stroke(stroke, Marks::pen);
  for (const auto& [place, text, type, is_centred] : marks.labels) {
    pages.text(place - Point2(is_centred ? pages.width_of(text, type) / 2 : 0, 0), text, type);
  }
}

void print(const SheetDrawing& drawn, Pages& pages) {
  const Sheet& sheet = drawn.sheet;
  const auto on_page = [&](std::vector<Polyline> lines) {
    for (Polyline& line : lines) {
      for (Point2& point : line) point = sheet.to_page(point);
    }
    return lines;
  };
  for (const Fill& fill : drawn.drawing.fills) {
    pages.fill(on_page(fill.rings), glm::dvec3(fill.color) / 255.0);
  }
  pages.fill(on_page(drawn.drawing.shadow), glm::dvec3(0), shadow_opacity);
  pages.fill(on_page(drawn.drawing.cut), glm::dvec3(poche));
  for (const auto& kind : kinds_bottom_first()) {
    for (const Polyline& stroke : on_page(drawn.drawing.of(kind.value))) {
      pages.stroke(stroke, pen_for(kind.value));
    }
  }
  if (sheet.title_block) print_marks(marks_of(*sheet.title_block, sheet.millimetres), pages);
}

}  // namespace

std::string format_pdf(std::span<const SheetDrawing> set, const Pages::Fonts& fonts) {
  return Pages::pdf(set.front().sheet.millimetres, fonts, [&](Pages& pages) {
    for (const SheetDrawing& drawn : set) {
      print(drawn, pages);
      pages.end_page();
    }
  });
}

Image rasterise(const SheetDrawing& drawn, int width, const Pages::Fonts& fonts) {
  return Pages::picture(drawn.sheet.millimetres, width, fonts,
                        [&](Pages& pages) { print(drawn, pages); });
}

}  // namespace bspwalk::lines
