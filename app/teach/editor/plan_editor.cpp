#include "teach/editor/plan_editor.h"

#include <algorithm>
#include <utility>

#include "bsp2d/examples.h"
#include "bsp2d/sketch_file.h"
#include "bsp2d/walls.h"
#include "core/camera_flags.h"
#include "teach/diagrams/plan.h"

namespace bspwalk {

void PlanEditor::open() {
  if (!has_document_) return load_example(sketch_examples().front().name);
  session_.cancel_loading();
  take_walls_back();
  notice_new_model();
  if (std::exchange(is_open_, true) || !session_.has_model()) return;
  const Model& model = session_.model();
  if (!has_made(model) && !is_sketch_file(model.source)) before_ = session_.snapshot();
}

void PlanEditor::lend_walls() {
  is_open_ = false;
  has_lent_walls_ = true;
}

void PlanEditor::look_at_walls(bool from_above) {
  const Model& walls = session_.model();
  session_.navigate(from_above ? Navigation::orbit : Navigation::free);
  session_.set_view(
      from_above ? requested_view(walls, session_.settings(), {}, session_.viewport.window).view
                 : view_from(document_.sketch().eye, *walls.scene));
}

// A tool may have had the tree built again, so the walls are shown afresh.
void PlanEditor::take_walls_back() {
  if (!std::exchange(has_lent_walls_, false)) return;
  is_open_ = true;
  own_model_.reset();
}

void PlanEditor::close() {
  take_walls_back();
  if (!std::exchange(is_open_, false)) return;
  const std::optional<Snapshot> before = std::exchange(before_, std::nullopt);
  before ? session_.restore(*before) : session_.open(source_before_);
}

void PlanEditor::load_example(std::string_view name) {
  const SketchExample& example = sketch_example(name);
  after_asking([this, &example] { replace(SketchDocument(example.make()), example.name); });
}

void PlanEditor::start_new() {
  after_asking([this] { replace(SketchDocument(), ""); });
}

void PlanEditor::replace(SketchDocument document, std::string example) {
  document_ = std::move(document);
  example_ = std::move(example);
  has_document_ = true;
  selected = 0;
  drag = {};
  view_given_.reset();
  open();
}

const Tessellation& PlanEditor::tessellation() {
  if (tessellated_ != document_.segments()) {
    tessellated_ = document_.segments();
    tessellation_ = Tessellation(tessellated_);
    maximum_.reset();
    sampled_order_.clear();
    same_order_.clear();
    pointed_node = no_index;
  }
  return tessellation_;
}

const Tessellation& PlanEditor::maximum_tessellation() {
  tessellation();
  if (!maximum_) maximum_ = Tessellation::maximum(tessellated_);
  return *maximum_;
}

const std::vector<Point2>& PlanEditor::places_with_same_order() {
  const Point2 eye = document_.sketch().eye.position;
  if (auto order = tessellation().painting_order(eye); order != sampled_order_) {
    sampled_order_ = std::move(order);
    same_order_ = places_with_order_of(tessellation_, eye, 48);
  }
  return same_order_;
}

std::string PlanEditor::title() const {
  if (!document_.path().empty()) return document_.path().filename().string();
  return remark().empty() ? "Untitled plan" : sketch_example(example_).title;
}

std::string_view PlanEditor::remark() const {
  if (example_.empty()) return {};
  const SketchExample& example = sketch_example(example_);
  return std::ranges::is_permutation(example.make().segments, document_.segments()) ? example.point
                                                                                    : "";
}

bool PlanEditor::update() {
  bool changed = notice_new_model();
  if (changed) follow_model();
  if (!is_open_) return changed;
  changed |= show_walls();
  link_camera();
  return changed;
}

bool PlanEditor::notice_new_model() {
  if (!session_.has_model() || session_.model().scene == last_scene_.lock()) return false;
  const Model& model = session_.model();
  last_scene_ = model.scene;
  if (!is_sketch_file(model.source)) {
    source_before_ = model.source;
    before_.reset();
  }
  return true;
}

// A plan that was opened as a model comes into the editor, and any other model closes it.
void PlanEditor::follow_model() {
  const std::string source = session_.model().source;
  has_lent_walls_ = false;
  is_open_ = is_sketch_file(source) && has_document_;
  if (!is_sketch_file(source)) return;
  after_asking([this, source] {
    try {
      replace(SketchDocument(read_sketch(source), source), "");
    } catch (const Error& error) {
      session_.notices.error = error.what();
    }
  });
}

bool PlanEditor::show_walls() {
  const std::shared_ptr<const Scene>& walls = tessellation().walls();
  const std::string source = document_.path().empty() ? title() : document_.path().string();
  const auto shown = own_model_.lock();
  if (!walls ||
      (shown && has_made(session_.model()) && shown->scene == walls && shown->source == source)) {
    return false;
  }
  const auto model = std::make_shared<const Model>(Model{
      .source = source,
      .scene = walls,
      .tree = tessellation_.tree(),
      .built_with = Tessellation::build_options(),
      .stats = measure(*walls, tessellation_.tree()),
  });
  const FirstView first{view_from(document_.sketch().eye, *walls), Navigation::free};
  last_scene_ = walls;
  own_model_ = model;
  session_.adopt({model, prepare_to_paint(model), first});
  view_given_.reset();
  return true;
}

// The keys that move the camera move the eye, which stays level and within the region.
void PlanEditor::link_camera() {
  if (!tessellation_.walls()) return;
  if (session_.flight()) session_.navigate(Navigation::free);
  const Scene& walls = *tessellation_.walls();
  Standpoint eye = document_.sketch().eye;
  if (view_given_) {
    eye.position +=
        to_plan(walls, session_.view().position) - to_plan(walls, view_given_->position);
    document_.set_eye(eye);
  }
  view_given_ = view_from(document_.sketch().eye, walls);
  session_.set_view(*view_given_);
}

}  // namespace bspwalk
