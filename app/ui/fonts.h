#pragma once

#include <imgui.h>

#include <map>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

#include "ui/font_faces.h"

namespace bspwalk {

/// Dear ImGui's fonts: our own, and from the system's those glyphs that are asked for and that ours
/// lack. One lives at a time, within Dear ImGui's context.
class Fonts {
 public:
  Fonts();
  Fonts(const Fonts&) = delete;
  Fonts& operator=(const Fonts&) = delete;
  ~Fonts();

  void ask_for(std::string_view text);
  /// Whether a glyph has been found since the last `load`.
  bool is_stale() const { return is_stale_; }
  /// True once, after the first character that no installed font has.
  bool take_complaint() { return std::exchange(has_complaint_, false); }
  /// Call it between frames. `size` is the text's height in the window's units.
  void load(float size, float pixels_per_unit);

 private:
  void add(const FontFace& own, float pixels);

  FontFace text_face_;
  FontFace heading_face_;
  SystemFonts system_;
  std::set<char32_t> asked_;
  /// The first and last character of each run that a face supplies.
  std::map<const FontFace*, std::vector<ImWchar>> ranges_;
  std::map<const FontFace*, std::vector<ImWchar>> loaded_;  ///< A copy that Dear ImGui points into.
  bool is_stale_ = false;
  bool has_complaint_ = false;
  bool has_complained_ = false;
};

namespace ui {

/// Call it with a user's text that does not go through `text` or another widget of ours. Any new
/// glyph is there from the next frame.
void need_glyphs(std::string_view text);

}  // namespace ui
}  // namespace bspwalk
