#include "paper/pages.h"

#include <cairo-ft.h>

#include "base/error.h"
#include "paper/cairo_surface.h"

namespace bspwalk::paper {
namespace {

using FontFace = std::unique_ptr<cairo_font_face_t, decltype(&cairo_font_face_destroy)>;

/// Cairo may cache a face for long after its last use, so it is left to free FreeType's objects.
FontFace load_font(std::string_view bytes) {
  static const cairo_user_data_key_t key{};
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) throw Error("FreeType could not start");
  std::unique_ptr<FT_LibraryRec_, decltype(&FT_Done_FreeType)> owner(library, FT_Done_FreeType);
  FT_Face face = nullptr;
  if (FT_New_Memory_Face(library, reinterpret_cast<const FT_Byte*>(bytes.data()),
                         static_cast<FT_Long>(bytes.size()), 0, &face) != 0) {
    throw Error("FreeType could not read a font");
  }
  FontFace font(cairo_ft_font_face_create_for_ft_face(face, FT_LOAD_NO_HINTING),
                cairo_font_face_destroy);
  check(cairo_font_face_set_user_data(font.get(), &key, library, [](void* own) {
    FT_Done_FreeType(static_cast<FT_Library>(own));
  }));
  static_cast<void>(owner.release());
  return font;
}

}  // namespace

struct Pages::State {
  cairo_t* cairo;
  FontFace regular;
  FontFace bold;
};

std::string Pages::pdf(Point2 size, const Fonts& fonts, const std::function<void(Pages&)>& draw) {
  return make_pdf(size * points_per_millimetre, [&](const Surface& surface) {
    const Context context(cairo_create(surface.get()), cairo_destroy);
    State state{context.get(), load_font(fonts.regular), load_font(fonts.bold)};
    cairo_scale(state.cairo, points_per_millimetre, points_per_millimetre);
    cairo_set_line_cap(state.cairo, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(state.cairo, CAIRO_LINE_JOIN_ROUND);
    Pages pages(state);
    draw(pages);
    check(cairo_status(state.cairo));
  });
}

void Pages::stroke(std::span<const Point2> points, const Pen& pen) {
  cairo_set_source_rgb(state_.cairo, pen.grey, pen.grey, pen.grey);
  cairo_set_line_width(state_.cairo, pen.width);
  cairo_set_dash(state_.cairo, &pen.dash, pen.dash > 0 ? 1 : 0, 0);
  add_path(state_.cairo, points);
  cairo_stroke(state_.cairo);
}

void Pages::fill(std::span<const std::vector<Point2>> rings, double grey) {
  cairo_set_source_rgb(state_.cairo, grey, grey, grey);
  for (const std::vector<Point2>& ring : rings) add_path(state_.cairo, ring);
  cairo_fill(state_.cairo);
}

void Pages::use(const Type& type) {
  cairo_set_font_face(state_.cairo, (type.is_bold ? state_.bold : state_.regular).get());
  cairo_set_font_size(state_.cairo, type.size);
  cairo_set_source_rgb(state_.cairo, type.grey, type.grey, type.grey);
}

void Pages::text(Point2 start, const std::string& words, const Type& type) {
  use(type);
  cairo_move_to(state_.cairo, start.x, start.y);
  cairo_show_text(state_.cairo, words.c_str());
  cairo_new_path(state_.cairo);
}

double Pages::width_of(const std::string& words, const Type& type) {
  use(type);
  cairo_text_extents_t extents{};
  cairo_text_extents(state_.cairo, words.c_str(), &extents);
  return extents.x_advance;
}

void Pages::end_page() {
  cairo_show_page(state_.cairo);
}

}  // namespace bspwalk::paper
