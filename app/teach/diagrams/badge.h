#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "teach/diagrams/ink.h"
#include "ui/pen.h"
#include "ui/theme.h"

namespace bspwalk {

/// A label on a shape: a node, a wall or an area, wherever it is named.
struct Badge {
  /// A triangle stands for a subtree that is not drawn. It and a dot have no label.
  enum class Shape : std::uint8_t { round, square, triangle, dot };

  std::string label;
  ImU32 fill = theme::raised;  ///< The label takes a colour that shows on it.
  Shape shape = Shape::round;
  ImU32 rim = 0;
  bool is_faint = false;

  /// Badges shrink this far to fit, and never lose their labels.
  static constexpr double least_scale = 0.7;

  Point2 size() const;
  void draw(Point2 centre, double scale = 1) const;
};

void centred_text(Point2 centre, std::string_view words, ImU32 color);

/// A title, then badges in a row that takes the rest of the line. If they are many it wraps, up to
/// `most_height`, and then scrolls.
void badge_row(const char* title, std::span<const Badge> badges, float most_height = 0);
inline float badge_row_height() {
  return em(2.125F);
}

}  // namespace bspwalk
