#pragma once

#include <algorithm>
#include <span>
#include <vector>

namespace bspwalk {

/// std::ranges::equal_range, which Clang 14 cannot compile with GCC's library.
template <class Range, class Key, class Less = std::ranges::less, class Projection = std::identity>
auto equal_span(const Range& sorted, const Key& key, Less less = {}, Projection projection = {}) {
  const auto begin = std::ranges::lower_bound(sorted, key, less, projection);
  return std::span(begin, std::ranges::upper_bound(begin, sorted.end(), key, less, projection));
}

template <class Item>
void sort_unique(std::vector<Item>& items) {
  std::ranges::sort(items);
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

}  // namespace bspwalk
