#include "ui/font_faces.h"

#include <span>

#include "base/error.h"
#include "base/files.h"

namespace bspwalk {
namespace {

constexpr std::uintmax_t largest_font_file = 256 << 20;

FcFontSet* sort_installed_fonts(FcConfig* config) {
  FcPattern* wanted = FcNameParse(reinterpret_cast<const FcChar8*>("sans-serif"));
  FcConfigSubstitute(config, wanted, FcMatchPattern);
  FcDefaultSubstitute(wanted);
  FcResult result{};
  FcFontSet* sorted = FcFontSort(config, wanted, /*trim=*/FcFalse, nullptr, &result);
  FcPatternDestroy(wanted);
  return sorted ? sorted : FcFontSetCreate();
}

bool has_outline_of(const FcPattern* font, char32_t character) {
  FcCharSet* characters = nullptr;
  FcBool is_outline = FcFalse;
  FcBool is_color = FcFalse;
  FcPatternGetCharSet(font, FC_CHARSET, 0, &characters);
  FcPatternGetBool(font, FC_OUTLINE, 0, &is_outline);
  FcPatternGetBool(font, FC_COLOR, 0, &is_color);
  return is_outline && !is_color && characters && FcCharSetHasChar(characters, character);
}

}  // namespace

FontFace::FontFace(std::string_view bytes, int index) : bytes_(bytes), index_(index) {
  constexpr std::size_t header_bytes = 16;
  const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
  const int start = bytes.size() < header_bytes ? -1 : stbtt_GetFontOffsetForIndex(data, index);
  is_readable_ = start >= 0 && stbtt_InitFont(&info_, data, start) != 0;
}

bool FontFace::has(char32_t character) const {
  return is_readable_ && stbtt_FindGlyphIndex(&info_, static_cast<int>(character)) != 0;
}

float FontFace::height_in_ems() const {
  return stbtt_ScaleForMappingEmToPixels(&info_, 1) / stbtt_ScaleForPixelHeight(&info_, 1);
}

const FontFace* SystemFonts::face_with(char32_t character) {
  if (!sorted_) {
    config_.reset(FcInitLoadConfigAndFonts());
    sorted_.reset(sort_installed_fonts(config_.get()));
  }
  for (const FcPattern* font : std::span(sorted_->fonts, sorted_->nfont)) {
    const FontFace* face = has_outline_of(font, character) ? open(font) : nullptr;
    if (face && face->has(character)) return face;
  }
  return nullptr;
}

const FontFace* SystemFonts::open(const FcPattern* font) {
  const auto [entry, is_new] = opened_.try_emplace(font);
  FcChar8* path = nullptr;
  int index = 0;
  FcPatternGetInteger(font, FC_INDEX, 0, &index);
  if (is_new && FcPatternGetString(font, FC_FILE, 0, &path) == FcResultMatch) {
    try {
      // The index's high half names an instance of a variable font.
      entry->second = std::make_unique<File>(
          read_file(reinterpret_cast<const char*>(path), largest_font_file), index & 0xFFFF);
    } catch (const FileError&) {
      return nullptr;  // The next font may do.
    }
  }
  return entry->second ? &entry->second->face : nullptr;
}

}  // namespace bspwalk
