#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "base/temporary_folder.h"

namespace bspwalk::testing {

/// One that tests write files in.
class TemporaryFolder : public bspwalk::TemporaryFolder {
 public:
  std::string operator/(std::string_view name) const { return (path() / name).string(); }

  /// Makes any folders in `name`. Returns the file's path.
  std::string write(std::string_view name, std::string_view bytes) const;
  std::string read(std::string_view name) const;
};

}  // namespace bspwalk::testing
