// What each teaching tool has painted, and what it reads from the frame.

#include <algorithm>

#include "camera/setback.h"
#include "teach/tools/tools.h"

namespace bspwalk {
namespace {

/// More outlines than this would hide the picture.
constexpr std::size_t most_culled_shown = 250;

}  // namespace

std::pair<View, glm::ivec2> Tools::picture_view() const {
  const glm::ivec2 size = session_.viewport.size();
  if (tool_ != Tool::side_by_side) return {session_.view(), size};
  const glm::ivec2 half(size.x / 2, size.y);
  return {widened_for(session_.view(), half), half};
}

Frustum Tools::picture_frustum() const {
  const auto [view, size] = picture_view();
  return pictured_frustum(view, session_.surroundings(), size);
}

std::optional<Index> Tools::count_painted() const {
  if (tool_ != Tool::traversal) return std::nullopt;
  if (mode() == TraversalMode::recursion) return debugger.painted();
  return mode() == TraversalMode::painting ? scrubber.count : no_index;
}

Canvas::Subject Tools::frame_with(std::optional<Index> count) const {
  Canvas::Subject frame{session_.view(), session_.settings(), session_.viewport.size()};
  if (tool_ != Tool::none) frame.settings = frame.settings.plainly_lit();
  if (count || frozen_eye.view) frame.excerpt = {count, frozen_eye.view, frozen_eye.reordered};
  return frame;
}

std::optional<CellTint> Tools::tint() {
  if (shows(TraversalMode::sides)) return CellTint::of_node(tree_index(), selected_node_);
  if (shows(TraversalMode::recursion)) {
    // A call lights only the side that it goes into.
    CellTint lit{tree_index().cell_of(debugger.step().node)};
    if (debugger.running() != no_index) lit.plane = model().tree.nodes[debugger.running()].plane;
    return lit;
  }
  if (tool_ != Tool::stepper) return std::nullopt;
  const BuildSteps::Phase phase = build_steps().phase();
  if (phase == BuildSteps::Phase::done) return std::nullopt;
  const BuildStepper::Round& round = build_steps().round();
  if (phase == BuildSteps::Phase::cut) return CellTint{round.cell, round.plane};
  return round.cell.empty() ? std::nullopt : std::optional(CellTint{round.cell});
}

Demonstration Tools::demonstration() {
  Demonstration flags;
  if (const std::optional<Index> count = count_painted(); count && *count < scrubber.total) {
    flags.painted = count;
  }
  if (shows(TraversalMode::sides)) flags.node = selected_node_;
  if (tool_ == Tool::stepper && build_steps().phase() == BuildSteps::Phase::cut) {
    flags.node = build_steps().node();
  }
  if (const std::optional<View>& view = frozen_eye.view) {
    const Scene& scene = *model().scene;
    flags.frozen_eye = {scene.to_file(view->position), scene.to_file(view->focal_point),
                        view->view_angle};
  }
  return flags;
}

void Tools::paint_frame(const Canvas::Subject& frame) {
  canvas_.update(frame.view, frame.settings, frame.resolution, frame.excerpt);
  distances_.clear();
}

void Tools::follow_traversal() {
  Canvas::Subject whole = frame_with(no_index);
  if (followed_ == whole) return;
  followed_.reset();
  paint_frame(whole);
  debugger.take(painter().traversal_steps(), tree_index());
  finished_ = {painter().picture(), canvas_.lend_painter().distances()};
  followed_ = std::move(whole);
  painted_.reset();
}

bool Tools::paint() {
  if (shows(TraversalMode::recursion)) follow_traversal();
  Subject subject{tool_,
                  mode(),
                  frame_with(count_painted()),
                  tint(),
                  canvas_.line_scale,
                  scrubber.scan_line,
                  side_by_side.orders,
                  side_by_side.marks_wrong};
  if (painted_ == subject) return false;
  // Most steps change only the tint.
  const bool is_same_picture =
      has_frame() && painted_->frame == subject.frame && painted_->line_scale == subject.line_scale;
  painted_.reset();
  if (tool_ == Tool::side_by_side) {
    paint_pair(subject);
  } else {
    if (!is_same_picture) paint_frame(subject.frame);
    study(subject);
  }
  painted_ = std::move(subject);
  return true;
}

void Tools::paint_pair(const Subject& subject) {
  Painter& lent = canvas_.lend_painter();
  lent.set_excerpt({});
  const auto [view, half] = picture_view();
  const auto pair = judge_orders(lent, view, subject.frame.settings, half, subject.orders);
  side_by_side.pixels = half.x * half.y;
  for (std::size_t i = 0; i < pair.size(); ++i) {
    side_by_side.wrong_pixels[i] = pair[i].wrong_pixels;
    layers_[i].upload(subject.marks_wrong ? with_wrong_marked(pair[i]) : pair[i].picture);
  }
}

void Tools::study(const Subject& subject) {
  const DrawList& list = painter().draw_list();
  const Frustum& frustum = painter().frustum();
  if (tool_ == Tool::traversal) {
    scrubber.total = count_of(painter().whole_order());
    scrubber.unlit.clear();
    if (list.options.order == Order::front_to_back && subject.mode == TraversalMode::painting) {
      const auto last = static_cast<float>(frustum.resolution.y - 1);
      scrubber.unlit = unlit_spans(list, frustum, static_cast<int>(scrubber.scan_line * last));
    }
  }
  if (tool_ == Tool::frozen_eye && frozen_eye.view) note_fates(list);
  if (!subject.tint) return;
  if (distances_.empty()) distances_ = canvas_.lend_painter().distances();
  layers_[0].upload(shows(TraversalMode::recursion)
                        ? unpainted_layer(finished_, distances_, frustum, *subject.tint)
                        : subject.tint->applied_to(painter().picture(), distances_, frustum));
}

void Tools::note_fates(const DrawList& list) {
  const std::vector<Fate> fates = fates_of(list, eye_frustum());
  std::vector<std::pair<double, Index>> by_area;
  frozen_eye.counts = {};
  for (Index polygon = 0; polygon < count_of(fates); ++polygon) {
    ++frozen_eye.counts[static_cast<std::size_t>(fates[polygon])];
    if (fates[polygon] != Fate::painted)
      by_area.emplace_back(-area_of(*list.mesh, polygon), polygon);
  }
  const auto shown = static_cast<std::ptrdiff_t>(std::min(by_area.size(), most_culled_shown));
  std::ranges::partial_sort(by_area, by_area.begin() + shown);
  frozen_eye.culled.clear();
  for (const auto& [key, polygon] : std::span(by_area).first(shown)) {
    frozen_eye.culled.emplace_back(polygon, fates[polygon]);
  }
}

}  // namespace bspwalk
