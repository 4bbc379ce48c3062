#include "session/loader.h"

#include "core/camera_flags.h"
#include "core/dolls_house.h"

namespace bspwalk {
namespace {

LoadedModel build(const Model& loaded, const BuildOptions& options, Progress& progress) {
  const auto model = std::make_shared<const Model>(build_model(loaded, options, progress));
  progress.begin("Preparing to paint");
  return {.model = model, .supplies = prepare_to_paint(model), .may_be_refused = true};
}

LoadedModel load(Request request, Progress& progress) {
  const BuildOptions options = request.settings.build;
  LoadedModel loaded = build(
      load_model(request.model, progress, request.other_files, options.threads), options, progress);
  request = with_dolls_house(request, *loaded.model);
  if (request.dolls_house) loaded.section = request.settings.cutaway.section;
  loaded.first_view = requested_view(*loaded.model, request.settings, request.camera,
                                     request.resolution_or_default());
  return loaded;
}

}  // namespace

void Loader::start(const Request& request, Task task) {
  cancel();
  source_ = request.model;
  other_files_ = request.other_files;
  task_ = task;
  jobs_.emplace_back([request, task](Progress& progress) {
    LoadedModel loaded = load(request, progress);
    loaded.is_reloaded = task == Task::reloading;
    return loaded;
  });
}

void Loader::rebuild(std::shared_ptr<const Model> model, const BuildOptions& options) {
  cancel();
  source_ = model->source;
  other_files_ = model->other_files;
  task_ = Task::rebuilding;
  jobs_.emplace_back([options, model = std::move(model)](Progress& progress) {
    return build(*model, options, progress);
  });
}

void Loader::cancel() {
  if (!jobs_.empty()) jobs_.back().cancel();
}

std::optional<LoadedModel> Loader::poll() {
  jobs_.remove_if([](const auto& job) { return !job.is_awaited() && !job.is_under_way(); });
  if (!progress() || jobs_.back().is_under_way()) return std::nullopt;
  return jobs_.back().take();
}

const Progress* Loader::progress() const {
  return !jobs_.empty() && jobs_.back().is_awaited() ? &jobs_.back().progress() : nullptr;
}

}  // namespace bspwalk
