#include "core/model_file.h"

#include "base/blaming.h"
#include "base/input_file.h"

namespace bspwalk {
namespace {

constexpr const char* recipe_tag = "RECP";

}  // namespace

void write_model(const PutBytes& put, const Model& model, const Progress& progress,
                 SavedNotes notes) {
  if (!model.recipe.empty()) notes[recipe_tag] = model.recipe;
  write_saved(put, *model.scene, model.tree, model.built_with, notes, progress);
}

bool read_model_file(const std::filesystem::path& path, Model& model, Progress& progress,
                     const std::function<bool(const saved::SectionReader&)>& is_wanted) {
  return blaming(path, [&] {
    const InputFile input(path);
    const saved::SectionReader file(
        {input.size(), [&](std::uint64_t at, std::span<char> into) { input.read(at, into); }},
        progress);
    if (is_wanted && !is_wanted(file)) return false;
    progress.begin("Reading the saved tree");
    SavedModel saved = read_saved(file);
    model.scene = std::make_shared<Scene>(std::move(saved.scene));
    model.tree = std::move(saved.tree);
    model.built_with = std::move(saved.built_with);
    model.recipe = saved.notes[recipe_tag];
    model.is_tree_read = true;
    model.stats = measure(*model.scene, model.tree);
    return true;
  });
}

}  // namespace bspwalk
