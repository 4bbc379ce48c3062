// How a parent and a child speak. The child's arguments are: the marker, the job's name, the
// parent's id, the two limits on memory, and the job's argument. It answers on a pipe, in records.

#pragma once

#include <cstdint>

namespace bspwalk::child {

inline constexpr const char* marker = "--serve-child-job";
inline constexpr int argument_count = 7;  ///< With the program's name.
inline constexpr int reply_descriptor = 3;
inline constexpr double megabyte = 1 << 20;

/// Any number of `input`, then one of the others. Unlike an exit status, that reaches a program
/// which ignores SIGCHLD.
struct Record {
  enum class Kind : std::uint64_t { input, returned, threw, out_of_memory };
  Kind kind = Kind::input;
  std::uint64_t bytes = 0;  ///< Of the input, or of the text that follows.
};

/// Whether `main` has called ChildJob::serve_if_child.
bool can_be_served();

}  // namespace bspwalk::child
