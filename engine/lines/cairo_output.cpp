#include "lines/sheet.h"
#include "paper/cairo_surface.h"

namespace bspwalk::lines {
namespace {

using paper::Surface;

/// Centres the drawing on a white page of `size`, in the surface's units.
void draw(const Surface& surface, Point2 size, const Drawing& drawing, const Sheet& sheet) {
  const paper::Context context(cairo_create(surface.get()), cairo_destroy);
  cairo_t* cairo = context.get();
  const double scale = std::min(size.x / drawing.size.x, size.y / drawing.size.y);
  const Point2 corner = (size - scale * Point2(drawing.size)) / 2.0;
  cairo_set_source_rgb(cairo, 1, 1, 1);
  cairo_paint(cairo);
  cairo_translate(cairo, corner.x, corner.y);
  cairo_scale(cairo, scale, scale);

  for (const Fill& fill : drawing.fills) {
    cairo_set_source_rgb(cairo, fill.color.r / 255.0, fill.color.g / 255.0, fill.color.b / 255.0);
    for (const Polyline& ring : fill.rings) paper::add_path(cairo, ring);
    cairo_fill(cairo);
  }
  cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
  for (const auto& kind : kinds_bottom_first()) {
    const Pen pen = pen_for(kind.value);
    const double dash = pen.dash / sheet.millimetres_per_pixel;
    const std::array dashes{dash, dash * 2 / 3};
    cairo_set_dash(cairo, dashes.data(), dash > 0 ? 2 : 0, 0);
    cairo_set_source_rgb(cairo, pen.grey / 255.0, pen.grey / 255.0, pen.grey / 255.0);
    cairo_set_line_width(cairo, pen.millimetres / sheet.millimetres_per_pixel);
    for (const Polyline& stroke : drawing.of(kind.value)) {
      paper::add_path(cairo, stroke);
      cairo_stroke(cairo);
    }
  }
  paper::check(cairo_status(cairo));
}

}  // namespace

std::string format_pdf(const Drawing& drawing, const Sheet& sheet) {
  const Point2 points = sheet.millimetres * paper::points_per_millimetre;
  return paper::make_pdf(points,
                         [&](const Surface& surface) { draw(surface, points, drawing, sheet); });
}

Image rasterise(const Drawing& drawing, const Sheet& sheet, glm::ivec2 size) {
  Image image(size);
  const Surface surface(cairo_image_surface_create_for_data(&image.pixels[0].x, CAIRO_FORMAT_ARGB32,
                                                            size.x, size.y, 4 * size.x),
                        cairo_surface_destroy);
  draw(surface, size, drawing, sheet);
  cairo_surface_finish(surface.get());
  for (Pixel& pixel : image.pixels) std::swap(pixel.r, pixel.b);
  return image;
}

}  // namespace bspwalk::lines
