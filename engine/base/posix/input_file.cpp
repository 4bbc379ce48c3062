#include "base/input_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "base/error.h"

namespace bspwalk {

// Opening a pipe would otherwise wait for a writer.
InputFile::InputFile(const std::filesystem::path& path)
    : handle_(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK)) {
  if (handle_ < 0) throw Error(std::generic_category().message(errno));
  struct stat status {};
  if (fstat(handle_, &status) != 0 || !S_ISREG(status.st_mode)) {
    close(handle_);
    throw Error(S_ISDIR(status.st_mode) ? "it is a folder" : "it is not a regular file");
  }
  size_ = status.st_size;
}

InputFile::~InputFile() {
  close(handle_);
}

void InputFile::read(std::uint64_t offset, std::span<char> bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = pread(handle_, bytes.data(), bytes.size(), static_cast<off_t>(offset));
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) throw Error(std::generic_category().message(errno));
    if (count == 0) throw Error("it was cut short while it was being read");
    bytes = bytes.subspan(count);
    offset += count;
  }
}

}  // namespace bspwalk
