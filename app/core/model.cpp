#include "core/model.h"

#include <filesystem>

#include "base/stopwatch.h"
#include "base/threads.h"
#include "bsp2d/sketch_file.h"
#include "bsp2d/walls.h"
#include "catalogue.h"
#include "core/groundwork.h"
#include "core/model_file.h"
#include "import/import.h"

namespace bspwalk {
namespace {

/// The options that decide how a tree is built, but not which.
BuildOptions with_effort_of(const BuildOptions& other, BuildOptions options) {
  options.threads = other.threads;
  options.max_fragments = other.max_fragments;
  return options;
}

Scene load_scene(const Model& model, Progress& progress) {
  const std::string& source = model.source;
  if (const auto recipe = recipe_of(source)) return generate_scene(*recipe);
  if (is_sketch_file(source)) return extrude(read_sketch(source).segments);
  return import_scene(source, progress, model.other_files, model.terrain);
}

}  // namespace

std::string model_source(const std::string& argument) {
  return argument.empty() ? std::string(generated_prefix) + "house" : argument;
}

std::optional<std::string_view> recipe_of(std::string_view source) {
  if (!source.starts_with(generated_prefix)) return std::nullopt;
  return source.substr(generated_prefix.size());
}

std::string title_of(const std::string& source, std::size_t other_files) {
  const std::string named = model_source(source);
  for (const GeneratedScene& scene : generated_scenes()) {
    if (recipe_of(named) == scene.name) return scene.title;
  }
  const std::string name = std::filesystem::path(source).filename().string();
  return other_files == 0 ? name : name + " and " + std::to_string(other_files) + " more";
}

bool is_imported(const std::string& source) {
  return !recipe_of(model_source(source)) && !is_sketch_file(source) && !is_saved_file(source);
}

Model unread_model(const std::string& source, const std::vector<std::string>& other_files,
                   const TerrainOptions& terrain) {
  Model model{.source = model_source(source), .other_files = other_files, .terrain = terrain};
  for (const std::string& other : other_files) {
    if (is_imported(source) && is_imported(other)) continue;
    throw UsageError((is_imported(source) ? other : model.source) +
                     " cannot be opened with other files");
  }
  model.recipe = recipe_of(model.source).value_or("");
  if (is_imported(source) || is_saved_file(source)) {
    std::vector<std::string> paths = other_files;
    if (!terrain.drape.empty()) paths.push_back(terrain.drape);
    paths.push_back(source);
    model.files = source_files(paths);
  }
  return model;
}

Model load_model(const std::string& source, Progress& progress,
                 const std::vector<std::string>& other_files, int threads,
                 const TerrainOptions& terrain) {
  const Stopwatch stopwatch;
  Model model = unread_model(source, other_files, terrain);
  const auto load = [&] {
    if (is_saved_file(source)) {
      read_model_file(source, model, progress);
    } else {
      SearchLog log;
      model.scene = std::make_shared<Scene>(load_scene(model, progress));
      model.searches = std::move(log.searches);
    }
  };
  // Starting the threads takes longer than reading a small file.
  threads == 0 ? load() : with_threads(threads, load);
  if (terrain != TerrainOptions() && model.is_tree_read && model.scene->terrain)
    throw UsageError(source +
                     " keeps the terrain that it was built with; build it again from the map");
  if (terrain != TerrainOptions() && !model.scene->terrain)
    throw UsageError("the flags for terrain need a height map, and " + model.source +
                     " is not one");
  model.load_seconds = stopwatch.seconds();
  return model;
}

Model build_model(const Model& loaded, const BuildOptions& options, Progress& progress) {
  Model model{.source = loaded.source,
              .other_files = loaded.other_files,
              .terrain = loaded.terrain,
              .files = loaded.files,
              .searches = loaded.searches,
              .recipe = loaded.recipe,
              .scene = loaded.scene,
              .groundwork = loaded.groundwork,
              .built_with = options,
              .load_seconds = loaded.load_seconds};
  const Stopwatch stopwatch;
  try {
    model.tree = build_tree(*model.scene, options, progress);
  } catch (const LimitError& error) {
    throw FileError(model.source, error.what());
  }
  model.build_seconds = stopwatch.seconds();
  model.stats = measure(*model.scene, model.tree);
  return model;
}

void lay_groundwork(Model& loaded, const Settings& settings) {
  const Scene& scene = *loaded.scene;
  const Cutaway cutaway = resolve(settings.cutaway, scene);
  if (!loaded.groundwork && Groundwork::holds_for(scene, settings.world_of(scene), cutaway))
    loaded.groundwork = std::make_shared<Groundwork>(find_groundwork(scene));
}

bool needs_building(const Model& loaded, const Request& request) {
  const BuildOptions& asked = request.settings.build;
  return !loaded.is_tree_read ||
         (request.asks_for_tree && with_effort_of(asked, loaded.built_with) != asked);
}

Model with_tree(Model loaded, const Request& request, Progress& progress) {
  const BuildOptions& asked = request.settings.build;
  loaded.built_with = with_effort_of(asked, loaded.built_with);
  if (!needs_building(loaded, request)) return loaded;
  loaded.tree = {};  // To make room for the new one.
  return build_model(loaded, asked, progress);
}

}  // namespace bspwalk
