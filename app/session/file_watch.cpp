#include "session/file_watch.h"

#include <utility>

#include "base/file_system.h"

namespace bspwalk {

FileWatch::FileWatch(std::vector<SourceFile> files, std::function<void()> wake)
    : thread_([this, files = std::move(files), wake = std::move(wake)] { run(files, wake); }) {}

FileWatch::~FileWatch() {
  {
    const std::lock_guard lock(mutex_);
    is_stopped_ = true;
  }
  stopping_.notify_one();
  thread_.join();
}

std::optional<FileWatch::Change> FileWatch::take() {
  const std::lock_guard lock(mutex_);
  return std::exchange(change_, std::nullopt);
}

bool FileWatch::sleep() {
  std::unique_lock lock(mutex_);
  return !stopping_.wait_for(lock, interval, [&] { return is_stopped_; });
}

void FileWatch::run(const std::vector<SourceFile>& loaded, const std::function<void()>& wake) {
  std::vector<SourceFile> before = loaded;
  std::vector<SourceFile> told = loaded;
  bool told_of_a_writer = false;
  while (sleep()) {
    std::vector<SourceFile> present = loaded;
    for (SourceFile& file : present) file = file.now();
    const bool is_at_rest = std::exchange(before, present) == present;
    if (!is_at_rest) {
      take();  // It is out of date.
      continue;
    }
    if (present == told && !told_of_a_writer) continue;

    Change change;
    bool has_a_writer = false;
    for (std::size_t i = 0; i < present.size(); ++i) {
      if (present[i] == loaded[i]) continue;
      const bool is_open = is_being_written(present[i].path);
      has_a_writer |= is_open;
      if (is_open || (loaded[i].ends_well && !present[i].ends_well))
        change.unfinished = present[i].path;
    }
    const bool is_news = present != told || !has_a_writer;
    told = present;
    told_of_a_writer = has_a_writer;
    if (!is_news) continue;
    {
      const std::lock_guard lock(mutex_);
      change_ = change;
    }
    if (wake) wake();
  }
}

}  // namespace bspwalk
