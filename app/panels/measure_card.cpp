#include <glm/trigonometric.hpp>

#include "geometry/polygon.h"
#include "panels/lengths.h"
#include "panels/marks.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

std::string degrees_of(double radians) {
  return fmt::format("{:.1f}°", glm::degrees(radians));
}

std::optional<Inspector::Target> target_under_pointer(const Picker& picker) {
  if (ImGui::GetIO().WantCaptureMouse) return std::nullopt;
  return Inspector::target_at(picker, (pointer_place() + 0.5) / from_imgui(ui::on_screen(1, 1)));
}

bool crosses_itself(std::span<const Point> ring) {
  const Vector normal = unit_normal(ring.first(3)) + 1e-3 * unit_normal(ring);
  const auto at = [&](std::size_t i) { return flatten(ring[i % ring.size()], normal); };
  for (std::size_t i = 0; i < ring.size(); ++i) {
    for (std::size_t k = i + 2; k < ring.size() - (i == 0); ++k) {
      if (crossing_share(at(i), at(i + 1), at(k), at(k + 1))) return true;
    }
  }
  return false;
}

void measured_figures(const Inspector& inspector, const World& world) {
  const std::vector<Point>& ends = inspector.ends();
  if (ends.size() < (inspector.measure() == Measure::length ? 2 : 3)) return;
  const Lengths length(inspector, world);
  const Vector up = world.up();
  if (inspector.measure() == Measure::length) {
    const Vector span = ends[1] - ends[0];
    const double level = glm::length(glm::cross(span, up));
    const double rise = std::abs(glm::dot(span, up));
    ui::figure("Distance", length(glm::length(span)));
    ui::figure("Level", length(level));
    ui::figure("Rise", length(rise));
    ui::figure("Slope", degrees_of(std::atan2(rise, level)));
  } else if (inspector.measure() == Measure::angle) {
    ui::figure("Angle", degrees_of(angle_at(ends, 1)));
  } else {
    const Vector area = area_vector(ends);
    ui::figure("Area", length.area(glm::length(area)));
    ui::figure("In plan", length.area(std::abs(glm::dot(area, up))));
    ui::figure("Perimeter", length(perimeter_of(ends)));
    if (crosses_itself(ends)) {
      ui::paragraph("The outline crosses itself, so this is not its area.", theme::attention);
    } else if (!is_planar(ends, 0.005 * perimeter_of(ends))) {
      ui::paragraph("These points are not in one plane.", theme::attention);
    }
  }
}

const char* next_click(const Inspector& inspector) {
  const std::size_t count = inspector.ends().size();
  if (count == 0) return "Click the first point. A square marks a corner.";
  if (inspector.measure() == Measure::area) {
    return count < 3 ? "Click the next corner." : "Click more corners, and the first to end.";
  }
  if (count == 2) return "Click the last point.";
  return inspector.measure() == Measure::angle ? "Click the point where the angle is."
                                               : "Click the second point.";
}

}  // namespace

void measurement_marks(const Inspector& inspector, const Picker& picker, const World& world) {
  const Frustum& frustum = picker.frustum();
  const Lengths length(inspector, world);
  const Point2 above(0, -em(1.25F));
  const auto target = target_under_pointer(picker);
  std::vector<Point> ends = inspector.ends();
  if (!ends.empty() && !inspector.is_complete() && target && target->point != ends.back()) {
    ends.push_back(target->point);
  }
  const bool is_area = inspector.measure() == Measure::area;
  for (std::size_t i = is_area && ends.size() > 2 ? 0 : 1; i < ends.size(); ++i) {
    const Point from = ends[(i + ends.size() - 1) % ends.size()];
    const auto middle = marks::line(frustum, from, ends[i]);
    if (middle && inspector.measure() == Measure::length) {
      marks::caption(*middle + above, length(glm::distance(from, ends[i])));
    }
  }
  for (const Point end : ends) marks::dot(frustum, end);
  if (target) marks::dot(frustum, target->point, target->is_corner);
  if (ends.size() < 3) return;
  if (const auto at = marks::place_of(frustum, is_area ? mean_of(ends) : ends[1])) {
    is_area ? marks::caption(*at, length.area(glm::length(area_vector(ends))))
            : marks::caption(*at + above, degrees_of(angle_at(ends, 1)));
  }
}

void begin_inspector_card(const char* id) {
  ui::begin_corner_card(
      id, {1, 0}, em(17),
      ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoBringToFrontOnFocus);
}

void measurement_card(Inspector& inspector, const World& world) {
  begin_inspector_card("measurement");
  ui::heading("Measure");
  const float width = ImGui::GetContentRegionAvail().x;
  for (const auto& [measure, name, help] : measures) {
    if (measure != measures[0].value) ImGui::SameLine(0, em(0.125F));
    if (ui::segment(name, measure == inspector.measure(), measures.size(), width)) {
      inspector.set_measure(measure);
    }
    ui::tooltip(help);
  }
  measured_figures(inspector, world);
  if (!inspector.is_complete()) ui::paragraph(next_click(inspector), theme::muted);
  ImGui::Spacing();
  unit_row(inspector, world);
  if (ImGui::Button("Done", {-1, 0})) inspector.set_measuring(false);
  ImGui::End();
}

}  // namespace bspwalk
