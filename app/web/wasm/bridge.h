// What crosses between the module and engine.ts. Other compilers see these files only to check
// them.

#pragma once

#include "gl/device.h"

#ifdef __wasm__
#define PAGE_EXPORT(name) extern "C" __attribute__((export_name(name)))
#define PAGE_IMPORT(name) extern "C" __attribute__((import_module("page"), import_name(name)))
#else
#define PAGE_EXPORT(name) extern "C"
#define PAGE_IMPORT(name) extern "C"
#endif

/// Throws, in JavaScript.
PAGE_IMPORT("fail") [[noreturn]] void page_fail(const char* cause);

namespace bspwalk::gl {

/// Makes it what `device()` returns.
void adopt_device(Device adopted);

}  // namespace bspwalk::gl
