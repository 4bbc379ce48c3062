#include "panels/lengths.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr std::array<Named<Axis>, 3> section_axes{{
    {Axis::plus_x, "X", ""},
    {Axis::plus_y, "Y", ""},
    {Axis::plus_z, "Z", ""},
}};

/// Through the middle of the model, taking away the half that the eye is in.
Section halving(const Scene& scene, Point eye, Axis axis) {
  const auto [least, most] = extent_along(scene, axis);
  const Section section{axis, (least + most) / 2};
  const Vector from_plane = scene.to_file(eye) - Point(section.position);
  const bool eye_is_cut = glm::dot(from_plane, direction_of(axis)) >= 0;
  return eye_is_cut ? section : Section{opposite(axis), section.position};
}

void section_rows(std::optional<Section>& section, const Surroundings& around, Point eye,
                  const Lengths& length) {
  bool cutting = section.has_value();
  if (ui::toggle("Section", cutting)) {
    section.reset();
    if (cutting) section = halving(around.scene, eye, around.world.up_axis);
  }
  if (!section) return;

  bool flipped = is_negative(section->axis);
  Axis axis = flipped ? opposite(section->axis) : section->axis;
  if (ui::segments("Axis", section_axes, axis)) {
    section = halving(around.scene, eye, axis);
  } else if (ui::toggle("Flip", flipped)) {
    section->axis = opposite(section->axis);
  }
  const auto [least, most] = extent_along(around.scene, section->axis);
  ui::label("Position");
  // The caption has no per cent sign, so the slider shows it as it is.
  ImGui::SliderScalar("##position", ImGuiDataType_Double, &section->position, &least, &most,
                      length(section->position).c_str(),
                      ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat);
}

void xray_row(double& xray) {
  auto percent = static_cast<float>(100 * xray);
  ui::label("X-ray");
  if (ImGui::SliderFloat("##xray", &percent, 0, 100, "%.0f%%", ImGuiSliderFlags_AlwaysClamp)) {
    xray = percent / 100.0;
  }
}

/// A click on a name takes it off the list.
void name_list(const char* title, const char* clear, std::set<std::string>& names) {
  if (names.empty()) return;
  ui::label(title);
  if (ImGui::Button(clear, {-1, 0})) names.clear();
  ImGui::PushID(title);
  int row = 0;
  std::erase_if(names, [&row](const std::string& name) {
    ImGui::PushID(row++);
    const bool clicked = ui::list_row(name);
    ui::tooltip("Click to bring back " + name);
    ImGui::PopID();
    return clicked;
  });
  ImGui::PopID();
}

}  // namespace

void unit_row(Inspector& inspector, const World& world) {
  double unit = inspector.unit(world).value;
  if (ui::drop_down("Lengths in", units, unit)) inspector.chosen_unit = unit;
}

void inside_section(CutawaySettings& cutaway, Inspector& inspector, const Surroundings& around,
                    Point eye) {
  section_rows(cutaway.section, around, eye, {inspector, around.world});
  xray_row(cutaway.xray);
  bool measuring = inspector.measuring();
  if (ui::toggle("Measure", measuring)) inspector.set_measuring(measuring);
  unit_row(inspector, around.world);
  if (cutaway.hidden.empty() && cutaway.translucent.empty()) {
    ui::paragraph("Click an object to hide or fade it.", theme::muted);
  }
  name_list("Hidden", "Show all", cutaway.hidden);
  name_list("Translucent", "Make all solid", cutaway.translucent);
}

}  // namespace bspwalk
