#include "import/find_file.h"

#include <utf8proc.h>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "base/files.h"
#include "import/search_log.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

/// In lower case and composed, since macOS decomposes accented letters and other systems do not.
std::string folded(const std::string& name) {
  utf8proc_uint8_t* text = nullptr;
  const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD);
  const utf8proc_ssize_t size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(name.data()),
                                             std::ssize(name), &text, options);
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(text, std::free);
  return size < 0 ? ascii_lower_case(name) : std::string(text, text + size);
}

/// The entry of `folder` called `name`, or else the first by that name in another case or form.
std::optional<fs::path> entry_in_any_case(const fs::path& folder, const fs::path& name) {
  std::error_code error;
  if (fs::exists(folder / name, error)) return folder / name;
  const std::string wanted = folded(name.string());
  std::optional<fs::path> found;
  for (fs::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
    const fs::path& path = entry->path();
    if (folded(path.filename().string()) != wanted) continue;
    if (!found || path < *found) found = path;
  }
  return found;
}

std::optional<fs::path> follow(fs::path place, std::span<const fs::path> steps) {
  for (const fs::path& step : steps) {
    const std::optional<fs::path> next = entry_in_any_case(place, step);
    if (!next) return std::nullopt;
    place = *next;
  }
  std::error_code error;
  return fs::is_regular_file(place, error) ? std::optional(place) : std::nullopt;
}

std::optional<fs::path> first_match(const fs::path& folder, std::string_view reference) {
  for (std::string spelling : {std::string(reference), without_percent_escapes(reference),
                               std::string(without_comment(reference))}) {
    std::ranges::replace(spelling, '\\', '/');
    const fs::path path(spelling);
    const std::vector<fs::path> steps(path.begin(), path.end());
    for (std::size_t first = 0; first < steps.size(); ++first) {
      auto file = follow(folder.empty() ? "." : folder, std::span(steps).subspan(first));
      if (file) return file;
    }
  }
  return std::nullopt;
}

}  // namespace

std::string_view without_comment(std::string_view name) {
  name = name.substr(0, std::min(name.find(" #"), name.find("\t#")));
  return name.substr(0, name.find_last_not_of(" \t") + 1);
}

std::string without_percent_escapes(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char* digits = text.data() + i + 1;
    unsigned char code = 0;
    const bool escaped = text[i] == '%' && i + 2 < text.size() &&
                         std::from_chars(digits, digits + 2, code, 16).ptr == digits + 2;
    plain += escaped ? static_cast<char>(code) : text[i];
    if (escaped) i += 2;
  }
  return plain;
}

std::optional<fs::path> find_file(const fs::path& folder, std::string_view reference) {
  std::optional<fs::path> file = first_match(folder, reference);
  SearchLog::add(FileSearch::of(folder, reference, file));
  return file;
}

}  // namespace bspwalk
