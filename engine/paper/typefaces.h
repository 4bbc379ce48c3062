#pragma once

#include <cairo-ft.h>

#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace bspwalk::paper {

/// The bytes of two font files, and behind them the installed fonts.
class Typefaces {
 public:
  /// The bytes must last as long as the program. Throws Error.
  Typefaces(std::string_view regular, std::string_view bold);

  /// One that has the character, if any has. It lives as long as this does.
  cairo_font_face_t* face_for(char32_t character, bool is_bold);

 private:
  struct Face {
    std::unique_ptr<cairo_font_face_t, void (*)(cairo_font_face_t*)> cairo{nullptr, nullptr};
    FT_Face outlines = nullptr;

    bool has(char32_t character) const {
      return outlines && FT_Get_Char_Index(outlines, character) != 0;
    }
  };
  /// Empty if it cannot be read.
  static Face open(const FT_Open_Args& source, int index);
  const Face& installed_face(char32_t character);

  Face regular_;
  Face bold_;
  std::unique_ptr<FcConfig, void (*)(FcConfig*)> config_{nullptr, FcConfigDestroy};
  std::map<std::string, Face> installed_;  ///< By path.
};

}  // namespace bspwalk::paper
