#include "base/large_pages.h"

#include <sys/mman.h>

#include <memory>

#include "base/threads.h"

namespace bspwalk {
namespace {

constexpr std::size_t large_page = std::size_t{2} << 20;

/// Moves `start` to the first whole large page of a block, and counts them.
std::size_t whole_large_pages(void*& start, std::size_t bytes) {
  return std::align(large_page, large_page, start, bytes) ? bytes / large_page : 0;
}

}  // namespace

void prefer_large_pages(void* start, std::size_t bytes) {
  if (const std::size_t pages = whole_large_pages(start, bytes)) madvise(start, pages * large_page, MADV_HUGEPAGE);
}

void populate_pages(void* start, std::size_t bytes) {
  const std::size_t pages = whole_large_pages(start, bytes);
  if (pages == 0) return;
  // Linux before 5.14 refuses, and the pages then come as they are touched.
  parallel_each(pages, 1, [&](std::size_t page) {
    madvise(static_cast<char*>(start) + page * large_page, large_page, MADV_POPULATE_WRITE);
  });
}

}  // namespace bspwalk
