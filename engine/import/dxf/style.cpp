#include "import/dxf/style.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/files.h"

namespace bspwalk::dxf {
namespace {

int alpha_in(int transparency, int fallback) {
  const int method = transparency >> 24;
  return method == 1 ? Style::by_block : method == 2 ? transparency & 255 : fallback;
}

}  // namespace

// From 10 to 249 it is 24 hues, each at five levels, pure and then pale.
int indexed_color(int index) {
  constexpr std::array first{0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF,
                             0xFF00FF, 0xFFFFFF, 0x808080, 0xC0C0C0};
  constexpr std::array greys{51, 91, 132, 173, 214, 255};
  constexpr std::array levels{255, 165, 127, 76, 38};
  if (index < 10) return first[index - 1];
  if (index >= 250) return greys[index - 250] * 0x010101;
  const int hue = index / 10 - 1;
  int color = 0;
  for (const int primary : {0, 8, 16}) {
    const int steps_away = std::abs((hue - primary + 36) % 24 - 12);
    const int quarters = std::clamp(8 - steps_away, 0, 4);
    const int eighths = index % 2 == 0 ? 2 * quarters : 4 + quarters;
    color = color << 8 | levels[index % 10 / 2] * eighths / 8;
  }
  return color;
}

Style Style::with(const Entity& entity) const {
  Style style = *this;
  if (!entity.text(8).empty()) style.layer = entity.text(8);
  const int index = std::abs(entity.integer(62, 256));
  if (index < 256) style.color = index == 0 ? by_block : index == 7 ? plain : indexed_color(index);
  if (entity.number(420, HUGE_VAL) != HUGE_VAL) style.color = entity.integer(420) & 0xFFFFFF;
  style.alpha = alpha_in(entity.integer(440), alpha);
  return style;
}

void Layers::add(const Entity& layer) {
  Style style = Layer().style.with(layer);
  style.layer = layer.text(2);
  bool is_transparency = false;
  for (const Group& group : layer.groups) {
    if (group.code == 1001) is_transparency = group.text == "AcCmTransparency";
    if (group.code == 1071 && is_transparency)
      style.alpha = alpha_in(to_integer(group.number), 255);
  }
  if (style.color < 0) style.color = Style::plain;
  if (style.alpha < 0) style.alpha = 255;
  by_lower_case_[ascii_lower_case(style.layer)] = {style, layer.integer(62) < 0,
                                                   (layer.integer(70) & 1) != 0};
}

const Layers::Layer& Layers::find(std::string_view name) const {
  static const Layer unlisted;
  const auto found = by_lower_case_.find(ascii_lower_case(name));
  return found == by_lower_case_.end() ? unlisted : found->second;
}

std::string_view Layers::name_of(std::string_view name) const {
  return find(name).style.layer.empty() ? name : find(name).style.layer;
}

Style Layers::resolve(Style own, const Style& block) const {
  if (own.layer == "0") own.layer = block.layer;
  const Style& layer = find(own.layer).style;
  for (int Style::*part : {&Style::color, &Style::alpha}) {
    if (own.*part < 0) own.*part = own.*part == Style::by_block ? block.*part : layer.*part;
  }
  return own;
}

Finish finish_of(const Style& style) {
  Finish finish{.classic = ClassicMaterial{.opacity = static_cast<float>(style.alpha) / 255}};
  if (style.color == Style::plain) return finish;
  finish.material.name = fmt::format("#{:06x}", style.color);
  finish.classic->diffuse =
      glm::vec3(style.color >> 16, style.color >> 8 & 255, style.color & 255) / 255.0F;
  return finish;
}

}  // namespace bspwalk::dxf
