#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/request_flags.h"
#include "core/messages.h"
#include "core/model_file.h"
#include "core/views_file.h"

namespace bspwalk::cli {
namespace {

/// Views that the new file already has are the user's later work, and stay.
void copy_views(const Model& model, const Request& request, const std::string& path) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) return;
  try {
    const ViewsFile from(model, request.views_file);
    const ViewsFile to({.source = path, .scene = model.scene}, "");
    if (!fs::is_regular_file(from.path_to_read(), ignored) || fs::exists(to.path(), ignored))
      return;
    write_file(to.path(), read_file(from.path_to_read(), 1 << 26));
  } catch (const Error& error) {
    warn(fmt::format("the saved views are not copied: {}", error.what()));
  }
}

}  // namespace

void build(Flags& flags, Arguments arguments) {
  Request request;
  std::string path;
  flags.add_text("--output", "FILE.bspw", "Where to save it; every command takes this as MODEL",
                 path);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (path.empty()) throw UsageError("build needs --output FILE.bspw");
  check_output("--output", path, {saved_extension});

  const Settings given = request.settings;
  Model loaded = load(request);
  // Nothing else holds the scene yet, and a copy of a large one would double the memory.
  Scene& scene = *std::const_pointer_cast<Scene>(loaded.scene);
  scene.world = given.world_of(scene);
  scene.up_is_guessed &= !given.up_axis;
  scene.unit_is_guessed &= !given.metres_per_unit;
  loaded.groundwork.reset();
  lay_groundwork(loaded, {});
  Progress progress;
  const Model model = with_tree(std::move(loaded), request, progress);
  const SavedNotes notes = notes_on(model);
  write_file(path, [&](const PutBytes& put) { write_model(put, model, notes); });
  copy_views(model, request, path);
}

}  // namespace bspwalk::cli
