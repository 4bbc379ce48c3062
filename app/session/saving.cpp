#include "session/saving.h"

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>

#include "base/error.h"
#include "base/files.h"

namespace bspwalk {
namespace {

/// Makes an empty file, so that no other window can take the same name.
std::filesystem::path claim_name(std::string_view extension) {
  for (int number = 1;; ++number) {
    const std::string name = fmt::format("bspwalk-{:03}.{}", number, extension);
    if (std::FILE* file = std::fopen(name.c_str(), "wx")) {
      std::fclose(file);
      return name;
    }
    if (errno != EEXIST) throw FileError(name, std::generic_category().message(errno));
  }
}

}  // namespace

void save_under_new_name(std::string_view extension, const std::function<std::string()>& make,
                         Notices& notices) {
  std::filesystem::path name;
  try {
    const std::string bytes = make();
    name = claim_name(extension);
    write_file(name, bytes);
    notices.tell("Saved " + name.string());
  } catch (const Error& error) {
    std::error_code ignored;
    std::filesystem::remove(name, ignored);
    notices.error = error.what();
  }
}

}  // namespace bspwalk
