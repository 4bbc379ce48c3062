#include "base/large_pages.h"

#include <sys/mman.h>

#include <memory>

namespace bspwalk {

void prefer_large_pages(void* start, std::size_t bytes) {
  constexpr std::size_t page = std::size_t{2} << 20;
  if (std::align(page, page, start, bytes)) madvise(start, bytes / page * page, MADV_HUGEPAGE);
}

}  // namespace bspwalk
