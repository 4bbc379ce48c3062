#pragma once

#include <future>
#include <list>
#include <memory>
#include <optional>

#include "base/job.h"
#include "camera/first_view.h"
#include "core/build_cache.h"
#include "core/model_outline.h"
#include "core/paint_supplies.h"

namespace bspwalk {

struct LoadedModel {
  std::shared_ptr<const Model> model;
  std::shared_ptr<PaintSupplies> supplies;
  std::optional<FirstView> first_view;  ///< Unset for a new tree of the open scene.
  std::optional<Section> section;       ///< Of a doll's house that was asked for.
  bool may_be_refused = false;          ///< By a watcher that throws. The open model then stays.
  bool is_reloaded = false;             ///< It is the open model, from files that have changed.
};

struct OutlineSlot;

/// Reads a model and builds its tree on another thread.
class Loader {
 public:
  enum class Task : std::uint8_t { opening, reloading, rebuilding };

  /// Cancels the request before it, if that is still under way.
  void start(const Request& request, Task task = Task::opening);
  /// The same for a new tree of a model that is already loaded.
  void rebuild(std::shared_ptr<const Model> model, const BuildOptions& options);
  /// Returns at once: the work is left to stop by itself.
  void cancel();

  /// The result, once, when it is ready. Throws what the work threw.
  std::optional<LoadedModel> poll();

  /// Null when nothing is being loaded.
  const Progress* progress() const;
  /// What is being loaded, while there is progress.
  const std::string& source() const { return source_; }
  const std::vector<std::string>& other_files() const { return other_files_; }
  const TerrainOptions& terrain() const { return terrain_; }
  bool is(Task task) const { return progress() && task_ == task; }
  /// Of the large model that is being opened, from when it has been read. Otherwise null.
  const ModelOutline* outline() const;

  /// A model is added to it in the background, once `poll` has handed it over.
  std::optional<BuildCache> cache;

 private:
  void keep(std::shared_ptr<const Model> model);

  std::list<Job<LoadedModel>> jobs_;  ///< Only the last may be awaited.
  std::shared_ptr<OutlineSlot> outline_;
  std::list<std::future<void>> keeping_;  ///< Each is left to end, even as the program does.
  std::string source_;
  std::vector<std::string> other_files_;
  TerrainOptions terrain_;
  Task task_ = Task::opening;
};

}  // namespace bspwalk
