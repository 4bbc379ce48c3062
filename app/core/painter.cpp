#include "core/painter.h"

#include "base/stopwatch.h"
#include "camera/setback.h"
#include "core/flight.h"
#include "gl/device.h"
#include "gl/fitted_renderer.h"
#include "scanline/renderer.h"
#include "visibility/distances.h"
#include "visibility/sorter.h"

namespace bspwalk {
namespace {

/// A wireframe hides nothing, and priority colours would shift with what is left out.
DrawOptions suited_to(const Look& look, DrawOptions options) {
  options.occlusion &= look.shading != Shading::wireframe && look.shading != Shading::priority;
  return options;
}

SamplePattern with_lines(const Settings& settings, SamplePattern samples) {
  const Look& look = settings.look;
  if (look.split_edges || is_line_art(look.shading)) samples.line_reach = look.line_width;
  if (settings.cutaway.is_cut()) samples.line_reach = look.section_line_width();
  return samples;
}

}  // namespace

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
        sorter(std::move(supplies.sorter)),
        gl(*model->scene, model->tree, std::move(supplies.textures)),
        scanline(std::move(supplies.scanline)) {}

  SamplePattern samples(bool antialias) const {
    return used_gl ? gl::device().samples(antialias) : SamplePattern{};
  }

  std::shared_ptr<const Model> model;
  std::unique_ptr<Sorter> sorter;
  gl::FittedRenderer gl;
  std::unique_ptr<scanline::Renderer> scanline;
  std::optional<gl::Target> scanline_copy;
  bool used_gl = !scanline;  ///< For the last frame.
  CutawaySettings cutaway;
  World world;
  Cutaway resolved_cutaway;
  std::optional<Excerpt> excerpt;
  Inspection inspection;
  Frustum frustum;
  Frustum sorted_for;
  double setback = 0;
  double traversal_ms = 0;
};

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
  state_->sorter->set_movers(movers);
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
  const Scene& scene = *state_->model->scene;
  const World world = settings.world_of(scene);
  const Tree& tree = state_->model->tree;
  state_->used_gl = needs_gl(settings);
  if (!state_->used_gl && !state_->scanline) {
    state_->scanline = std::make_unique<scanline::Renderer>(scene, tree);
  }

  if (settings.cutaway != state_->cutaway || world != state_->world) {
    state_->world = world;
    state_->cutaway = settings.cutaway;
    state_->resolved_cutaway = resolve(settings.cutaway, scene);
    state_->sorter->set_cutaway(state_->resolved_cutaway, world);
  }
  const Surroundings around{scene, tree, world, &state_->resolved_cutaway};
  state_->frustum = pictured_frustum(view, around, resolution);
  state_->setback = glm::distance(view.position, state_->frustum.position);
  Look look = settings.look;
  look.haze = haze_for(*state_->model, settings, view);
  // Overdraw shows what is painted, so it would flicker if culling took a rest.
  const std::optional<Excerpt>& excerpt = state_->excerpt;
  if (look.shading == Shading::overdraw || excerpt) state_->sorter->retry_occlusion();
  const bool frozen = excerpt && excerpt->sorted_from;
  DrawOptions options = suited_to(look, settings.draw);
  if (excerpt && excerpt->count) options.occlusion &= options.order != Order::back_to_front;
  if (excerpt) state_->inspection.most_painted = excerpt->count.value_or(no_index);
  state_->sorted_for =
      frozen ? pictured_frustum(*excerpt->sorted_from, around, resolution) : state_->frustum;
  const Stopwatch stopwatch;
  state_->sorter->sort(state_->sorted_for, options,
                       with_lines(settings, state_->samples(look.antialias)),
                       excerpt ? &state_->inspection : nullptr);
  state_->traversal_ms = stopwatch.milliseconds();
  if (frozen && excerpt->reordered) state_->sorter->reorder_for(state_->frustum.eye());

  if (state_->used_gl) {
    state_->gl.draw(draw_list(), state_->frustum, world, look);
  } else {
    state_->scanline->threads = settings.build.threads;
    state_->scanline->draw(draw_list(), state_->frustum, world, look);
  }
}

void Painter::present(glm::ivec2 corner) const {
  if (state_->used_gl) {
    if (const gl::Renderer* renderer = state_->gl.renderer())
      renderer->compositor().present(corner);
    return;
  }
  if (!state_->scanline_copy) state_->scanline_copy.emplace();
  state_->scanline_copy->upload(state_->scanline->picture());
  state_->scanline_copy->present(corner, gl::Target::FirstRow::top);
}

Image Painter::picture() const {
  return state_->used_gl ? state_->gl.upload().compositor().picture() : state_->scanline->picture();
}

std::vector<float> Painter::distances() {
  // The picture's list was culled for its samples, and may lack what only a pixel's centre sees.
  if (!state_->excerpt) {
    state_->sorter->sort(state_->frustum, DrawOptions(draw_list().options), state_->samples(false));
  }
  const Frustum& frustum = state_->frustum;
  return distances_to(draw_list(), frustum,
                      state_->used_gl ? state_->gl.upload().polygons_seen(draw_list(), frustum)
                                      : state_->scanline->polygons_seen(draw_list(), frustum));
}

std::vector<float> Painter::distances_from_eye() {
  std::vector<float> found = distances();
  for (float& distance : found) {
    if (distance != 0) distance -= static_cast<float>(state_->setback);
  }
  return found;
}

const DrawList& Painter::draw_list() const {
  return state_->sorter->list();
}

const Frustum& Painter::frustum() const {
  return state_->frustum;
}

Eye Painter::sorted_for() const {
  return state_->sorted_for.eye();
}

double Painter::traversal_ms() const {
  return state_->traversal_ms;
}

std::optional<scanline::Counts> Painter::scanline_counts() const {
  if (state_->used_gl) return std::nullopt;
  return state_->scanline->counts();
}

}  // namespace bspwalk
