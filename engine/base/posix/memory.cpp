#include "base/memory.h"

#include <malloc.h>
#include <sys/mman.h>

#include <memory>

#include "base/threads.h"

namespace bspwalk {

void return_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

void populate_pages(void* start, std::size_t bytes) {
  constexpr std::size_t stretch = std::size_t{1} << 20;
  if (!std::align(stretch, stretch, start, bytes)) return;
  // Linux before 5.14 refuses, and the pages then come as they are touched.
  parallel_each(bytes / stretch, 1, [&](std::size_t i) {
    madvise(static_cast<char*>(start) + i * stretch, stretch, MADV_POPULATE_WRITE);
  });
}

}  // namespace bspwalk
