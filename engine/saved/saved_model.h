// A scene with its tree, as a .bspw file. docs/large-models.md has the format.

#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <string_view>

#include "bsp/build.h"
#include "saved/sections.h"

namespace bspwalk {

inline constexpr std::string_view saved_extension = ".bspw";
bool is_saved_file(const std::filesystem::path& path);

/// Sections that a model can do without, by their tags of four capitals.
using SavedNotes = std::map<std::string, std::string>;

struct SavedModel {
  Scene scene;
  Tree tree;
  BuildOptions built_with;  ///< Only those that shape a tree are kept.
  SavedNotes notes;
};

/// Holds little memory of its own. The same model gives the same bytes.
void write_saved(const PutBytes& put, const Scene& scene, const Tree& tree,
                 const BuildOptions& built_with, const SavedNotes& notes);

/// Trusts nothing in the file. Throws Error with the cause alone, or Cancelled.
SavedModel read_saved(const saved::SectionReader& file);

}  // namespace bspwalk
