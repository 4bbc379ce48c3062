#pragma once

#include <cstddef>
#include <vector>

namespace bspwalk {

/// A hint for memory that is about to be filled. The first touch of each small page costs more
/// than copying it.
void prefer_large_pages(void* start, std::size_t bytes);

template <class Item>
void reserve_to_fill(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  prefer_large_pages(items.data(), count * sizeof(Item));
}

/// Has the system back a block with memory now, on all threads, and not as one thread fills it.
void populate_pages(void* start, std::size_t bytes);

template <class Item>
void reserve_populated(std::vector<Item>& items, std::size_t count) {
  reserve_to_fill(items, count);
  populate_pages(items.data(), count * sizeof(Item));
}

template <class Item>
void resize_to_fill(std::vector<Item>& items, std::size_t count) {
  reserve_populated(items, count);
  items.resize(count);
}

}  // namespace bspwalk
