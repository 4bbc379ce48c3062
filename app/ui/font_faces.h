#pragma once

#include <fontconfig/fontconfig.h>
#include <stb_truetype.h>

#include <map>
#include <memory>
#include <string>
#include <string_view>

namespace bspwalk {

/// One font of a file, as the rasteriser of Dear ImGui reads it.
class FontFace {
 public:
  /// `bytes` must outlive it.
  FontFace(std::string_view bytes, int index);

  std::string_view bytes() const { return bytes_; }
  int index() const { return index_; }
  /// False for every character if the rasteriser cannot read the font.
  bool has(char32_t character) const;
  /// From descender to ascender, which is what Dear ImGui sizes a font by, over the em.
  float height_in_ems() const;

 private:
  std::string_view bytes_;
  int index_;
  stbtt_fontinfo info_{};
  bool is_readable_ = false;
};

/// The installed fonts, in the order of the desktop's preference for the user's language. None is
/// looked at before the first question.
class SystemFonts {
 public:
  /// The first that has `character`, or null. It lives as long as this does.
  const FontFace* face_with(char32_t character);

 private:
  struct File {
    File(std::string contents, int index) : bytes(std::move(contents)), face(bytes, index) {}
    std::string bytes;
    FontFace face;
  };
  const FontFace* open(const FcPattern* font);

  std::unique_ptr<FcConfig, void (*)(FcConfig*)> config_{nullptr, FcConfigDestroy};
  std::unique_ptr<FcFontSet, void (*)(FcFontSet*)> sorted_{nullptr, FcFontSetDestroy};
  std::map<const FcPattern*, std::unique_ptr<File>> opened_;  ///< Null for an unreadable file.
};

}  // namespace bspwalk
