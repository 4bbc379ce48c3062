#include <glm/trigonometric.hpp>

#include "camera/motion.h"
#include "panels/lengths.h"
#include "panels/panels.h"
#include "scene/subject.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr std::array<Named<std::optional<Axis>>, 4> section_axes{{
    {Axis::plus_x, "X", ""},
    {Axis::plus_y, "Y", ""},
    {Axis::plus_z, "Z", ""},
    {std::nullopt, "Any", "Facing you, and then at any angle"},
}};

/// In the file's coordinates.
Box subject_bounds(const Surroundings& around) {
  const auto is_hidden = [&](Index part) { return around.hides(part); };
  return around.scene.to_file(find_subject(around.scene, around.world.up_axis, is_hidden).bounds);
}

/// Through the middle of the model, taking away the half that the eye is in. A level one goes
/// through the rooms there, since the middle of a house is often a floor.
Section halving(const Surroundings& around, std::span<const Storey> storeys, Point eye, Axis axis) {
  Point centre = subject_bounds(around).centre();
  const Vector along = direction_of(axis);
  const Vector up = around.world.up();
  if (!storeys.empty() && glm::dot(along, up) != 0) {
    const double middle = glm::dot(around.scene.to_local(centre), up);
    const Storey& storey =
        storeys[storey_at(storeys, middle - around.world.from_metres(1), around.world)];
    centre += (storey.floor + around.world.from_metres(1.2) - middle) * up;
  }
  return {centre, glm::dot(around.scene.to_file(eye) - centre, along) >= 0 ? along : -along};
}

/// Round the model, but for a quarter off each side that faces the eye.
Box opening_box(const Surroundings& around, Point eye) {
  const Box bounds = subject_bounds(around);
  Box box = bounds.grown(0.02 * bounds.diagonal());
  for (int axis = 0; axis < 3; ++axis) {
    const double quarter = bounds.size()[axis] / 4;
    if (quarter < 1e-3 * bounds.diagonal()) continue;
    if (around.scene.to_file(eye)[axis] >= bounds.centre()[axis]) {
      box.high[axis] = bounds.high[axis] - quarter;
    } else {
      box.low[axis] = bounds.low[axis] + quarter;
    }
  }
  return box;
}

/// Its normal, as a bearing and an angle above the horizon.
void angle_rows(Section& section, const Surroundings& around, Point focus) {
  glm::vec2 degrees = glm::degrees(bearing_and_pitch(section.normal(), around.world));
  degrees.x = std::fmod(degrees.x + 360, 360.0F);
  ui::label("Bearing");
  bool turns =
      ImGui::SliderFloat("##bearing", &degrees.x, 0, 359, "%.0f°", ImGuiSliderFlags_AlwaysClamp);
  ui::label("Tilt");
  turns |= ImGui::SliderFloat("##tilt", &degrees.y, -90, 90, "%.0f°", ImGuiSliderFlags_AlwaysClamp);
  if (!turns) return;
  const Point2 radians = glm::radians(Point2(degrees));
  section = {section.nearest_to(around.scene.to_file(focus)),
             heading(around.world, radians.x, radians.y)};
}

void section_rows(std::optional<Section>& section, const Surroundings& around,
                  std::span<const Storey> storeys, const View& view, const Lengths& length) {
  bool cutting = section.has_value();
  if (ui::toggle("Section", cutting)) {
    section.reset();
    if (cutting) section = halving(around, storeys, view.position, around.world.up_axis);
  }
  if (!section) return;

  const Vector normal = section->normal();
  bool flipped = normal[longest_axis(normal)] < 0;
  std::optional<Axis> axis = Section(section->point(), glm::abs(normal)).axis();
  if (ui::segments("Axis", section_axes, axis)) {
    section = axis ? halving(around, storeys, view.position, *axis)
                   : Section(subject_bounds(around).centre(), -view.forward());
  } else if (ui::toggle("Flip", flipped)) {
    section = {section->point(), -normal};
  }
  const auto [least, most] = reach_from(*section, around.scene);
  // The slider runs the way of the axis, whichever side is cut away.
  const double sign = section->normal()[longest_axis(section->normal())] < 0 ? -1 : 1;
  const double low = sign > 0 ? least : -most;
  const double high = low + most - least;
  double shift = 0;
  ui::label("Position");
  // The caption has no per cent sign, so the slider shows it as it is.
  if (ImGui::SliderScalar("##position", ImGuiDataType_Double, &shift, &low, &high,
                          length(section->axis() ? section->position() : -low).c_str(),
                          ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat) &&
      std::abs(shift) > 1e-6 * (high - low)) {
    section = {section->point() + sign * shift * section->normal(), section->normal()};
  }
  if (!axis) angle_rows(*section, around, view.focal_point);
}

void xray_row(double& xray) {
  auto percent = static_cast<float>(100 * xray);
  ui::label("X-ray");
  if (ImGui::SliderFloat("##xray", &percent, 0, 100, "%.0f%%", ImGuiSliderFlags_AlwaysClamp)) {
    xray = percent / 100.0;
  }
}

/// A click on a name takes it off the list.
void name_list(const char* title, const char* clear, Names& names) {
  if (names.empty()) return;
  ui::label(title);
  if (ImGui::Button(clear, {-1, 0})) names.clear();
  ImGui::PushID(title);
  int row = 0;
  std::erase_if(names, [&row](const std::string& name) {
    ImGui::PushID(row++);
    const bool clicked = ui::list_row(name);
    ui::tooltip("Click to take off this list: " + name);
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

void inside_section(Settings& settings, Inspector& inspector, const Surroundings& around,
                    std::span<const Storey> storeys, const View& view) {
  CutawaySettings& cutaway = settings.cutaway;
  section_rows(cutaway.section, around, storeys, view, {inspector, around.world});
  if (bool boxed = cutaway.box.has_value(); ui::toggle("Box", boxed)) {
    cutaway.box = boxed ? std::optional(opening_box(around, view.position)) : std::nullopt;
  }
  if (cutaway.is_cut()) ui::toggle("Fill cuts", settings.draw.caps);
  xray_row(cutaway.xray);
  bool measuring = inspector.measuring();
  if (ui::toggle("Measure", measuring)) inspector.set_measuring(measuring);
  unit_row(inspector, around.world);
  if (cutaway.hidden.empty() && cutaway.translucent.empty() && cutaway.isolated.empty()) {
    ui::paragraph("Click an object to hide it, fade it or cut along its face.", theme::muted);
  }
  name_list("Hidden", "Show all", cutaway.hidden);
  name_list("Translucent", "Make all solid", cutaway.translucent);
  name_list("Isolated", "Show the rest", cutaway.isolated);
}

}  // namespace bspwalk
