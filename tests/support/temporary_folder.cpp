#include "support/temporary_folder.h"

#include "base/files.h"

namespace bspwalk::testing {

std::string TemporaryFolder::write(std::string_view name, std::string_view bytes) const {
  std::filesystem::create_directories((path() / name).parent_path());
  write_file(path() / name, bytes);
  return *this / name;
}

std::string TemporaryFolder::read(std::string_view name) const {
  return read_file(path() / name, 1 << 30);
}

}  // namespace bspwalk::testing
