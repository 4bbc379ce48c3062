#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "base/progress.h"
#include "base/temporary_folder.h"

namespace bspwalk {

/// A .zip, .kmz, .zae or .ifczip archive, unpacked into a temporary folder for as long as this
/// lasts.
class UnpackedModel {
 public:
  /// `extensions` are those of models. Throws Error with the cause, or Cancelled.
  UnpackedModel(const std::filesystem::path& archive, std::span<const std::string> extensions,
                Progress& progress);

  /// One file, or several that are IFC.
  const std::vector<std::filesystem::path>& models() const { return models_; }
  /// What the archive calls one of them.
  std::string name_of(const std::filesystem::path& model) const;
  const std::filesystem::path& folder() const { return folder_.path(); }

 private:
  void unpack(const std::filesystem::path& archive, const std::filesystem::path& into,
              Progress& progress);
  void choose(std::span<const std::string> extensions);
  void gather_beside_model() const;

  TemporaryFolder folder_;
  std::uintmax_t bytes_left_;
  std::vector<std::filesystem::path> files_;
  std::vector<std::filesystem::path> models_;
};

/// Whether UnpackedModel is the way to open it.
bool is_archive(const std::filesystem::path& path);

}  // namespace bspwalk
