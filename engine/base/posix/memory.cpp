#include "base/memory.h"

#include <malloc.h>
#include <sys/mman.h>

#include <memory>

namespace bspwalk {

void prefer_large_pages(void* block, std::size_t bytes) {
  if (std::align(large_page_bytes, large_page_bytes, block, bytes)) {
    madvise(block, bytes / large_page_bytes * large_page_bytes, MADV_HUGEPAGE);
  }
}

void return_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace bspwalk
