#include "page/page_painter.h"

#include <algorithm>

#include "base/stopwatch.h"
#include "camera/setback.h"
#include "core/frame_look.h"
#include "gl/device.h"

namespace bspwalk::page {
namespace {

/// A browser does not say when memory is short, but takes the context away.
gl::Renderer renderer_for(const Model& model) {
  constexpr double most_texels = 1 << 26;
  const gl::TexturePlan plan = gl::plan_textures(*model.scene);
  int side = std::min(plan.largest_side(), gl::device().texture_side);
  while (side > 1 && plan.texels(side) > most_texels) side /= 2;
  return {*model.scene, model.tree, plan, side};
}

}  // namespace

PagePainter::PagePainter(const Publication& publication)
    : model_(publication.model), renderer_(renderer_for(model_)) {}

void PagePainter::paint(const Visit& visit, const Frame& frame) {
  const Scene& scene = *model_.scene;
  Settings settings = visit.settings;
  View view = visit.view();
  if (frame.of_afterimage) {
    const Afterimage other = *visit.afterimage();
    view = other.view;
    settings.cutaway = other.cutaway;
    settings.sun = other.sun;
  }
  if (visit.painted || visit.sorted_from) settings = settings.plainly_lit();
  settings.look.antialias &= frame.effort != Effort::first;
  settings.look.line_width *= frame.line_scale;
  if (settings.cutaway != settings_.cutaway || world_ != visit.world()) {
    world_ = visit.world();
    cutaway_ = resolve(settings.cutaway, scene);
    sorter_.set_cutaway(cutaway_, *world_);
  }
  settings_ = std::move(settings);
  movers_.clear();
  if (auto aircraft = visit.aircraft()) movers_.push_back(std::move(*aircraft));
  sorter_.set_movers(movers_);

  const Surroundings around{scene, model_.tree, *world_, &cutaway_};
  const Frustum frustum = pictured_frustum(visit.through_lens(view), around, frame.resolution);
  sorted_for_ =
      visit.sorted_from ? pictured_frustum(*visit.sorted_from, around, frame.resolution) : frustum;
  gl::Stage stage{frustum, *world_, look_of(model_, settings_, view), &light_.textures};
  if (is_lit(stage.look.shading)) {
    stage.look.ground = ground_seen(model_, settings_, visit.footing(), frustum.eye());
    if (frame.effort == Effort::still) stage.look.texture_taps = taps_in_a_still;
  }
  light_.textures.sources = find_light(view, stage, visit.footing(), frame.effort);
  sort(visit, frustum, stage.look);
  renderer_.draw(sorter_.list(), stage);
}

// The clearance takes a while to measure, and a page has one thread, so it waits for a still.
gl::LightSources PagePainter::find_light(const View& view, const gl::Stage& stage,
                                         const light::Footing& footing, Effort effort) {
  if (effort == Effort::first) return {};
  const QuickLight::Frame frame{stage,   cutaway_, footing,   view.focal_point,
                                movers_, sorter_,  renderer_, gl::device().is_software};
  const Look& look = stage.look;
  if (look.ambient_occlusion && effort == Effort::still) light_.update_clearance(frame, true);
  while (look.shadows && light_.update_shadow_maps(frame) && effort == Effort::still) {
  }
  return {look.shadows ? light_.shadow_maps() : 0,
          look.ambient_occlusion && light_.has_clearance()};
}

// WebGL has no timers to choose by, so what is hidden is culled just for a software device.
void PagePainter::sort(const Visit& visit, const Frustum& frustum, const Look& look) {
  const Stopwatch stopwatch;
  const bool is_excerpt = visit.painted || visit.sorted_from;
  DrawOptions options = draw_options(settings_, movers_, visit.painted.has_value());
  options.occlusion &= gl::device().is_software || is_excerpt || look.shading == Shading::overdraw;
  inspection_.most_painted = visit.painted.value_or(no_index);
  if (!is_excerpt && !sorter_.culls_hidden(options) && may_be_kept(options, look)) {
    sorter_.sort_kept(sorted_for_, options, look);
  } else {
    sorter_.sort(sorted_for_, options, with_lines(settings_, gl::device().samples(look.antialias)),
                 is_excerpt ? &inspection_ : nullptr);
  }
  if (visit.sorted_from) sorter_.reorder_for(frustum.eye());
  counts_ = sorter_.list().counts;
  sort_ms_ = stopwatch.milliseconds();
}

Index PagePainter::count_polygons() {
  const SamplePattern samples = gl::device().samples(settings_.look.antialias);
  return sorter_
      .sort(sorted_for_, draw_options(settings_, {}, true), with_lines(settings_, samples))
      .counts.drawn;
}

}  // namespace bspwalk::page
