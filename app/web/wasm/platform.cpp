// What the engine takes from its system, for a page: one thread, no unwinding, and WebGL.

#include <cstddef>
#include <cstdlib>
#include <exception>
#include <new>

#include "base/memory.h"
#include "base/threads.h"
#include "gl/errors.h"
#include "web/wasm/bridge.h"

namespace bspwalk {

void parallel_runs(std::size_t count, std::size_t /*grain*/,
                   const std::function<void(std::size_t, std::size_t)>& work) {
  work(0, count);
}

void populate_pages(void* /*start*/, std::size_t /*bytes*/) {}

namespace gl {
namespace {

Device page_device;

}  // namespace

void adopt_device(Device adopted) {
  page_device = std::move(adopted);
}

const Device& device() {
  return page_device;
}

// Asking would stall each frame. A browser logs the errors, and for want of memory it takes the
// context away.
void check_errors() {}

}  // namespace gl
}  // namespace bspwalk

#ifdef __wasm__
// Nothing can be caught, so whatever is thrown ends the visit with its message.
extern "C" void* __cxa_allocate_exception(std::size_t bytes) noexcept {
  return std::malloc(bytes);
}

extern "C" void __cxa_throw(void* thrown, void* /*type*/, void* (* /*destroy*/)(void*)) {
  page_fail(static_cast<std::exception*>(thrown)->what());
}

// The library's own would bring all of printf.
void std::__libcpp_verbose_abort(const char* format, ...) {
  page_fail(format);
}

extern "C" [[noreturn]] void abort_message(const char* format, ...) {
  page_fail(format);
}

// The one thread never ends.
extern "C" int __cxa_thread_atexit(void (* /*destroy*/)(void*), void* /*object*/, void* /*owner*/) {
  return 0;
}

namespace {

[[maybe_unused]] const auto earlier_handler =
    std::set_new_handler([] { page_fail("this device has too little memory for the model"); });

}  // namespace
#endif
