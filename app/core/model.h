#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bsp/build.h"
#include "bsp/stats.h"
#include "core/settings.h"
#include "core/source_file.h"
#include "import/search_log.h"

namespace bspwalk {

struct Groundwork;

/// A scene with its tree, ready to draw.
struct Model {
  std::string source;                    ///< The path or `scene:NAME` that it was opened by.
  std::vector<std::string> other_files;  ///< That were opened with it.
  TerrainOptions terrain;                ///< That it was opened with.
  std::vector<SourceFile> files;         ///< As they were before they were read.
  std::set<FileSearch> searches;         ///< For its materials, textures and buffers.
  std::string recipe;                    ///< Of a generated scene, even one that was saved.
  std::shared_ptr<const Scene> scene;    ///< Shared with other trees of the same scene.
  std::shared_ptr<const Groundwork> groundwork;  ///< May be null.
  Tree tree;
  BuildOptions built_with;
  TreeStats stats;
  double load_seconds = 0;
  double build_seconds = 0;
  bool is_tree_read = false;  ///< From a .bspw file or the cache, so nothing was built.
};

/// A Request's `model` as a Model's `source`.
std::string model_source(const std::string& argument);

/// What follows `scene:` in the source of a generated scene. Nothing for a file.
std::optional<std::string_view> recipe_of(std::string_view source);

/// A short name for a Request's `model`.
std::string title_of(const std::string& source, std::size_t other_files = 0);

/// Whether other files can be opened with this one.
bool is_imported(const std::string& source);

/// A Request's `model` with its files as they are now, and no scene. Throws UsageError.
Model unread_model(const std::string& source, const std::vector<std::string>& other_files,
                   const TerrainOptions& terrain = {});

/// Loads a Request's `model`, and leaves the tree empty unless it is a .bspw file. Throws Error.
Model load_model(const std::string& source, Progress& progress,
                 const std::vector<std::string>& other_files = {}, int threads = 0,
                 const TerrainOptions& terrain = {});

/// The scene of `loaded` with a new tree. Throws Error.
Model build_model(const Model& loaded, const BuildOptions& options, Progress& progress);

/// Gives it its groundwork, if that holds for `settings`. Before there is a tree, the memory that
/// this takes adds nothing to the peak.
void lay_groundwork(Model& loaded, const Settings& settings);

/// Whether `loaded` came with no tree, or the request asks for another.
bool needs_building(const Model& loaded, const Request& request);
/// `loaded` with the tree that it came with, or else a new one. Throws Error.
Model with_tree(Model loaded, const Request& request, Progress& progress);

}  // namespace bspwalk
