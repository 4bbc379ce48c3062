#pragma once

#include <optional>
#include <span>
#include <vector>

#include "bsp/tree_index.h"
#include "image/image.h"

namespace bspwalk {

inline constexpr Pixel front_tint{86, 180, 233, 255};
inline constexpr Pixel back_tint{176, 84, 196, 255};

/// A cell that is lit, and the plane whose sides are tinted within it.
struct CellTint {
  std::vector<Plane> cell;
  std::optional<Plane> plane;

  static CellTint of_node(const TreeIndex& tree_index, Index node);

  /// For the surface at `distance` through a pixel: its side's colour, or white if it has no side.
  /// Nothing if it is outside the cell.
  std::optional<Pixel> color_at(const Frustum& frustum, std::size_t pixel, double distance) const;
  /// `picture`, which has these `distances`, with the sides tinted and all else dimmed.
  Image applied_to(Image picture, std::span<const float> distances, const Frustum& frustum) const;

  bool operator==(const CellTint&) const = default;
};

/// `tint`, as light or dark as `under` but with none of its hue.
Pixel shaded(Pixel tint, Pixel under);

}  // namespace bspwalk
