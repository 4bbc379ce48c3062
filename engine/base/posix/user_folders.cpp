#include "base/user_folders.h"

#include <cstdlib>

#include "base/error.h"

namespace bspwalk {
namespace {

std::filesystem::path user_folder(const char* variable, const char* under_home) {
  if (const char* base = std::getenv(variable); base && *base == '/') {
    return std::filesystem::path(base) / "bspwalk";
  }
  if (const char* home = std::getenv("HOME"); home && *home == '/') {
    return std::filesystem::path(home) / under_home / "bspwalk";
  }
  throw Error(std::string("there is no folder for your files: set HOME or ") + variable);
}

}  // namespace

std::filesystem::path config_folder() {
  return user_folder("XDG_CONFIG_HOME", ".config");
}

std::filesystem::path data_folder() {
  return user_folder("XDG_DATA_HOME", ".local/share");
}

std::filesystem::path cache_folder() {
  return user_folder("XDG_CACHE_HOME", ".cache");
}

std::filesystem::path with_home_expanded(const std::string& typed) {
  const char* home = std::getenv("HOME");
  return home && (typed == "~" || typed.starts_with("~/")) ? home + typed.substr(1) : typed;
}

}  // namespace bspwalk
