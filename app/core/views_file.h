#pragma once

#include <filesystem>
#include <functional>

#include "core/model.h"
#include "core/view_book.h"

namespace bspwalk {

/// Where a model's views and tours are kept. A file that is damaged or of a later version makes
/// `read` and `edit` throw FileError, and is never written.
class ViewsFile {
 public:
  /// `chosen` is a path from the user, or empty for the usual place. Throws Error.
  ViewsFile(const Model& model, const std::string& chosen);

  ViewBook read() const;
  /// Changes what the file holds now, so that another window's work is kept.
  ViewBook edit(const std::function<void(ViewBook&)>& change) const;

  const std::filesystem::path& path() const { return path_; }
  const std::filesystem::path& path_to_read() const;

 private:
  std::filesystem::path path_;
  std::filesystem::path original_;  ///< In a folder that cannot be written; read until path_ is.
  std::vector<NamedView> cameras_;
};

/// Fills in what the request's flags leave unsaid from the view that it names, if any.
void apply_named_view(Request& request, const Model& model);

}  // namespace bspwalk
