#pragma once

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

#include "core/source_file.h"

namespace bspwalk {

/// Looks at a model's files from another thread, and tells when they have changed and come to rest.
class FileWatch {
 public:
  struct Change {
    /// A file that is still being written, or that no longer ends as a whole one does.
    std::optional<std::filesystem::path> unfinished;
  };

  /// `wake` is called on that thread when there is a change to take.
  FileWatch(std::vector<SourceFile> files, std::function<void()> wake);
  FileWatch(const FileWatch&) = delete;
  FileWatch& operator=(const FileWatch&) = delete;
  ~FileWatch();

  /// Each once.
  std::optional<Change> take();

  /// Files are at rest if they are the same at two looks this far apart.
  static constexpr std::chrono::milliseconds interval{400};

 private:
  void run(const std::vector<SourceFile>& loaded, const std::function<void()>& wake);
  bool sleep();

  std::mutex mutex_;
  std::condition_variable stopping_;
  bool is_stopped_ = false;
  std::optional<Change> change_;
  std::thread thread_;
};

}  // namespace bspwalk
