#include "import/search_log.h"

#include <utility>

namespace bspwalk {
namespace {

thread_local SearchLog* innermost_log = nullptr;

}  // namespace

FileSearch FileSearch::of(const std::filesystem::path& folder, std::string_view reference,
                          const std::optional<std::filesystem::path>& found) {
  FileSearch search{folder.empty() ? "." : folder.string(), std::string(reference)};
  if (!found) return search;
  std::error_code ignored;
  search.found = found->string();
  search.stamp = std::filesystem::last_write_time(*found, ignored).time_since_epoch().count() ^
                 (std::filesystem::file_size(*found, ignored) << 32);
  return search;
}

SearchLog::SearchLog() : outer_(std::exchange(innermost_log, this)) {}

SearchLog::~SearchLog() {
  innermost_log = outer_;
}

void SearchLog::add(FileSearch search) {
  if (innermost_log) innermost_log->searches.insert(std::move(search));
}

}  // namespace bspwalk
