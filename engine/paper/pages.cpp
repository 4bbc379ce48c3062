#include "paper/pages.h"

#include <cairo-pdf.h>

#include <algorithm>
#include <array>

#include "base/error.h"
#include "paper/text.h"
#include "paper/typefaces.h"

namespace bspwalk::paper {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;

void check(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) {
    throw Error(std::string("Cairo failed: ") + cairo_status_to_string(status));
  }
}

void add_path(cairo_t* cairo, std::span<const Point2> points) {
  cairo_new_sub_path(cairo);
  for (const Point2 point : points) cairo_line_to(cairo, point.x, point.y);
}

}  // namespace

struct Pages::State {
  Typefaces typefaces;
  std::unique_ptr<cairo_t, decltype(&cairo_destroy)> context;

  /// `scale` is the surface's units in a millimetre.
  static void run(const Surface& surface, double scale, const Fonts& fonts, const Draw& draw) {
    State state{{fonts.regular, fonts.bold}, {cairo_create(surface.get()), cairo_destroy}};
    cairo_t* const cairo = state.context.get();
    cairo_scale(cairo, scale, scale);
    cairo_set_line_cap(cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
    Pages pages(state);
    draw(pages);
    check(cairo_status(cairo));
    cairo_surface_finish(surface.get());
    check(cairo_surface_status(surface.get()));
  }

  /// Calls `visit` with each run of the words that one font can show, with that font chosen.
  template <class Visit>
  void for_each_run(const std::string& words, const Type& type, Visit visit) {
    std::vector<std::pair<cairo_font_face_t*, std::string>> runs;
    for (const Character& character : characters_of(words)) {
      cairo_font_face_t* const face = typefaces.face_for(character.code, type.is_bold);
      if (runs.empty() || runs.back().first != face) runs.emplace_back(face, "");
      runs.back().second += character.bytes;
    }
    cairo_set_font_size(context.get(), type.size);
    for (const auto& [face, run] : runs) {
      cairo_set_font_face(context.get(), face);
      visit(run.c_str());
    }
  }
};

std::string Pages::pdf(Point2 size, const Fonts& fonts, const Draw& draw) {
  constexpr double points = 72 / 25.4;
  std::string bytes;
  const auto append = [](void* out, const unsigned char* data, unsigned count) {
    static_cast<std::string*>(out)->append(data, data + count);
    return CAIRO_STATUS_SUCCESS;
  };
  const Surface surface(
      cairo_pdf_surface_create_for_stream(append, &bytes, points * size.x, points * size.y),
      cairo_surface_destroy);
  cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATE_DATE, "");
  State::run(surface, points, fonts, draw);
  return bytes;
}

Image Pages::picture(Point2 size, int width, const Fonts& fonts, const Draw& draw) {
  Image image({width, std::max(static_cast<int>(width * size.y / size.x), 1)});
  std::ranges::fill(image.pixels, Pixel(255));
  const Surface surface(cairo_image_surface_create_for_data(&image.pixels[0].x, CAIRO_FORMAT_ARGB32,
                                                            width, image.size.y, 4 * width),
                        cairo_surface_destroy);
  State::run(surface, width / size.x, fonts, draw);
  for (Pixel& pixel : image.pixels) std::swap(pixel.r, pixel.b);
  return image;
}

void Pages::stroke(std::span<const Point2> points, const Pen& pen) {
  cairo_t* const cairo = state_.context.get();
  const std::array dashes{pen.dash, pen.gap()};
  cairo_set_source_rgb(cairo, pen.grey, pen.grey, pen.grey);
  cairo_set_line_width(cairo, pen.width);
  cairo_set_dash(cairo, dashes.data(), pen.dash > 0 ? 2 : 0, 0);
  add_path(cairo, points);
  cairo_stroke(cairo);
}

void Pages::fill(std::span<const std::vector<Point2>> rings, glm::dvec3 color, double opacity) {
  cairo_t* const cairo = state_.context.get();
  cairo_set_source_rgba(cairo, color.r, color.g, color.b, opacity);
  for (const std::vector<Point2>& ring : rings) add_path(cairo, ring);
  cairo_fill(cairo);
}

void Pages::text(Point2 start, const std::string& words, const Type& type) {
  cairo_t* const cairo = state_.context.get();
  cairo_set_source_rgb(cairo, type.grey, type.grey, type.grey);
  cairo_move_to(cairo, start.x, start.y);
  state_.for_each_run(words, type, [&](const char* run) { cairo_show_text(cairo, run); });
  cairo_new_path(cairo);
}

double Pages::width_of(const std::string& words, const Type& type) {
  double width = 0;
  state_.for_each_run(words, type, [&](const char* run) {
    cairo_text_extents_t extents{};
    cairo_text_extents(state_.context.get(), run, &extents);
    width += extents.x_advance;
  });
  return width;
}

void Pages::end_page() {
  cairo_show_page(state_.context.get());
}

}  // namespace bspwalk::paper
