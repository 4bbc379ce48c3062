#include <fmt/core.h>

#include <cmath>

#include "lines/sheet.h"

namespace bspwalk::lines {
namespace {

std::string svg_points(const Polyline& points) {
  std::string text;
  for (const Point2& point : points) {
    text += fmt::format("{}{:.3f},{:.3f}", text.empty() ? "" : " ", point.x, point.y);
  }
  return text;
}

std::string svg_grey(double grey) {
  return fmt::format("#{0:02x}{0:02x}{0:02x}", std::lround(255 * grey));
}

std::string svg_pen(const paper::Pen& pen, const Sheet& sheet) {
  const double pixel = sheet.millimetres_per_pixel;
  std::string text =
      fmt::format(R"(fill="none" stroke="{}" stroke-width="{:.4g}" stroke-linecap="round" )"
                  R"(stroke-linejoin="round")",
                  svg_grey(pen.grey), pen.width / pixel);
  if (pen.dash > 0) {
    text +=
        fmt::format(R"( stroke-dasharray="{:.4g} {:.4g}")", pen.dash / pixel, pen.gap() / pixel);
  }
  return text;
}

std::string svg_path(const std::string& attributes, std::span<const Polyline> lines,
                     const char* ending = "Z") {
  std::string data;
  for (const Polyline& line : lines) data += 'M' + svg_points(line) + ending;
  return lines.empty() ? "" : fmt::format("<path {} d=\"{}\"/>\n", attributes, data);
}

std::string svg_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    escaped += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  }
  return escaped;
}

std::string svg_sheet(const Sheet& sheet) {
  Marks marks = marks_of(*sheet.title_block, sheet.millimetres);
  marks.strokes.push_back(marks.border);
  for (auto* lines : {&marks.blank, &marks.solids, &marks.strokes}) {
    for (Polyline& line : *lines) {
      for (Point2& point : line) point = sheet.to_pixel(point);
    }
  }
  std::string svg = "<g id=\"sheet\" font-family=\"Roboto, Helvetica, Arial, sans-serif\">\n" +
                    svg_path(R"(fill="#ffffff")", marks.blank) +
                    svg_path(R"(fill="#000000")", marks.solids) +
                    svg_path(svg_pen(Marks::pen, sheet), marks.strokes, "");
  for (const auto& [place, text, type, is_centred] : marks.labels) {
    svg += fmt::format(R"(<text x="{:.3f}" y="{:.3f}" font-size="{:.4g}" fill="{}"{}{}>{}</text>)"
                       "\n",
                       sheet.to_pixel(place).x, sheet.to_pixel(place).y,
                       type.size / sheet.millimetres_per_pixel, svg_grey(type.grey),
                       type.is_bold ? R"( font-weight="500")" : "",
                       is_centred ? R"( text-anchor="middle")" : "", svg_text(text));
  }
  return svg + "</g>\n";
}

}  // namespace

std::string format_svg(const SheetDrawing& drawn) {
  const Drawing& drawing = drawn.drawing;
  const Sheet& sheet = drawn.sheet;
  std::string svg = fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.6g}mm\" height=\"{:.6g}mm\" "
      "viewBox=\"0 0 {} {}\">\n",
      sheet.millimetres.x, sheet.millimetres.y, drawing.size.x, drawing.size.y);
  const auto add_fills = [&](const char* id, const std::string& paths) {
    if (!paths.empty()) svg += fmt::format("<g id=\"{}\" stroke=\"none\">\n{}</g>\n", id, paths);
  };
  std::string fills;
  for (const auto& [color, rings] : drawing.fills) {
    fills +=
        svg_path(fmt::format(R"(fill="#{:02x}{:02x}{:02x}")", color.r, color.g, color.b), rings);
  }
  add_fills("fills", fills);
  add_fills("shadow", svg_path(fmt::format(R"(fill="#000000" fill-opacity="{}")", shadow_opacity),
                               drawing.shadow));
  add_fills("cut", svg_path(fmt::format(R"(fill="{}")", svg_grey(poche)), drawing.cut));
  for (const auto& kind : kinds_bottom_first()) {
    if (drawing.of(kind.value).empty()) continue;
    svg += fmt::format("<g id=\"{}\" {}>\n", kind.name, svg_pen(pen_for(kind.value), sheet));
    for (const Polyline& stroke : drawing.of(kind.value)) {
      svg += "<polyline points=\"" + svg_points(stroke) + "\"/>\n";
    }
    svg += "</g>\n";
  }
  if (sheet.title_block) svg += svg_sheet(sheet);
  return svg + "</svg>\n";
}

}  // namespace bspwalk::lines
