#include "lines/dxf_writer.h"
#include "lines/sheet.h"

namespace bspwalk::lines {

std::string format_dxf(const SheetDrawing& drawn) {
  const Drawing& drawing = drawn.drawing;
  const Sheet& sheet = drawn.sheet;
  const double millimetre = drawn.pixel / sheet.millimetres_per_pixel;  // Of the paper.
  const auto from_pixel = [&](Point2 at) {
    return drawn.origin + drawn.pixel * Point2(at.x, -at.y);
  };
  // Nothing blanks out the drawing here, so the title block goes below the page.
  const auto from_page = [&](Point2 at) {
    return from_pixel(sheet.to_pixel(at + Point2(0, TitleBlock::height + TitleBlock::margin)));
  };
  const auto moved = [](std::vector<Polyline> lines, const auto& move) {
    for (Polyline& line : lines) std::ranges::transform(line, line.begin(), move);
    return lines;
  };

  DxfWriter dxf;
  if (!drawing.fills.empty()) dxf.begin_layer("fills", {});
  for (const Fill& fill : drawing.fills) dxf.hatch(moved(fill.rings, from_pixel), fill.color);
  if (!drawing.shadow.empty()) dxf.begin_layer("shadow", {.grey = 1 - shadow_opacity});
  dxf.hatch(moved(drawing.shadow, from_pixel));
  if (!drawing.cut.empty()) dxf.begin_layer("cut", {.grey = poche});
  dxf.hatch(moved(drawing.cut, from_pixel));
  for (const auto& kind : kinds_bottom_first()) {
    paper::Pen pen = pen_for(kind.value);
    pen.dash *= millimetre;
    dxf.begin_layer(kind.name, pen);
    for (const Polyline& stroke : moved(drawing.of(kind.value), from_pixel)) dxf.polyline(stroke);
  }
  if (sheet.title_block) {
    const Marks marks = marks_of(*sheet.title_block, sheet.millimetres);
    dxf.begin_layer("sheet", Marks::pen);
    dxf.hatch(moved(marks.solids, from_page));
    for (const Polyline& stroke : moved(marks.strokes, from_page)) dxf.polyline(stroke);
    for (Marks::Label label : marks.labels) {
      label.place = from_page(label.place);
      label.type.size *= millimetre;
      dxf.text(label);
    }
  }
  return std::move(dxf).finish(drawn.metres_per_unit);
}

}  // namespace bspwalk::lines
