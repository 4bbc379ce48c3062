// A Model as a .bspw file.

#pragma once

#include <filesystem>
#include <functional>
#include <optional>

#include "core/model.h"
#include "saved/saved_model.h"

namespace bspwalk {

/// What is saved beside its scene and its tree.
SavedNotes notes_on(const Model& model);
void write_model(const PutBytes& put, const Model& model, const SavedNotes& notes);

/// Gives `model` the file's scene and tree, and leaves its source. If `is_wanted` turns the file
/// down, it reads no more and returns false. Throws FileError, or Cancelled.
bool read_model_file(const std::filesystem::path& path, Model& model, Progress& progress,
                     const std::function<bool(const saved::SectionReader&)>& is_wanted = {});

}  // namespace bspwalk
