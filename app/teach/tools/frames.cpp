// What each teaching tool has painted, and what it reads from the frame.

#include <algorithm>
#include <bit>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "camera/setback.h"
#include "teach/tools/cell_tint.h"
#include "teach/tools/overlay.h"
#include "teach/tools/tools.h"

namespace bspwalk {
namespace {

/// More outlines than this would hide the picture.
constexpr std::size_t most_culled_shown = 250;

/// Each of two pictures side by side is narrow, so it widens its angle to take in what 4:3 would.
std::pair<View, glm::ivec2> half_picture(View view, glm::ivec2 resolution) {
  const glm::ivec2 half(resolution.x / 2, resolution.y);
  const double widening = std::max(1.0, 4.0 / 3 * half.y / half.x);
  view.view_angle =
      2 * glm::degrees(std::atan(widening * std::tan(glm::radians(view.view_angle) / 2)));
  return {view, half};
}

}  // namespace

Frustum Tools::picture_frustum() const {
  if (tool_ != Tool::side_by_side) return session_.frustum(session_.view());
  const auto [view, size] = half_picture(session_.view(), session_.viewport.size());
  return pictured_frustum(view, session_.surroundings(), size);
}

std::optional<Excerpt> Tools::excerpt() const {
  if (tool_ != Tool::scrubber && !frozen_eye.view) return std::nullopt;
  return Excerpt{tool_ == Tool::scrubber ? std::optional(scrubber.count) : std::nullopt,
                 frozen_eye.view, frozen_eye.reordered};
}

std::optional<Tools::Tint> Tools::tint() {
  if (tool_ == Tool::tree) {
    return Tint{tree_index().cell_of(selected_node),
                tree_index().tree().nodes[selected_node].plane};
  }
  if (tool_ != Tool::stepper) return std::nullopt;
  const BuildSteps::Phase phase = build_steps().phase();
  if (phase == BuildSteps::Phase::done) return std::nullopt;
  const BuildStepper::Round& round = build_steps().round();
  return Tint{round.cell,
              phase == BuildSteps::Phase::cut ? std::optional(round.plane) : std::nullopt};
}

bool Tools::paint() {
  Subject subject{tool_,
                  session_.view(),
                  session_.settings(),
                  session_.viewport.size(),
                  excerpt(),
                  tint(),
                  canvas_.line_scale,
                  scrubber.scan_line,
                  side_by_side.orders,
                  side_by_side.marks_wrong};
  // The scrubber is there to show far polygons being painted over.
  if (tool_ == Tool::scrubber) subject.settings.draw.occlusion = false;
  if (painted_ == subject) return false;
  painted_.reset();
  if (tool_ == Tool::side_by_side) {
    paint_pair(subject);
  } else {
    canvas_.update(subject.view, subject.settings, subject.resolution, subject.excerpt);
    study(subject);
  }
  painted_ = std::move(subject);
  return true;
}

void Tools::paint_pair(const Subject& subject) {
  Painter& lent = canvas_.lend_painter();
  lent.set_excerpt({});
  const auto [view, half] = half_picture(subject.view, subject.resolution);
  const auto pair = judge_orders(lent, view, subject.settings, half, subject.orders);
  side_by_side.pixels = half.x * half.y;
  for (std::size_t i = 0; i < pair.size(); ++i) {
    side_by_side.wrong_pixels[i] = pair[i].wrong_pixels;
    layers_[i].upload(subject.marks_wrong ? with_wrong_marked(pair[i]) : pair[i].picture);
  }
}

void Tools::study(const Subject& subject) {
  const DrawList& list = painter().draw_list();
  const Frustum frustum = picture_frustum();
  if (tool_ == Tool::scrubber) {
    scrubber.total = count_of(painter().whole_order());
    scrubber.unlit.clear();
    if (list.options.order == Order::front_to_back) {
      const auto last = static_cast<float>(frustum.resolution.y - 1);
      scrubber.unlit = unlit_spans(list, frustum, static_cast<int>(scrubber.scan_line * last));
    }
  }
  if (tool_ == Tool::frozen_eye && frozen_eye.view) note_fates(list);
  if (const std::optional<Tint>& lit = subject.tint) {
    Painter& lent = canvas_.lend_painter();
    layers_[0].upload(tint_cell(lent.picture(), lent.distances(), frustum, lit->cell, lit->plane,
                                std::bit_cast<Pixel>(ink::front), std::bit_cast<Pixel>(ink::back)));
  }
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
