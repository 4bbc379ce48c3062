// For arrays of many megabytes. Each call is only advice to the system.

#pragma once

#include <cstddef>
#include <span>
#include <vector>

namespace bspwalk {

/// Hands back to the system the freed memory that the allocator would otherwise keep.
void return_free_memory();

/// Gets a block its pages now, on all threads, and not one by one as a single thread fills it.
void populate_pages(void* start, std::size_t bytes);

/// The same with large pages, for as long as they come quickly. They take a tenth of the time of
/// small ones, except in a virtual machine that has handed its free ones back to its host.
void populate_large_pages(void* start, std::size_t bytes);

/// For items that will then be appended as fast as memory takes them.
template <class Item>
void reserve_to_fill(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  populate_large_pages(items.data(), count * sizeof(Item));
}

template <class Item>
void reserve_populated(std::vector<Item>& items, std::size_t count) {
  items.reserve(count);
  populate_pages(items.data(), std::span(items.data(), count).size_bytes());
}

template <class Item>
void resize_populated(std::vector<Item>& items, std::size_t count) {
  reserve_populated(items, count);
  items.resize(count);
}

}  // namespace bspwalk
