#include "core/stored_json.h"

#include <fmt/core.h>

#include "base/error.h"
#include "base/files.h"

namespace bspwalk {
namespace {

constexpr std::size_t most_stored_bytes = 64 << 20;

/// Copying and writing JSON recurse, so its depth is limited.
StoredJson parse(const std::string& text) {
  return StoredJson::parse(text, [](int depth, StoredJson::parse_event_t, StoredJson&) {
    if (depth > 64) throw Error("it is nested too deeply");
    return true;
  });
}

std::string_view without_error_code(std::string_view message) {
  const std::size_t end = message.find("] ");
  return end == std::string_view::npos ? message : message.substr(end + 2);
}

}  // namespace

void StoredFormat::read(const std::filesystem::path& path,
                        const std::function<void(StoredJson&)>& take) const {
  const auto damaged = [&](std::string_view cause) {
    return FileError(path, fmt::format("is damaged, and is left as it is: {}", cause));
  };
  try {
    std::error_code error;
    const bool is_new = !std::filesystem::exists(path, error) && !error;
    StoredJson json = is_new ? StoredJson{{"format", name}, {"version", version}}
                             : parse(read_file(path, most_stored_bytes));
    if (!json.is_object() || json["format"] != name) {
      throw Error(fmt::format("its \"format\" is not \"{}\"", name));
    }
    const StoredJson& found = json["version"];
    if (!found.is_number_integer() || found < 1) throw Error("it has no \"version\"");
    if (found > version) {
      throw FileError(path, fmt::format("is of version {}, which needs a later bspwalk, and is "
                                        "left as it is",
                                        found.dump()));
    }
    take(json);
  } catch (const FileError&) {
    throw;
  } catch (const Error& error) {
    throw damaged(error.what());
  } catch (const StoredJson::exception& error) {
    throw damaged(without_error_code(error.what()));
  }
}

void write_stored(const std::filesystem::path& path, const StoredJson& json) {
  std::error_code ignored;  // Writing reports it.
  std::filesystem::create_directories(path.parent_path(), ignored);
  const std::string text = json.dump(2, ' ', false, StoredJson::error_handler_t::replace) + "\n";
  if (text.size() > most_stored_bytes)
    throw FileError(path, "would be over the limit of 64 MiB, and is left as it is");
  write_file(path, text);
}

}  // namespace bspwalk
