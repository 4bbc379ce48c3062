#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/model.h"

namespace bspwalk {

/// A dialog that browses folders for a model.
class FilePicker {
 public:
  struct Choice {
    std::string path;
    bool joins;  ///< The file is to be added to the open model.
  };

  /// It shows while `shown` is set, and clears that when it is done. `open` may be null.
  std::optional<Choice> lay_out(bool& shown, const Model* open);

 private:
  struct Entry {
    bool is_file = false;
    std::string name;
  };

  void enter(const std::filesystem::path& folder);
  /// Enters a folder, or takes a file.
  void choose(const std::filesystem::path& path);
  void listing();
  /// Returns whether the dialog is cancelled.
  bool contents(bool may_add);

  std::filesystem::path folder_;
  std::vector<Entry> entries_;
  std::string problem_;  ///< Why the folder could not be listed.
  std::string typed_;
  bool all_files_ = false;
  bool adding_ = false;
  std::optional<Choice> choice_;
  bool just_entered_ = false;
  bool second_click_ = false;
};

}  // namespace bspwalk
