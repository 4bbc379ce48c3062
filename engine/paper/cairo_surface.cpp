#include "paper/cairo_surface.h"

#include <cairo-pdf.h>
#include <fmt/core.h>

#include "base/error.h"

namespace bspwalk::paper {

void check(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(fmt::format("Cairo could not draw: {}", cairo_status_to_string(status)));
  }
}

void add_path(cairo_t* cairo, std::span<const Point2> points) {
  cairo_new_sub_path(cairo);
  for (const Point2 point : points) cairo_line_to(cairo, point.x, point.y);
}

std::string make_pdf(Point2 points, const std::function<void(const Surface&)>& draw) {
  std::string pdf;
  const auto append = [](void* out, const unsigned char* bytes, unsigned size) {
    static_cast<std::string*>(out)->append(reinterpret_cast<const char*>(bytes), size);
    return CAIRO_STATUS_SUCCESS;
  };
  const Surface surface(cairo_pdf_surface_create_for_stream(append, &pdf, points.x, points.y),
                        cairo_surface_destroy);
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE, "");
  draw(surface);
  cairo_surface_finish(surface.get());
  check(cairo_surface_status(surface.get()));
  return pdf;
}

}  // namespace bspwalk::paper
