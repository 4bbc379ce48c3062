#include "base/temporary_folder.h"

#include <cerrno>
#include <cstdlib>

#include "base/error.h"

namespace bspwalk {

TemporaryFolder::TemporaryFolder() {
  const char* chosen = std::getenv("TMPDIR");
  const std::filesystem::path parent = chosen && *chosen != '\0' ? chosen : "/tmp";
  std::string name = (parent / "bspwalk-XXXXXX").string();
  if (!mkdtemp(name.data())) {
    throw Error("no temporary folder can be made in " + parent.string() + ": " +
                std::generic_category().message(errno));
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace bspwalk
