#include "light/box_tree.h"

// Highway compiles this file once for each instruction set, and picks one when first called.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "light/boxes_met.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bspwalk::light::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

unsigned test_slabs(const BoxTree::Node& node, const glm::vec3& origin, const glm::vec3& inverse,
                    float from, float to) {
  const hn::CappedTag<float, BoxTree::width> floats;
  unsigned met = 0;
  for (std::size_t lane = 0; lane < BoxTree::width; lane += hn::Lanes(floats)) {
    auto enters = hn::Set(floats, from);
    auto leaves = hn::Set(floats, to);
    const auto narrow = [&](int axis, float start, float scale) HWY_ATTR {
      const auto distance_to = [&](int side) HWY_ATTR {
        return hn::Mul(hn::Sub(hn::LoadU(floats, &node.sides[side][lane]), hn::Set(floats, start)),
                       hn::Set(floats, scale));
      };
      const int near = scale < 0 ? 3 : 0;
      enters = hn::Max(enters, distance_to(axis + near));
      leaves = hn::Min(leaves, distance_to(axis + 3 - near));
    };
    narrow(0, origin.x, inverse.x);
    narrow(1, origin.y, inverse.y);
    narrow(2, origin.z, inverse.z);
    std::array<std::uint8_t, 8> bits{};
    hn::StoreMaskBits(floats, hn::Le(enters, leaves), bits.data());
    met |= unsigned{bits[0]} << lane;
  }
  return met;
}

}  // namespace bspwalk::light::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bspwalk::light {

HWY_EXPORT(test_slabs);

unsigned boxes_met(const BoxTree::Node& node, const glm::vec3& origin, const glm::vec3& inverse,
                   float from, float to) {
  return HWY_DYNAMIC_DISPATCH(test_slabs)(node, origin, inverse, from, to);
}

}  // namespace bspwalk::light
#endif
