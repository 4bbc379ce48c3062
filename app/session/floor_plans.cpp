#include "session/floor_plans.h"

namespace bspwalk {

bool FloorPlans::update(const std::shared_ptr<const Model>& model, const World& world,
                        const Cutaway& cutaway) {
  const bool is_new = scene_.lock() != model->scene || world_ != world;
  if (is_new) drawn_ = {};
  if (is_new || cutaway_.parts != cutaway.parts) {
    scene_ = model->scene;
    world_ = world;
    cutaway_.parts = cutaway.parts;
    if (job_) job_->cancel();
  }
  if (job_ && job_->is_under_way()) return is_new;
  if (!job_ || job_->progress().cancelled()) {
    start(model);
    return is_new;
  }
  if (job_->is_taken()) return false;
  drawn_ = job_->take();
  return true;
}

void FloorPlans::start(const std::shared_ptr<const Model>& model) {
  job_.emplace([model, world = world_, cutaway = cutaway_, known = drawn_](Progress& progress) {
    constexpr int pixels = 512;
    const Scene& scene = *model->scene;
    Drawn drawn{.is_surveyed = true};
    drawn.storeys =
        known.is_surveyed ? known.storeys : find_storeys({scene, model->tree, world}, progress);
    for (const Storey& storey : drawn.storeys) {
      progress.throw_if_cancelled();
      drawn.plans.push_back(std::make_shared<FloorPlan>(
          draw_floor_plan(scene, model->tree, world, cutaway, storey, pixels)));
    }
    return drawn;
  });
}

}  // namespace bspwalk
