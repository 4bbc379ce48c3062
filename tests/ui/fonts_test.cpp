#include "ui/fonts.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace bspwalk::testing {
namespace {

class Glyphs : public ::testing::Test {
 protected:
  Glyphs() { ImGui::CreateContext(); }
  ~Glyphs() override { ImGui::DestroyContext(); }

  /// How many of `characters` every font has, with some ink.
  int count_loaded(std::u16string_view characters) {
    fonts.load(16, 1);
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    EXPECT_TRUE(atlas.Build());
    return static_cast<int>(std::ranges::count_if(characters, [&](char16_t character) {
      return std::all_of(atlas.Fonts.begin(), atlas.Fonts.end(), [&](ImFont* font) {
        const ImFontGlyph* glyph = font->FindGlyphNoFallback(character);
        return glyph && glyph->X1 > glyph->X0;
      });
    }));
  }

  Fonts fonts;
};

TEST_F(Glyphs, ComeFromTheSystemOnceTheyAreAskedFor) {
  EXPECT_EQ(count_loaded(u"客ま한ปตู€"), 0);
  ui::need_glyphs("客ま한ปตู€");
  EXPECT_TRUE(fonts.is_stale());
  EXPECT_EQ(count_loaded(u"客ま한ปตู€"), 7);
  ui::need_glyphs("客, Łódź, Москва…");
  EXPECT_FALSE(fonts.is_stale());
  EXPECT_FALSE(fonts.take_complaint());
}

TEST_F(Glyphs, ThatNoFontHasAreToldOfOnce) {
  ui::need_glyphs("bad \xFF bytes \xE5\xAE");
  EXPECT_FALSE(fonts.take_complaint());
  ui::need_glyphs("\u2FE0");  // Unassigned.
  EXPECT_TRUE(fonts.take_complaint());
  ui::need_glyphs("\u2FE1");
  EXPECT_FALSE(fonts.take_complaint());
}

}  // namespace
}  // namespace bspwalk::testing
