#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "viewer/workspace.h"

namespace bspwalk {

/// A dialog that browses folders for a model. It shows while `Shown::file_picker` is set.
class FilePicker {
 public:
  void lay_out(Workspace& workspace);

 private:
  struct Entry {
    bool is_file = false;
    std::string name;
  };

  void enter(const std::filesystem::path& folder);
  /// Enters a folder, or opens a file and closes the dialog.
  void choose(const std::filesystem::path& path, Workspace& workspace);
  void listing(Workspace& workspace);
  void contents(Workspace& workspace);

  std::filesystem::path folder_;
  std::vector<Entry> entries_;
  std::string problem_;  ///< Why the folder could not be listed.
  std::string typed_;
  bool all_files_ = false;
  bool adding_ = false;  ///< The file joins the open model.
  bool just_entered_ = false;
  bool second_click_ = false;
};

}  // namespace bspwalk
