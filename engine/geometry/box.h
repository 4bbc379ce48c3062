#pragma once

#include <limits>

#include "geometry/point.h"

namespace bspwalk {

/// An axis-aligned box. A new one is empty.
template <class Real>
struct BasicBox {
  using Corner = glm::vec<3, Real>;
  Corner low{std::numeric_limits<Real>::max()};
  Corner high{std::numeric_limits<Real>::lowest()};

  void add(Corner point) {
    low = glm::min(low, point);
    high = glm::max(high, point);
  }
  void add(const BasicBox& other) {
    low = glm::min(low, other.low);
    high = glm::max(high, other.high);
  }
  bool operator==(const BasicBox&) const = default;
  bool empty() const { return low.x > high.x; }
  /// Boxes that only touch overlap too.
  bool overlaps(const BasicBox& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y && low.z <= other.high.z && other.low.z <= high.z;
  }
  BasicBox grown(Real margin) const { return {low - margin, high + margin}; }
  Corner centre() const { return (low + high) / Real{2}; }
  Corner size() const { return high - low; }
  Real diagonal() const { return glm::length(size()); }
  /// How far it reaches from its centre along a unit vector.
  Real reach_along(Corner direction) const { return glm::dot(glm::abs(direction), size()) / 2; }
  /// Bits 0, 1 and 2 of `which` choose the high side in x, y and z.
  Corner corner(int which) const {
    return {which & 1 ? high.x : low.x, which & 2 ? high.y : low.y, which & 4 ? high.z : low.z};
  }
};

using Box = BasicBox<double>;
using CompactBox = BasicBox<float>;

/// A box of floats that holds all of `box`.
inline CompactBox compact(const Box& box) {
  if (box.empty()) return {};
  constexpr double rounding = std::numeric_limits<float>::epsilon();
  return {box.low - rounding * glm::abs(box.low), box.high + rounding * glm::abs(box.high)};
}

}  // namespace bspwalk
