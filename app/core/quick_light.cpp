#include "core/quick_light.h"

#include <algorithm>
#include <utility>

#include "bsp/trace.h"
#include "gl/device.h"

namespace bspwalk {

// By where the eye is and not where it looks, so that turning paints no map.
light::ShadowNeeds QuickLight::needs_of(const Frame& frame) const {
  const Frustum& frustum = frame.stage.frustum;
  const World& world = frame.stage.world;
  const Box& bounds = model_.scene->bounds;
  light::ShadowNeeds needs{bounds,
                           frame.stage.look.sun.direction_in(world),
                           frame.focal_point,
                           2 * glm::length(frustum.half_size) * 1.5,
                           gl::LightTextures::shadow_map_side(),
                           frame.movers};
  if (frustum.orthographic) return needs;
  const Point eye = frustum.position;
  const auto below = trace(*model_.scene, model_.tree, {eye, -world.up()});
  needs.near =
      below ? eye - below->distance * world.up() : glm::clamp(eye, bounds.low, bounds.high);
  needs.width = 12 * std::max(glm::distance(eye, needs.near), frame.footing.reach);
  return needs;
}

bool QuickLight::update_shadow_maps(const Frame& frame) {
  if (!has_room_) return false;
  const light::ShadowNeeds needs = needs_of(frame);
  const Casters casters{frame.cutaway, needs.to_sun};
  const bool changed = std::exchange(casters_, std::nullopt) != casters;
  const light::SunViews before = std::exchange(views_, {});
  const light::SunViews views = light::plan_sun_views(before, needs, changed);
  bool has_painted = false;
  try {
    for (std::size_t layer = 0; layer < views.size(); ++layer) {
      const bool of_movers = layer == 0;
      const bool has_moved = of_movers && !std::ranges::equal(frame.movers, movers_);
      if (!views[layer] || (!changed && !has_moved && views[layer] == before[layer])) continue;
      const DrawList& list = frame.sorter.sort(*views[layer],
                                               {.cull = Cull::off,
                                                .occlusion = frame.culls_hidden && !of_movers,
                                                .caps = false,
                                                .movers = of_movers},
                                               gl::device().samples(false));
      frame.renderer.draw_shadow_map(list, *views[layer], textures, layer);
      has_painted = true;
    }
  } catch (const gl::OutOfMemory&) {
    has_room_ = false;
    return false;
  }
  casters_ = casters;
  views_ = views;
  movers_.assign(frame.movers.begin(), frame.movers.end());
  return has_painted;
}

unsigned QuickLight::shadow_maps() const {
  unsigned maps = 0;
  for (std::size_t layer = 0; layer < views_.size(); ++layer)
    maps |= unsigned{views_[layer].has_value()} << layer;
  return maps;
}

void QuickLight::update_clearance(const Frame& frame, bool waits) {
  const std::optional<Plane>& ground = frame.stage.look.ground;
  const Crowd crowd{frame.cutaway, frame.footing.ground, frame.footing.reach, ground.has_value()};
  const bool holds_still = waits || !last_crowd_ || last_crowd_ == crowd;
  last_crowd_ = crowd;
  if (holds_still && measured_crowd_ != crowd) {
    measured_crowd_ = crowd;
    measuring_.emplace([scene = model_.scene, cutaway = frame.cutaway, footing = frame.footing,
                        ground](Progress& progress) {
      return light::measure_clearance(*scene, cutaway, footing, ground, progress);
    });
  }
  if (!measuring_ || measuring_->is_taken() || (measuring_->is_under_way() && !waits)) return;
  try {
    has_clearance_ = false;
    textures.set_clearance(measuring_->take());
    has_clearance_ = true;
  } catch (const gl::OutOfMemory&) {
    measuring_.reset();
  }
}

}  // namespace bspwalk
