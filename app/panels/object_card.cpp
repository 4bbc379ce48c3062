#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// The name and the value each have half the width, and wrap in it.
void property_row(const std::string& name, const std::string& value) {
  const float half = ImGui::GetContentRegionAvail().x / 2;
  const float left = ImGui::GetCursorPosX();
  ImGui::PushTextWrapPos(left + half - em(0.5F));
  ui::text(name, theme::muted);
  ImGui::PopTextWrapPos();
  ImGui::SameLine(left + half);
  ui::paragraph(value);
}

void element_properties(const Scene& scene, const Part& part, float kept_free) {
  const BuildingElement& element = scene.building.elements[part.element];
  const Group& kind = scene.groups[part.group];
  const float room =
      std::max(ui::on_screen(1, 1).y - ImGui::GetCursorScreenPos().y - kept_free, em(7));
  ImGui::Separator();
  // Its height is known from the frame before.
  float& needed = *ImGui::GetStateStorage()->GetFloatRef(ImGui::GetID("height"), room);
  ImGui::BeginChild("properties", {0, std::min(needed, room)});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, em(0.1875F)});
  property_row("Class", kind.name);
  if (element.storey != no_index) property_row("Storey", scene.groups[kind.parent].name);
  property_row("GlobalId", element.id);
  for (const PropertySet& set : scene.building.properties_of(element)) {
    ImGui::Dummy({0, em(0.25F)});
    ui::paragraph(set.name, theme::accent);
    for (const auto& [name, value] : set.properties) property_row(name, value);
  }
  ImGui::PopStyleVar();
  needed = ImGui::GetCursorPosY();
  ImGui::EndChild();
}

/// Returns whether the object was hidden.
bool presence_buttons(const std::string& name, const std::string& material,
                      CutawaySettings& cutaway) {
  const bool translucent =
      cutaway.translucent.contains(name) || cutaway.translucent.contains(material);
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
  return hides;
}

}  // namespace

void object_card(Inspector& inspector, const Surroundings& around, CutawaySettings& cutaway,
                 Notices& notices, bool is_over_plan) {
  const Scene& scene = around.scene;
  const Pick pick = *inspector.picked;
  const Index part = scene.mesh.polygons[pick.polygon].part;
  const std::string name = name_of_part(scene, part);
  const std::string& material = scene.materials[scene.parts[part].material].name;

  begin_inspector_card("object");
  ui::heading(name);
  ui::paragraph(material.empty() ? "Its material has no name" : "Material: " + material,
                theme::muted);
  ImGui::Spacing();
  if (presence_buttons(name, material, cutaway)) {
    inspector.picked.reset();
    notices.tell("Hidden. See inside, in the panel, brings it back");
  }
  if (!pick.is_cap &&
      ui::button("Cut along this face", true, "Take away all that is before it", -1)) {
    cutaway.section = section_along(pick, scene, around.tree);
    inspector.picked.reset();
    notices.tell("Cut. See inside, in the panel, moves the cut or ends it");
  }
  if (scene.parts[part].element != no_index)
    element_properties(scene, scene.parts[part], em(is_over_plan ? 20.5F : 4));
  ImGui::End();
}

}  // namespace bspwalk
