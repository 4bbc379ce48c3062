#include "core/model_file.h"

#include "base/blaming.h"
#include "base/input_file.h"
#include "core/groundwork.h"

namespace bspwalk {
namespace {

constexpr const char* recipe_tag = "RECP";
constexpr const char* groundwork_tag = "SUBJ";
constexpr const char* area_tag = "AREA";

void take_notes(const SavedNotes& notes, Model& model) {
  std::optional<double> area;
  for (const auto& [tag, contents] : notes) {
    if (tag == recipe_tag) model.recipe = contents;
    if (tag == area_tag) saved::FieldsIn{contents}.number<double>(area.emplace());
    if (tag == groundwork_tag)
      model.groundwork = std::make_shared<Groundwork>(decode_groundwork(contents, *model.scene));
  }
  model.stats = measure(*model.scene, model.tree, area);
}

}  // namespace

SavedNotes notes_on(const Model& model) {
  saved::FieldsOut area;
  area.number<double>(model.stats.area);
  SavedNotes notes{{area_tag, area.bytes}};
  notes[groundwork_tag] =
      encode(model.groundwork ? *model.groundwork : find_groundwork(*model.scene));
  if (!model.recipe.empty()) notes[recipe_tag] = model.recipe;
  return notes;
}

void write_model(const PutBytes& put, const Model& model, const SavedNotes& notes) {
  write_saved(put, *model.scene, model.tree, model.built_with, notes);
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
    model.is_tree_read = true;
    take_notes(saved.notes, model);
    return true;
  });
}

}  // namespace bspwalk
