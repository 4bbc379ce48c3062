#include "panels/panels.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

void key_row(std::string_view keys, const char* action, float key_width = em(7.5F)) {
  const float left = ImGui::GetCursorPosX();
  ui::text(keys, theme::accent);
  ImGui::SameLine();
  ImGui::SetCursorPosX(left + key_width);
  ui::text(action);
}

std::string pair_of(const char* key, const char* other) {
  return ui::keys(key) + " and " + ui::keys(other);
}

void motion_keys() {
  ui::heading("Getting about");
  key_row(ui::keys("W A S D") + ", arrows", "Move");
  key_row(pair_of("E", "Q"), "Up, down");
  key_row("Shift, Alt", "Faster, slower");
  key_row("Drag", "Orbit, or look around");
  key_row("Middle drag", "Slide the picture");
  key_row("Ctrl+drag", "The same");
  key_row("Wheel", "Zoom, or set the speed");
  key_row("Click", "Name or hide an object");
  key_row("Double-click", "Centre on a point, or walk there");
  key_row("Hold " + ui::keys("F"), "Walk through a door");
  ImGui::Dummy({0, em(0.5F)});
  ui::heading("In class");
  key_row("Page Down, Up", "On or back in a lesson");
  key_row(ui::keys(",.") == ",." ? "Comma, full stop" : pair_of(",", "."), "Step a teaching tool");
  key_row(pair_of("N", "U"), "Step over, step out; Shift for back");
  key_row(ui::keys("K"), "Play or pause it");
  ImGui::Dummy({0, em(0.5F)});
  ui::text("Drop a model on the window to open it.", theme::muted);
}

void flight_keys(std::span<const Shortcut> shortcuts) {
  ui::heading("Flying");
  key_row(pair_of("W", "S"), "Nose down, nose up");
  key_row(pair_of("A", "D"), "Bank, which turns");
  key_row("Arrows, drag", "The same");
  key_row(pair_of("Q", "E"), "Rudder");
  key_row("Shift, Alt, wheel", "Throttle");
  key_row("Space", "Brakes");
  key_row("Right drag", "Look round");
  key_row("Enter", "Start again in the air");
  for (const auto& [label, key_name, is_for_flight] : shortcuts) {
    if (is_for_flight) key_row(key_name, label);
  }
  ImGui::Dummy({0, em(0.5F)});
  ui::text("The flight waits while this is open.", theme::muted);
}

}  // namespace

bool help_card(std::span<const Shortcut> shortcuts, bool in_flight) {
  ui::begin_card("help", ui::on_screen(0.5F, 0.5F), {0.5F, 0.5F}, 0);
  ImGui::BeginGroup();
  in_flight ? flight_keys(shortcuts) : motion_keys();
  ImGui::EndGroup();
  ImGui::SameLine(0, em(2));
  ImGui::BeginGroup();
  ui::heading("Shortcuts");
  for (const auto& [label, key_name, is_for_flight] : shortcuts) {
    if (!is_for_flight) key_row(key_name, label, em(3.75F));
  }
  ImGui::EndGroup();
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() - ImGui::GetFrameHeightWithSpacing());
  const bool closed = ui::primary_button("Close");
  ImGui::End();
  return closed;
}

}  // namespace bspwalk
