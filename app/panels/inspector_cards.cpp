#include "panels/lengths.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr ImU32 shadow = theme::surface;

void begin_inspector_card(const char* id) {
  ui::begin_corner_card(
      id, {1, 0}, em(17),
      ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoBringToFrontOnFocus);
}

ImVec2 on_screen(const Frustum& frustum, Point2 pixel) {
  const glm::vec2 place(pixel / Point2(frustum.resolution));
  return ui::on_screen(place.x, place.y);
}

void draw_mark(const Frustum& frustum, Point point, bool square = false) {
  const auto pixel = frustum.project(point);
  if (!pixel) return;
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  const ImVec2 at = on_screen(frustum, *pixel);
  for (const auto& [radius, color] :
       {std::pair(em(0.375F), shadow), {em(0.25F), theme::attention}}) {
    list.AddRectFilled({at.x - radius, at.y - radius}, {at.x + radius, at.y + radius}, color,
                       square ? 0 : radius);
  }
}

void draw_caption(ImVec2 centre, const std::string& words) {
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  const ImVec2 size = ImGui::CalcTextSize(words.c_str());
  const ImVec2 corner(std::round(centre.x - size.x / 2), std::round(centre.y - size.y / 2));
  list.AddRectFilled({corner.x - em(0.5F), corner.y - em(0.25F)},
                     {corner.x + size.x + em(0.5F), corner.y + size.y + em(0.25F)}, shadow,
                     em(0.375F));
  list.AddText(corner, theme::text, words.c_str());
}

/// Draws the part of the line that is in view, with its caption.
void draw_line(const Frustum& frustum, Point a, Point b, const std::string& caption) {
  for (const Plane& plane : frustum.planes()) {
    const double from = plane.distance(a);
    const double to = plane.distance(b);
    if (from < 0 && to < 0) return;
    if (from < 0 || to < 0) (from < 0 ? a : b) = glm::mix(a, b, from / (from - to));
  }
  const ImVec2 start = on_screen(frustum, frustum.view_to_pixel(frustum.to_view(a)));
  const ImVec2 end = on_screen(frustum, frustum.view_to_pixel(frustum.to_view(b)));
  ImDrawList& list = *ImGui::GetBackgroundDrawList();
  list.AddLine(start, end, shadow, em(0.25F));
  list.AddLine(start, end, theme::attention, em(0.125F));
  draw_caption({(start.x + end.x) / 2, (start.y + end.y) / 2 - em(1.25F)}, caption);
}

std::optional<Inspector::Target> target_under_pointer(const Picker& picker) {
  const ImGuiIO& io = ImGui::GetIO();
  if (io.WantCaptureMouse) return std::nullopt;
  const Point2 pointer(io.MousePos.x + 0.5, io.MousePos.y + 0.5);
  return Inspector::target_at(picker, pointer / Point2(io.DisplaySize.x, io.DisplaySize.y));
}

void measurement_marks(const Inspector& inspector, const Picker& picker, const World& world) {
  const auto target = target_under_pointer(picker);
  std::vector<Point> ends = inspector.ends();
  if (ends.size() == 1 && target && target->point != ends[0]) ends.push_back(target->point);
  if (ends.size() == 2) {
    draw_line(picker.frustum(), ends[0], ends[1],
              Lengths(inspector, world)(glm::distance(ends[0], ends[1])));
  }
  for (const Point end : ends) draw_mark(picker.frustum(), end);
  if (target) draw_mark(picker.frustum(), target->point, target->is_corner);
}

void measurement_card(Inspector& inspector, const World& world) {
  const std::vector<Point>& ends = inspector.ends();
  begin_inspector_card("measurement");
  ui::heading("Measure");
  if (ends.size() == 2) {
    const Lengths length(inspector, world);
    const Vector span = ends[1] - ends[0];
    const Vector up = world.up();
    ui::figure("Distance", length(glm::length(span)));
    ui::figure("Level", length(glm::length(glm::cross(span, up))));
    ui::figure("Rise", length(std::abs(glm::dot(span, up))));
  } else {
    ui::paragraph(ends.empty() ? "Click the first point. A square marks a corner."
                               : "Click the second point.",
                  theme::muted);
  }
  ImGui::Spacing();
  unit_row(inspector, world);
  if (ImGui::Button("Done", {-1, 0})) inspector.set_measuring(false);
  ImGui::End();
}

/// Returns whether the object was hidden.
bool object_card(const Scene& scene, const Pick& pick, CutawaySettings& cutaway) {
  const Index part = scene.mesh.polygons[pick.polygon].part;
  const std::string name = name_of_part(scene, part);
  const std::string& material = scene.materials[scene.parts[part].material].name;
  const bool translucent =
      cutaway.translucent.contains(name) || cutaway.translucent.contains(material);

  begin_inspector_card("object");
  ui::heading(name);
  ui::paragraph(material.empty() ? "Its material has no name" : "Material: " + material,
                theme::muted);
  ImGui::Spacing();
  const float width = ImGui::GetContentRegionAvail().x;
  const bool hides = ui::segment("Hide", false, 2, width);
  if (hides) {
    cutaway.hidden.insert(name);
    cutaway.translucent.erase(name);
  }
  ImGui::SameLine(0, em(0.125F));
  if (ui::segment("Translucent", translucent, 2, width)) {
    if (!translucent) {
      cutaway.translucent.insert(name);
    } else if (cutaway.translucent.erase(name) == 0) {
      cutaway.translucent.erase(material);
    }
  }
  ImGui::End();
  return hides;
}

}  // namespace

void inspector_marks(const Inspector& inspector, const Picker& picker, const World& world) {
  if (inspector.measuring()) return measurement_marks(inspector, picker, world);
  if (inspector.picked) draw_mark(picker.frustum(), inspector.picked->point());
}

void inspector_card(Inspector& inspector, const Surroundings& around, CutawaySettings& cutaway,
                    Notices& notices) {
  if (inspector.measuring()) return measurement_card(inspector, around.world);
  if (!inspector.picked || !object_card(around.scene, *inspector.picked, cutaway)) return;
  inspector.picked.reset();
  notices.tell("Hidden. See inside, in the panel, brings it back");
}

}  // namespace bspwalk
