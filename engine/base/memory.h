#pragma once

namespace bspwalk {

/// Hands back to the system the freed memory that the allocator would otherwise keep.
void return_free_memory();

}  // namespace bspwalk
