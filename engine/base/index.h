#pragma once

#include <cstdint>
#include <iterator>
#include <numeric>
#include <vector>

namespace bspwalk {

/// A position in one of the flat arrays that scenes and trees are made of.
using Index = std::uint32_t;
inline constexpr Index no_index = ~Index{0};

template <class Container>
Index count_of(const Container& container) {
  return static_cast<Index>(std::size(container));
}

inline std::vector<Index> indices_below(Index count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

}  // namespace bspwalk
