#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bsp/build.h"
#include "bsp/stats.h"
#include "core/source_file.h"

namespace bspwalk {

/// A scene with its tree, ready to draw.
struct Model {
  std::string source;                    ///< The path or `scene:NAME` that it was opened by.
  std::vector<std::string> other_files;  ///< That were opened with it.
  std::vector<SourceFile> files;         ///< As they were before they were read.
  std::shared_ptr<const Scene> scene;    ///< Shared with other trees of the same scene.
  Tree tree;
  BuildOptions built_with;
  TreeStats stats;
  double load_seconds = 0;
  double build_seconds = 0;
};

/// A Request's `model` as a Model's `source`.
std::string model_source(const std::string& argument);

/// What follows `scene:` in the source of a generated scene. Nothing for a file.
std::optional<std::string_view> recipe_of(std::string_view source);

/// A short name for a Request's `model`.
std::string title_of(const std::string& source, std::size_t other_files = 0);

/// Whether other files can be opened with this one.
bool is_imported(const std::string& source);

/// Loads a Request's `model`, and leaves the tree empty. Throws Error.
Model load_model(const std::string& source, Progress& progress,
                 const std::vector<std::string>& other_files = {}, int threads = 0);

/// The scene of `loaded` with a new tree. Throws Error.
Model build_model(const Model& loaded, const BuildOptions& options, Progress& progress);

}  // namespace bspwalk
