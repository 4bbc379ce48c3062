#pragma once

#include <filesystem>
#include <new>

#include "base/error.h"

namespace bspwalk {

/// Calls `work`, which reads a file, and names the file in whatever goes wrong.
template <class Work>
auto blaming(const std::filesystem::path& path, Work work) {
  try {
    return work();
  } catch (const Cancelled&) {
    throw;
  } catch (const Error& error) {
    throw FileError(path, error.what());
  } catch (const std::filesystem::filesystem_error& error) {
    throw FileError(path, error.code().message());
  } catch (const std::bad_alloc&) {
    throw FileError(path, "there is not enough memory to read it");
  }
}

}  // namespace bspwalk
