#include "core/painter.h"

#include "base/threads.h"
#include "camera/setback.h"
#include "core/frame_look.h"
#include "core/frame_pacer.h"
#include "core/groundwork.h"
#include "core/hours_legend.h"
#include "core/quick_light.h"
#include "gl/device.h"
#include "gl/fitted_renderer.h"
#include "scanline/renderer.h"
#include "visibility/distances.h"
#include "visibility/sorter.h"

namespace bspwalk {

struct PaintSupplies {
  std::shared_ptr<const Model> model;
  std::unique_ptr<Sorter> sorter;
  std::optional<gl::TexturePlan> textures;
  std::unique_ptr<scanline::Renderer> scanline;
};

std::shared_ptr<PaintSupplies> prepare_to_paint(std::shared_ptr<const Model> model,
                                                RendererKind renderer) {
  auto supplies = std::make_shared<PaintSupplies>();
  if (renderer == RendererKind::gl) {
    supplies->textures = gl::plan_textures(*model->scene);
  } else {
    supplies->scanline = std::make_unique<scanline::Renderer>(*model->scene, model->tree);
  }
  supplies->sorter = std::make_unique<Sorter>(*model->scene, model->tree);
  supplies->sorter->prepare();
  supplies->model = std::move(model);
  return supplies;
}

struct Painter::State {
  explicit State(PaintSupplies& supplies)
      : model(supplies.model),
        traceable(std::make_shared<TraceableModel>(model)),
        sorter(std::move(supplies.sorter)),
        gl(*model->scene, model->tree, std::move(supplies.textures)),
        scanline(std::move(supplies.scanline)) {}

  SamplePattern samples(bool antialias) const {
    return used_gl ? gl::device().samples(antialias) : SamplePattern{};
  }
  const light::Footing& footing() {
    if (!found_footing) found_footing = find_footing(*model, world, cutaway);
    return *found_footing;
  }
  bool has_shadows() const { return used_gl && look.shadows; }
  bool has_sky_light() const { return used_gl && look.ambient_occlusion; }

  // The steps of a frame, in order.
  void take(const View& of, const Settings& with, glm::ivec2 resolution);
  bool estimate_light(bool waits);
  void sort(bool is_moving);
  void draw(gl::LightSources sources);

  DrawList list_for_centres();
  std::vector<Index> polygons_seen(const DrawList& list, bool through_holes);

  std::shared_ptr<const Model> model;
  std::shared_ptr<TraceableModel> traceable;
  std::unique_ptr<Sorter> sorter;
  gl::FittedRenderer gl;
  std::optional<QuickLight> quick_light;
  std::optional<FramePacer> pacer;
  std::unique_ptr<scanline::Renderer> scanline;
  std::optional<gl::Target> copy_on_device;  ///< Of a picture that the CPU made.
  std::vector<Mover> movers;
  std::optional<Excerpt> excerpt;
  Inspection inspection;
  bool always_culls = false;
  bool keeps_order = true;

