// For arrays of many megabytes. Each call is only advice to the system.

#pragma once

#include <cstddef>
#include <vector>

namespace bspwalk {

inline constexpr std::size_t large_page_bytes = 2 << 20;

/// Large pages make the first touch of a block, and scattered reads of it, much quicker.
void prefer_large_pages(void* block, std::size_t bytes);

/// Hands back the freed memory that the allocator would otherwise keep.
void return_free_memory();

template <class T>
void reserve_large(std::vector<T>& items, std::size_t count) {
  items.reserve(count);
  if (count * sizeof(T) > large_page_bytes) prefer_large_pages(items.data(), count * sizeof(T));
}

template <class T>
void resize_large(std::vector<T>& items, std::size_t count) {
  reserve_large(items, count);
  items.resize(count);
}

}  // namespace bspwalk
