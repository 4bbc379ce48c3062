#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "geometry/point.h"

namespace bspwalk {

/// What the window remembers from one run to the next.
struct Preferences {
  std::optional<glm::ivec2> window_size;
  bool panel_shown = true;
  bool plan_shown = true;
  std::map<std::string, bool> open_sections;  ///< By title.
  std::vector<std::string> recent_files;      ///< Absolute paths, the latest first.
  bool cache = true;                          ///< Slow builds are kept.
  double cache_gigabytes = 5;

  void add_recent_file(const std::string& path);
  bool operator==(const Preferences&) const = default;
};

/// The user's file. One that is damaged or of a later version is reported, and left alone.
class PreferencesFile {
 public:
  PreferencesFile() {
    update([](Preferences&) {});
  }

  /// Reads the file, and writes it back if `change` makes a difference.
  void update(const std::function<void(Preferences&)>& change);
  const Preferences& stored() const { return stored_; }
  const std::string& fault() const { return fault_; }

 private:
  Preferences stored_;
  std::string fault_;
};

}  // namespace bspwalk
