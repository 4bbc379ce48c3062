#pragma once

#include <compare>
#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <string_view>

namespace bspwalk {

/// A call of `find_file`, and what it found. These are all that a scene owes to files other than
/// the model's own.
struct FileSearch {
  std::string folder;
  std::string reference;
  std::string found;      ///< Empty if nothing was.
  std::size_t stamp = 0;  ///< Made of that file's size and time, before it was read.

  static FileSearch of(const std::filesystem::path& folder, std::string_view reference,
                       const std::optional<std::filesystem::path>& found);
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the implied comparison for a pointer.
  auto operator<=>(const FileSearch&) const = default;
};

/// Gathers this thread's searches for as long as it lives. An inner log hides them from an outer.
class SearchLog {
 public:
  SearchLog();
  SearchLog(const SearchLog&) = delete;
  SearchLog& operator=(const SearchLog&) = delete;
  ~SearchLog();

  /// To the innermost log, if there is one.
  static void add(FileSearch search);

  std::set<FileSearch> searches;

 private:
  SearchLog* outer_;
};

}  // namespace bspwalk
