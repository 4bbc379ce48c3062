#pragma once

#include <map>
#include <string>

#include "import/dxf/groups.h"
#include "import/placed/placed_model.h"

namespace bspwalk::dxf {

/// An entity's layer, colour and transparency. The last two may be left to its layer or its block.
struct Style {
  static constexpr int by_layer = -1;
  static constexpr int by_block = -2;
  /// Colour 7, which is white on a dark screen and black on paper.
  static constexpr int plain = 1 << 24;

  std::string_view layer = "0";
  int color = by_layer;  ///< 0xRRGGBB, if it is none of the above.
  int alpha = by_layer;  ///< From 0, which is clear, to 255.

  /// This one as `entity` changes it.
  Style with(const Entity& entity) const;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the 0 that this compares with.
  auto operator<=>(const Style&) const = default;
};

/// A colour of the AutoCAD Color Index, from 1 to 255, as 0xRRGGBB.
int indexed_color(int index);

class Layers {
 public:
  void add(const Entity& layer);

  /// `own` with nothing left to its layer or to `block`, the style of the INSERT that holds it.
  Style resolve(Style own, const Style& block) const;
  /// A layer that is off hides only what is on it. A frozen one hides its blocks whole.
  bool is_frozen(std::string_view name) const { return find(name).is_frozen; }
  bool is_off(std::string_view name) const { return find(name).is_off; }
  /// As the table spells it.
  std::string_view name_of(std::string_view name) const;

 private:
  struct Layer {
    Style style{"", Style::plain, 255};
    bool is_off = false;
    bool is_frozen = false;
  };
  const Layer& find(std::string_view name) const;

  std::map<std::string, Layer> by_lower_case_;
};

/// `style` is resolved.
Finish finish_of(const Style& style);

}  // namespace bspwalk::dxf
