#include "core/preferences.h"

#include <algorithm>

#include "base/user_folders.h"
#include "core/messages.h"
#include "core/stored_json.h"

namespace bspwalk {
namespace {

constexpr StoredFormat settings_format{"bspwalk-settings", 1};
constexpr std::size_t most_recent_files = 10;

Preferences preferences_from(const StoredJson& json) {
  Preferences preferences;
  if (json.contains("window_size")) {
    const auto size = json["window_size"].get<std::array<double, 2>>();
    preferences.window_size = glm::ivec2(glm::clamp(Point2(size[0], size[1]), 200.0, 8192.0));
  }
  preferences.panel_shown = json.value("panel_shown", true);
  preferences.plan_shown = json.value("plan_shown", true);
  preferences.open_sections = json.value("open_sections", preferences.open_sections);
  preferences.recent_files = json.value("recent_files", preferences.recent_files);
  preferences.cache = json.value("cache", true);
  preferences.cache_gigabytes =
      std::clamp(json.value("cache_gigabytes", preferences.cache_gigabytes), 0.0, 1e6);
  return preferences;
}

void store(const Preferences& preferences, StoredJson& json) {
  if (const auto size = preferences.window_size) json["window_size"] = {size->x, size->y};
  json["panel_shown"] = preferences.panel_shown;
  json["plan_shown"] = preferences.plan_shown;
  json["open_sections"] = preferences.open_sections;
  json["recent_files"] = preferences.recent_files;
  json["cache"] = preferences.cache;
  json["cache_gigabytes"] = preferences.cache_gigabytes;
}

}  // namespace

void Preferences::add_recent_file(const std::string& path) {
  std::error_code ignored;
  const std::string absolute = std::filesystem::weakly_canonical(path, ignored).string();
  if (absolute.empty()) return;
  std::erase(recent_files, absolute);
  recent_files.insert(recent_files.begin(), absolute);
  if (recent_files.size() > most_recent_files) recent_files.resize(most_recent_files);
}

void PreferencesFile::update(const std::function<void(Preferences&)>& change) {
  if (!fault_.empty()) return;
  try {
    const std::filesystem::path path = config_folder() / "settings.json";
    settings_format.read(path, [&](StoredJson& json) {
      const Preferences before = stored_ = preferences_from(json);
      change(stored_);
      if (stored_ == before) return;
      store(stored_, json);
      write_stored(path, json);
    });
  } catch (const Error& error) {
    fault_ = error.what();
    warn(fault_);
  }
}

}  // namespace bspwalk
