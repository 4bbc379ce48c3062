#include "panels/cut_overlay.h"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "panels/marks.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// The circle in the section's plane on which its two tilting handles lie.
void draw_tilt_ring(const Frustum& frustum, Point pivot, Vector first, Vector second) {
  constexpr int sides = 48;
  const auto at = [&](int i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    return pivot + std::cos(angle) * first + std::sin(angle) * second;
  };
  for (int i = 0; i < sides; ++i) marks::line(frustum, at(i), at(i + 1), theme::accent, 0.6F);
}

/// A disc, with an arrow head to each side along `way`.
void draw_knob(Point2 centre, Point2 way, ImU32 color) {
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  list.AddCircleFilled(to_imgui(centre), em(0.7F), theme::surface);
  list.AddCircleFilled(to_imgui(centre), em(0.6F), color);
  for (const double reach : {em(0.5F), -em(0.5F)}) {
    const Point2 tip = reach * way;
    const Point2 side = 0.55 * Point2(-tip.y, tip.x);
    list.AddTriangleFilled(to_imgui(centre + tip), to_imgui(centre + 0.2 * tip + side),
                           to_imgui(centre + 0.2 * tip - side), theme::surface);
  }
}

}  // namespace

void CutOverlay::lay_out(CutawaySettings& cutaway, const Scene& scene, const Frustum& frustum,
                         Point focus) {
  if (!ImGui::IsMouseDown(0)) drag_.reset();
  if (drag_ && drag_->handle.kind == CutHandle::Kind::tilt) focus = drag_->handle.pivot;
  const double arm = em(5.5F) * ImGui::GetIO().DisplayFramebufferScale.y;
  const std::vector<CutHandle> handles = cut_handles(cutaway, scene, frustum, focus, arm);
  if (handles.size() > 2 && handles[1].kind == CutHandle::Kind::tilt) {
    const Point pivot = handles[0].place;
    draw_tilt_ring(frustum, pivot, handles[1].place - pivot, handles[2].place - pivot);
  }
  if (const auto& box = cutaway.box) {
    marks::box(frustum, scene.to_local(*box), theme::accent);
  }
  for (int i = 0; i < std::ssize(handles); ++i) handle(handles[i], i, cutaway, scene, frustum);
}

// Each is a window of its own, so that a drag on it does not turn the camera.
void CutOverlay::handle(const CutHandle& handle, int number, CutawaySettings& cutaway,
                        const Scene& scene, const Frustum& frustum) {
  const auto centre = marks::place_of(frustum, handle.place);
  if (!centre) return;
  const Point2 size(em(1.5F));
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
  ui::begin_pane(fmt::format("handle {}", number).c_str(),
                 {*centre - size / 2.0, *centre + size / 2.0},
                 ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleVar(2);
  ImGui::InvisibleButton("##handle", to_imgui(size));
  const Point2 pixel =
      pointer_place() / from_imgui(ui::on_screen(1, 1)) * Point2(frustum.resolution);
  if (ImGui::IsItemActivated()) drag_ = {handle, cutaway, pixel};
  if (ImGui::IsItemActive() && drag_ && pixel != drag_->pixel) {
    cutaway = drag_->handle.dragged(drag_->before,
                                    drag_->handle.distance_of(frustum, drag_->pixel, pixel), scene);
  }
  const bool is_lit = ImGui::IsItemHovered() || ImGui::IsItemActive();
  const bool tilts = handle.kind == CutHandle::Kind::tilt;
  if (!drag_) ui::tooltip(tilts ? "Drag to turn the cut" : "Drag to move the cut");
  ImGui::End();

  const double step = 1e-4 * glm::distance(frustum.position, handle.place);
  const Point2 way =
      marks::place_of(frustum, handle.place + step * handle.direction).value_or(*centre) - *centre;
  const bool is_end_on =
      std::abs(glm::dot(handle.direction, frustum.forward)) > 0.96 || way == Point2(0);
  draw_knob(*centre, is_end_on ? Point2(0, 1) : glm::normalize(way),
            is_lit  ? theme::text
            : tilts ? theme::accent
                    : theme::attention);
}

}  // namespace bspwalk
