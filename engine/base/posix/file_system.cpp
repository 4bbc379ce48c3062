#include "base/file_system.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace bspwalk {

bool can_write_in(const std::filesystem::path& folder) {
  return access(folder.c_str(), W_OK) == 0;
}

bool is_read_only(const std::filesystem::path& file) {
  struct stat status {};
  if (stat(file.c_str(), &status) != 0) return false;
  return (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0 || access(file.c_str(), W_OK) != 0;
}

std::error_code sync_to_disk(const std::filesystem::path& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return {errno, std::generic_category()};
  // Some file systems have nothing to sync.
  const int code = fsync(file) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
  close(file);
  return {code, std::generic_category()};
}

// A read lease is refused while there is a writer. One that comes during the lease raises a signal,
// so that is made one that does nothing.
bool is_being_written(const std::filesystem::path& file) {
  const int handle = open(file.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (handle < 0) return false;
  const bool is_refused = fcntl(handle, F_SETSIG, SIGURG) == 0 &&
                          fcntl(handle, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
  fcntl(handle, F_SETLEASE, F_UNLCK);
  close(handle);
  return is_refused;
}

bool is_terminal(std::FILE* stream) {
  return isatty(fileno(stream)) == 1;
}

}  // namespace bspwalk
