#include "session/loader.h"

#include <utility>

#include "core/camera_flags.h"
#include "core/dolls_house.h"

namespace bspwalk {

struct OutlineSlot {
  ModelOutline outline;
  std::atomic<bool> is_ready = false;
};

namespace {

LoadedModel prepared(Model built, Progress& progress) {
  const auto model = std::make_shared<const Model>(std::move(built));
  progress.begin("Preparing to paint");
  return {.model = model, .supplies = prepare_to_paint(model), .may_be_refused = true};
}

/// A smaller scene has its tree before its outline could be taken in.
constexpr Index least_outlined_polygons = 20'000;

Model open_model(const Request& request, const std::optional<BuildCache>& cache, OutlineSlot& slot,
                 Progress& progress) {
  const BuildOptions& options = request.settings.build;
  if (cache) {
    auto kept = cache->find(unread_model(request.model, request.other_files, request.terrain),
                            options, progress);
    if (kept) return std::move(*kept);
  }
  Model model =
      load_model(request.model, progress, request.other_files, options.threads, request.terrain);
  const Scene& scene = *model.scene;
  if (needs_building(model, request) && count_of(scene.mesh.polygons) >= least_outlined_polygons) {
    slot.outline = outline_of(scene, request.settings.world_of(scene));
    slot.is_ready = true;
  }
  lay_groundwork(model, request.settings);
  return with_tree(std::move(model), request, progress);
}

Model with_new_tree(const Model& open, const BuildOptions& options,
                    const std::optional<BuildCache>& cache, Progress& progress) {
  if (cache && is_current(open)) {
    if (auto kept = cache->find(unread_model(open.source, open.other_files, open.terrain), options,
                                progress)) {
      kept->scene = open.scene;  // It is the same, and the session knows it by its address.
      return std::move(*kept);
    }
  }
  return build_model(open, options, progress);
}

LoadedModel with_first_view(LoadedModel loaded, Request request) {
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
  terrain_ = request.terrain;
  task_ = task;
  outline_ = std::make_shared<OutlineSlot>();
  jobs_.emplace_back([request, task, kept = cache, outline = outline_](Progress& progress) {
    LoadedModel loaded =
        with_first_view(prepared(open_model(request, kept, *outline, progress), progress), request);
    loaded.is_reloaded = task == Task::reloading;
    return loaded;
  });
}

void Loader::rebuild(std::shared_ptr<const Model> model, const BuildOptions& options) {
  cancel();
  source_ = model->source;
  other_files_ = model->other_files;
  terrain_ = model->terrain;
  task_ = Task::rebuilding;
  jobs_.emplace_back([options, kept = cache, model = std::move(model)](Progress& progress) {
    return prepared(with_new_tree(*model, options, kept, progress), progress);
  });
}

void Loader::cancel() {
  if (!jobs_.empty()) jobs_.back().cancel();
}

std::optional<LoadedModel> Loader::poll() {
  jobs_.remove_if([](const auto& job) { return !job.is_awaited() && !job.is_under_way(); });
  if (!progress() || jobs_.back().is_under_way()) return std::nullopt;
  outline_.reset();
  LoadedModel loaded = jobs_.back().take();
  if (cache) keep(loaded.model);
  return loaded;
}

void Loader::keep(std::shared_ptr<const Model> model) {
  keeping_.remove_if([](const std::future<void>& work) {
    return work.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
  });
  // The future outlives the work, and must not hold the model.
  keeping_.push_back(
      std::async(std::launch::async, [into = *cache, model = std::move(model)]() mutable {
        into.keep(*std::exchange(model, nullptr));
      }));
}

const ModelOutline* Loader::outline() const {
  return is(Task::opening) && outline_->is_ready ? &outline_->outline : nullptr;
}

const Progress* Loader::progress() const {
  return !jobs_.empty() && jobs_.back().is_awaited() ? &jobs_.back().progress() : nullptr;
}

}  // namespace bspwalk
