#pragma once

#include <algorithm>
#include <optional>
#include <string>

#include "lines/drawing.h"
#include "lines/title_block.h"

namespace bspwalk::lines {

/// Long and short sides, in millimetres.
inline const std::array<Named<Point2>, 7> papers{{
    {{297, 210}, "A4", "297 by 210 mm"},
    {{420, 297}, "A3", "420 by 297 mm"},
    {{594, 420}, "A2", "594 by 420 mm"},
    {{841, 594}, "A1", "841 by 594 mm"},
    {{1189, 841}, "A0", "1189 by 841 mm"},
    {{279.4, 215.9}, "letter", "11 by 8.5 in"},
    {{431.8, 279.4}, "tabloid", "17 by 11 in"},
}};

/// The page that a drawing is centred on, as large as fits.
struct Sheet {
  Point2 millimetres;
  double millimetres_per_pixel;
  Point2 corner;  ///< Where the drawing starts.
  std::optional<TitleBlock> title_block;

  /// `paper` is turned as the drawing is. Without one, there are 96 pixels to the inch.
  Sheet(glm::ivec2 size, std::optional<Point2> paper)
      : millimetres(paper ? size.x >= size.y ? *paper : Point2(paper->y, paper->x)
                          : Point2(size) * (25.4 / 96)),
        millimetres_per_pixel(std::min(millimetres.x / size.x, millimetres.y / size.y)),
        corner((millimetres - millimetres_per_pixel * Point2(size)) / 2.0) {}

  Point2 to_page(Point2 pixel) const { return corner + millimetres_per_pixel * pixel; }
  Point2 to_pixel(Point2 place) const { return (place - corner) / millimetres_per_pixel; }
};

struct SheetDrawing {
  Drawing drawing;
  Sheet sheet;
  /// At full size, in the file's coordinates along the view's right and up: the drawing's top left
  /// corner, and the side of a pixel. A perspective has the paper's millimetres instead.
  Point2 origin{0};
  double pixel = sheet.millimetres_per_pixel;
  double metres_per_unit = 0.001;
};

/// The widths are those of technical pens.
inline paper::Pen pen_for(Kind kind) {
  switch (kind) {
    case Kind::section:
      return {0.5};
    case Kind::silhouette:
    case Kind::border:
      return {0.35};
    case Kind::intersection:
    case Kind::crease:
      return {0.25};
    case Kind::glass:
      return {0.18};
    case Kind::material:
    case Kind::object:
    case Kind::edge:
      return {0.18, 70.0 / 255};
    case Kind::mask:
      return {0.13, 70.0 / 255};
    default:
      return {0.13, 120.0 / 255, 1.5};
  }
}

/// The grey of what is cut.
inline constexpr double poche = 0.3;
/// How much a shadow darkens what is under it.
inline constexpr double shadow_opacity = 0.25;

/// The heavier lines go on top.
inline auto kinds_bottom_first() {
  auto order = kinds;
  std::ranges::reverse(order);
  return order;
}

/// The viewBox is in pixels. Each kind of line is a group, and each stroke a polyline.
std::string format_svg(const SheetDrawing& drawn);

/// AutoCAD 2007's DXF, at full size. Each kind of line is a layer.
std::string format_dxf(const SheetDrawing& drawn);

/// A page for each. They must all be on one size of paper. Throws Error if Cairo fails.
std::string format_pdf(std::span<const SheetDrawing> set, const paper::Pages::Fonts& fonts);

/// The page as a picture that is `width` pixels wide.
Image rasterise(const SheetDrawing& drawn, int width, const paper::Pages::Fonts& fonts);

}  // namespace bspwalk::lines
