#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

#include "core/model.h"

namespace bspwalk {

/// A folder of models that were slow to open, as .bspw files. An entry serves only for the same
/// program, the same options and the same contents of every file that was read or looked for. It
/// is safe from any thread or process, and no fault in it is an error.
struct BuildCache {
  std::filesystem::path folder;
  std::uintmax_t most_bytes = 0;  ///< The entries that were used longest ago make room.
  double least_seconds = 0.5;     ///< What is read and built sooner is not kept.

  /// `unread` with its scene and tree, if they are kept. Throws only Cancelled.
  std::optional<Model> find(Model unread, const BuildOptions& options, Progress& progress) const;
  /// Does nothing if the model's files have changed since they were read, or it would not fit.
  void keep(const Model& model) const;
  /// Removes entries until they take no more than `bytes`.
  void shrink_to(std::uintmax_t bytes) const;
};

/// Whether all that the model was read from is as it was.
bool is_current(const Model& model);

}  // namespace bspwalk
