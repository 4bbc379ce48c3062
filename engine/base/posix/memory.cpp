#include "base/memory.h"

#include <malloc.h>
#include <sys/mman.h>

#include <ctime>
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

void populate_large_pages(void* start, std::size_t bytes) {
  constexpr std::size_t page = std::size_t{2} << 20;
  constexpr double seconds_in_small_pages = 0.0015;
  const auto thread_seconds = [] {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
  };
  if (!std::align(page, page, start, bytes)) return;
  char* next = static_cast<char*>(start);
  const char* end = next + bytes / page * page;
  madvise(next, end - next, MADV_HUGEPAGE);
  double deadline = thread_seconds();
  for (bool is_quick = true; is_quick && next != end; next += page) {
    madvise(next, page, MADV_POPULATE_WRITE);
    is_quick = thread_seconds() < (deadline += seconds_in_small_pages);
  }
  madvise(next, end - next, MADV_NOHUGEPAGE);
  populate_pages(next, end - next);
}

}  // namespace bspwalk
