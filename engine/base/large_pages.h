#pragma once

#include <cstddef>
#include <vector>

#include "base/memory.h"

namespace bspwalk {

/// A hint for memory that is about to be filled. The first touch of each small page costs more
/// than copying it.
void prefer_large_pages(void* start, std::size_t bytes);

template <class Item>
void reserve_to_fill(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  prefer_large_pages(items.data(), count * sizeof(Item));
}

template <class Item>
void resize_to_fill(std::vector<Item>& items, std::size_t count) {
  reserve_to_fill(items, count);
  resize_populated(items, count);
}

}  // namespace bspwalk