  // Of the last frame.
  bool used_gl = !scanline;
  View view;
  Settings settings;
  World world;
  Cutaway cutaway;
  std::optional<light::Footing> found_footing;
  Look look;
  Frustum frustum;
  Frustum sorted_for;
  TracedLight traced;
};

void Painter::State::take(const View& of, const Settings& with, glm::ivec2 resolution) {
  const Scene& scene = *model->scene;
  used_gl = needs_gl(with);
  if (!used_gl && !scanline) scanline = std::make_unique<scanline::Renderer>(scene, model->tree);
  if (used_gl && !quick_light) quick_light.emplace(*model);
  if (!pacer || pacer->uses_gl() != used_gl) pacer.emplace(used_gl);
  if (with.cutaway != settings.cutaway || with.world_of(scene) != world) {
    Cutaway resolved = resolve(with.cutaway, scene);
    if (resolved.parts != cutaway.parts || with.world_of(scene) != world) found_footing.reset();
    world = with.world_of(scene);
    cutaway = std::move(resolved);
    sorter->set_cutaway(cutaway, world);
  }
  view = of;
  settings = excerpt ? with.plainly_lit() : with;
  traced = {};
  const Surroundings around{scene, model->tree, world, &cutaway};
  frustum = pictured_frustum(view, around, resolution);
  const bool is_frozen = excerpt && excerpt->sorted_from;
  sorted_for = is_frozen ? pictured_frustum(*excerpt->sorted_from, around, resolution) : frustum;
  look = look_of(*model, settings, view);
  if (is_lit(look.shading) && used_gl && settings.ground != false)
    look.ground = ground_seen(*model, settings, footing(), frustum.eye());
}

/// Returns whether it painted a shadow map.
bool Painter::State::estimate_light(bool waits) {
  if (!has_shadows() && !has_sky_light()) return false;
  const gl::Stage stage{frustum, world, look};
  const QuickLight::Frame frame{stage,  cutaway, footing(),   view.focal_point,
                                movers, *sorter, gl.upload(), pacer->spares_device()};
  if (has_sky_light()) quick_light->update_clearance(frame, waits);
  return has_shadows() && quick_light->update_shadow_maps(frame);
}

void Painter::State::sort(bool is_moving) {
  const DrawOptions options = draw_options(settings, movers, excerpt && excerpt->count);
  if (excerpt) inspection.most_painted = excerpt->count.value_or(no_index);
  const SamplePattern pattern = with_lines(settings, samples(look.antialias));
  Inspection* const shown = excerpt ? &inspection : nullptr;
  if (is_moving) {
    // Overdraw shows what is painted, so it would flicker if culling took a rest.
    const bool must_cull = always_culls || look.shading == Shading::overdraw;
    pacer->sort(*sorter, {sorted_for, options, pattern, look, must_cull, keeps_order, shown});
  } else {
    sorter->sort(sorted_for, options, pattern, shown);
  }
  if (excerpt && excerpt->sorted_from && excerpt->reordered) sorter->reorder_for(frustum.eye());
}

void Painter::State::draw(gl::LightSources sources) {
  if (used_gl) {
    quick_light->textures.sources = sources;
    return gl.draw(sorter->list(), {frustum, world, look, &quick_light->textures});
  }
  Look draft = look;
  if (is_sun_study(look.shading)) draft.shading = Shading::flat;
  scanline->threads = settings.build.threads;
  scanline->draw(sorter->list(), frustum, world, draft);
}

// The picture's list was culled for its samples, and may lack what only a pixel's centre sees. The
// baseline's cannot leave its glass out, and shows the same surfaces as the tree's.
DrawList Painter::State::list_for_centres() {
  DrawOptions options = settings.draw;
  options.movers = std::ranges::any_of(movers, &Mover::is_seen);
  if (options.order == Order::depth_buffer) options.order = Order::back_to_front;
  return sorter->sort(frustum, options, samples(false));
}

std::vector<Index> Painter::State::polygons_seen(const DrawList& list, bool through_holes) {
  return used_gl ? gl.upload().polygons_seen(list, frustum, through_holes)
                 : scanline->polygons_seen(list, frustum);
}

Painter::Painter(std::shared_ptr<PaintSupplies> supplies)
    : state_(std::make_unique<State>(*std::exchange(supplies, nullptr))) {}

Painter::~Painter() = default;

void Painter::upload() {
  state_->gl.upload();
}

const std::string& Painter::shortfall() const {
  return state_->gl.shortfall();
}

void Painter::set_movers(std::span<const Mover> movers) {
  state_->movers.assign(movers.begin(), movers.end());
  state_->sorter->set_movers(movers);
}

void Painter::cull_always(bool always) {
  state_->always_culls = always;
}

void Painter::keep_order(bool keeps) {
  state_->keeps_order = keeps;
}

void Painter::set_excerpt(const std::optional<Excerpt>& excerpt) {
  state_->excerpt = excerpt;
  state_->inspection = {};
}

std::span<const Index> Painter::whole_order() const {
  return state_->inspection.order;
}

std::span<const TraversalStep> Painter::traversal_steps() const {
  return state_->inspection.steps;
}

void Painter::paint(const View& view, const Settings& settings, glm::ivec2 resolution) {
  State& state = *state_;
  state.take(view, settings, resolution);
  while (state.estimate_light(waits_for_light) && waits_for_light) {
  }
  if (state.used_gl) state.gl.upload();
  state.sort(true);
  state.pacer->begin_drawing();
  state.draw({state.has_shadows() ? state.quick_light->shadow_maps() : 0,
              state.has_sky_light() && state.quick_light->has_clearance()});
  state.pacer->end_drawing(state.used_gl ? state.gl.renderer()->upload() : gl::Renderer::Upload{});
}

void Painter::paint_still(const View& view, const Settings& settings, glm::ivec2 resolution) {
  state_->take(view, settings, resolution);
  TracedLight traced;
  Progress progress;
  const LightTracing tracing = begin_still();
  with_threads(settings.build.threads, [&] { traced = tracing(progress); });
  finish_still(std::move(traced));
}

bool Painter::can_be_refined() const {
  const State& state = *state_;
  const bool may_sharpen = state.used_gl && is_lit(state.look.shading) && !state.excerpt &&
                           !state.model->scene->textures.empty() &&
                           !gl::device().filters_anisotropically();
  return may_sharpen || state.has_shadows() || state.has_sky_light() ||
         is_sun_study(state.look.shading);
}

LightTracing Painter::begin_still() {
  State& state = *state_;
  const Look& look = state.look;
  LightTracing tracing{state.traceable, state.cutaway, state.world, look};
  const bool is_study = is_sun_study(look.shading);
  if (!is_study && !state.has_shadows() && !state.has_sky_light()) return tracing;
  if (look.ambient_occlusion) tracing.reach = state.footing().reach;
  if (look.shading == Shading::sun_hours) {
    tracing.suns_of_the_day = suns_of_the_day(state.settings.sun, *state.model->scene, state.world);
  }
  DrawList list = state.list_for_centres();
  const double tolerance = state.model->tree.tolerance;
  const auto is_glass = [&](Index polygon) { return list.paint_of(polygon).is_glass(); };
  if (is_study || std::ranges::any_of(list.polygons, is_glass)) {
    tracing.nearest.emplace(list, state.frustum, state.polygons_seen(list, true), tolerance);
  }
  if (!is_study) {
    std::erase_if(list.polygons, is_glass);
    tracing.opaque.emplace(list, state.frustum, state.polygons_seen(list, true), tolerance,
                           look.ground);
  }
  state.sort(false);
  return tracing;
}

void Painter::finish_still(TracedLight traced) {
  State& state = *state_;
  // A painter that does not wait has frames to come, and now has time to make their maps.
  if (!waits_for_light || !state.movers.empty()) {
    while (state.estimate_light(false)) {
    }
  }
  state.sort(false);
  if (!traced.hours.empty()) add_hours_legend(traced.study, traced.longest_hours);
  gl::LightSources sources{.traced = !traced.texels.empty()};
  if (sources.traced) {
    state.quick_light->textures.set_traced(state.frustum.resolution,
                                           std::exchange(traced.texels, {}));
    // Rays do not meet movers, so those keep their map.
    if (state.has_shadows() && !state.movers.empty())
      sources.shadow_maps = state.quick_light->shadow_maps() & 1;
  }
  if (is_lit(state.look.shading) && !state.excerpt) state.look.texture_taps = taps_in_a_still;
  if (traced.study.pixels.empty()) state.draw(sources);
  state.traced = std::move(traced);
}

std::span<const float> Painter::sun_hours() const {
  return state_->traced.hours;
}

void Painter::present(glm::ivec2 corner) const {
  const Image& study = state_->traced.study;
  if (state_->used_gl && study.pixels.empty()) {
    if (const gl::Renderer* renderer = state_->gl.renderer())
      renderer->compositor().present(corner);
    return;
  }
  if (!state_->copy_on_device) state_->copy_on_device.emplace();
  state_->copy_on_device->upload(study.pixels.empty() ? state_->scanline->picture() : study);
  state_->copy_on_device->present(corner, gl::Target::FirstRow::top);
}

Image Painter::picture() const {
  if (!state_->traced.study.pixels.empty()) return state_->traced.study;
  return state_->used_gl ? state_->gl.upload().compositor().picture() : state_->scanline->picture();
}

std::vector<float> Painter::distances() {
  // The picture's list was culled for its samples, and may lack what only a pixel's centre sees.
  if (!state_->excerpt) {
    state_->sorter->sort(state_->frustum, DrawOptions(draw_list().options), state_->samples(false));
  }
  return distances_to(draw_list(), state_->frustum, state_->polygons_seen(draw_list(), false));
}

std::vector<float> Painter::distances_from_eye() {
  std::vector<float> found = distances();
  const double setback = glm::distance(state_->view.position, state_->frustum.position);
  for (float& distance : found) {
    if (distance != 0) distance -= static_cast<float>(setback);
  }
  return found;
}

const DrawList& Painter::draw_list() const {
  return state_->sorter->list();
}

const Frustum& Painter::frustum() const {
  return state_->frustum;
}

const Look& Painter::look() const {
  return state_->look;
}

Eye Painter::sorted_for() const {
  return state_->sorted_for.eye();
}

double Painter::traversal_ms() const {
  return state_->pacer ? state_->pacer->traversal_ms() : 0;
}

std::size_t Painter::uploaded_bytes() const {
  return state_->pacer ? state_->pacer->uploaded_bytes() : 0;
}

double Painter::measure_frame() {
  if (!state_->pacer) return 0;
  state_->pacer->collect();
  return state_->pacer->frame_ms();
}

std::optional<scanline::Counts> Painter::scanline_counts() const {
  if (state_->used_gl) return std::nullopt;
  return state_->scanline->counts();
}

}  // namespace bspwalk
