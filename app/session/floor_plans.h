#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/job.h"
#include "core/model.h"
#include "floor_plan/floor_plan.h"

namespace bspwalk {

/// Finds a model's storeys and draws their plans on another thread. The storeys are found once for
/// a scene and a world; the plans are drawn again when objects are hidden or shown.
class FloorPlans {
 public:
  /// Takes finished work, and starts what is missing. Returns whether the plans changed.
  bool update(const std::shared_ptr<const Model>& model, const World& world,
              const Cutaway& cutaway);
  bool running() const { return job_ && !job_->is_taken(); }

  /// Lowest first. Empty until they are ready, and for what is no building.
  const std::vector<Storey>& storeys() const { return drawn_.storeys; }
  const std::shared_ptr<const FloorPlan>& plan(std::size_t storey) const {
    return drawn_.plans[storey];
  }

 private:
  struct Drawn {
    std::vector<Storey> storeys;
    std::vector<std::shared_ptr<const FloorPlan>> plans;
    bool is_surveyed = false;  ///< `storeys` are known, even if there are none.
  };

  void start(const std::shared_ptr<const Model>& model);

  // What the plans are to show.
  std::weak_ptr<const Scene> scene_;
  World world_;
  Cutaway cutaway_;

  Drawn drawn_;
  std::optional<Job<Drawn>> job_;
};

}  // namespace bspwalk
