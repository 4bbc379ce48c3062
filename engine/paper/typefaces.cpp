#include "paper/typefaces.h"

#include <fmt/core.h>

#include "base/error.h"

namespace bspwalk::paper {
namespace {

FT_Open_Args in_memory(std::string_view bytes) {
  return {FT_OPEN_MEMORY, reinterpret_cast<const FT_Byte*>(bytes.data()), std::ssize(bytes)};
}

}  // namespace

Typefaces::Typefaces(std::string_view regular, std::string_view bold)
    : regular_(open(in_memory(regular), 0)), bold_(open(in_memory(bold), 0)) {
  if (!regular_.cairo || !bold_.cairo) throw Error("FreeType could not read a font");
}

// Cairo may cache a face for long after its last use, so it is left to free FreeType's objects.
Typefaces::Face Typefaces::open(const FT_Open_Args& source, int index) {
  static const cairo_user_data_key_t key{};
  const auto close = [](void* own) { FT_Done_FreeType(static_cast<FT_Library>(own)); };
  FT_Library library = nullptr;
  if (FT_Init_FreeType(&library) != 0) return {};
  Face face;
  if (FT_Open_Face(library, &source, index, &face.outlines) == 0) {
    face.cairo = {cairo_ft_font_face_create_for_ft_face(face.outlines, FT_LOAD_NO_HINTING),
                  cairo_font_face_destroy};
    if (cairo_font_face_set_user_data(face.cairo.get(), &key, library, close) ==
        CAIRO_STATUS_SUCCESS) {
      return face;
    }
  }
  close(library);
  return {};
}

cairo_font_face_t* Typefaces::face_for(char32_t character, bool is_bold) {
  const Face& own = is_bold ? bold_ : regular_;
  if (own.has(character)) return own.cairo.get();
  const Face& other = installed_face(character);
  return (other.has(character) ? other : own).cairo.get();
}

const Typefaces::Face& Typefaces::installed_face(char32_t character) {
  for (const auto& [path, face] : installed_) {
    if (face.has(character)) return face;
  }
  using Pattern = std::unique_ptr<FcPattern, void (*)(FcPattern*)>;
  if (!config_) config_.reset(FcInitLoadConfigAndFonts());
  const std::string name =
      fmt::format("sans-serif:outline=true:color=false:charset={:x}", std::uint32_t{character});
  const Pattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>(name.c_str())),
                       FcPatternDestroy);
  FcConfigSubstitute(config_.get(), wanted.get(), FcMatchPattern);
  FcDefaultSubstitute(wanted.get());
  FcResult result{};
  const Pattern found(FcFontMatch(config_.get(), wanted.get(), &result), FcPatternDestroy);
  FcChar8* file = nullptr;
  int index = 0;
  if (!found || FcPatternGetString(found.get(), FC_FILE, 0, &file) != FcResultMatch)
    return regular_;
  FcPatternGetInteger(found.get(), FC_INDEX, 0, &index);
  char* const path = reinterpret_cast<char*>(file);
  const auto [entry, is_new] = installed_.try_emplace(path);
  if (is_new) entry->second = open({.flags = FT_OPEN_PATHNAME, .pathname = path}, index);
  return entry->second;
}

}  // namespace bspwalk::paper
