#include "base/file_system.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace bspwalk {
namespace {

std::error_code sync_handle(int file) {
  // Some file systems have nothing to sync.
  const int code = fsync(file) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
  return {code, std::generic_category()};
}

std::string link_to_handle(int file) {
  return "/proc/self/fd/" + std::to_string(file);
}

}  // namespace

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
  const std::error_code error = sync_handle(file);
  close(file);
  return error;
}

std::error_code sync_to_disk(std::FILE* file) {
  if (std::fflush(file) != 0) return {errno, std::generic_category()};
  return sync_handle(fileno(file));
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

std::FILE* open_unnamed(const std::filesystem::path& folder) {
  const int handle = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
  if (handle < 0) return nullptr;
  const bool can_be_named = access(link_to_handle(handle).c_str(), F_OK) == 0;
  std::FILE* file = can_be_named ? fdopen(handle, "wb") : nullptr;
  if (!file) close(handle);
  return file;
}

std::error_code give_name(std::FILE* unnamed, const std::filesystem::path& path) {
  const int result = linkat(AT_FDCWD, link_to_handle(fileno(unnamed)).c_str(), AT_FDCWD,
                            path.c_str(), AT_SYMLINK_FOLLOW);
  return {result == 0 ? 0 : errno, std::generic_category()};
}

std::filesystem::path program_file() {
  return "/proc/self/exe";
}

bool is_terminal(std::FILE* stream) {
  return isatty(fileno(stream)) == 1;
}

}  // namespace bspwalk
