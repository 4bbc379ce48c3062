#include "ui/fonts.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "embedded/bspwalk_fonts.h"
#include "ui/theme.h"
#include "ui/utf8.h"

namespace bspwalk {
namespace {

Fonts* living_fonts = nullptr;

/// Latin, Greek and Cyrillic, more accents, and punctuation are loaded unasked.
constexpr std::array<ImWchar, 8> usual_ranges{0x0020, 0x024F, 0x0370, 0x052F,
                                              0x1E00, 0x1EFF, 0x2010, 0x203A};

bool is_usual(char32_t character) {
  for (std::size_t i = 0; i < usual_ranges.size(); i += 2) {
    if (character >= usual_ranges[i] && character <= usual_ranges[i + 1]) return true;
  }
  return false;
}

/// Adds a font, or with `merges` adds to the last.
void add_face(const FontFace& face, float pixels, const std::vector<ImWchar>& ranges, bool merges) {
  ImFontConfig config;
  config.FontDataOwnedByAtlas = false;
  config.FontNo = face.index();
  config.MergeMode = merges;
  config.OversampleH = pixels < 32 ? 2 : 1;
  config.RasterizerMultiply = 1.15F;
  ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(face.bytes().data()),
                                             static_cast<int>(face.bytes().size()), pixels, &config,
                                             ranges.data());
}

}  // namespace

Fonts::Fonts() : text_face_(embedded::text_font, 0), heading_face_(embedded::heading_font, 0) {
  living_fonts = this;
  ranges_[&text_face_].assign(usual_ranges.begin(), usual_ranges.end());
}

Fonts::~Fonts() {
  living_fonts = nullptr;
}

void Fonts::ask_for(std::string_view text) {
  while (!text.empty()) {
    const char32_t character = take_character(text);
    if (character <= 0xFF || character > IM_UNICODE_CODEPOINT_MAX) continue;
    if (!asked_.insert(character).second) continue;
    if (text_face_.has(character) && is_usual(character)) continue;
    const FontFace* face = text_face_.has(character) ? &text_face_ : system_.face_with(character);
    if (face) {
      ranges_[face].insert(ranges_[face].end(), 2, static_cast<ImWchar>(character));
      is_stale_ = true;
    } else if (!std::exchange(has_complained_, true)) {
      has_complaint_ = true;
    }
  }
}

void Fonts::load(float size, float pixels_per_unit) {
  ImGuiIO& io = ImGui::GetIO();
  io.Fonts->Clear();
  loaded_ = ranges_;
  for (auto& [face, ranges] : loaded_) ranges.push_back(0);
  add(text_face_, size * pixels_per_unit);
  add(heading_face_, size * pixels_per_unit);
  add(text_face_, theme::large_font_scale * size * pixels_per_unit);
  io.FontGlobalScale = 1 / pixels_per_unit;
  is_stale_ = false;
}

void Fonts::add(const FontFace& own, float pixels) {
  add_face(own, std::round(pixels), loaded_[&text_face_], false);
  const float em = std::round(pixels) / own.height_in_ems();
  for (const auto& [face, ranges] : loaded_) {
    if (face != &text_face_) add_face(*face, std::round(em * face->height_in_ems()), ranges, true);
  }
}

void ui::need_glyphs(std::string_view text) {
  if (living_fonts) living_fonts->ask_for(text);
}

}  // namespace bspwalk
