#include <fmt/format.h>

#include "catalogue.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"
#include "viewer/commands.h"
#include "viewer/layout.h"

namespace bspwalk {
namespace {

void command_menu(const char* menu, App& app) {
  if (!ImGui::BeginMenu(menu)) return;
  for (const Command& command : commands()) {
    if (std::string_view(command.menu) == menu &&
        ImGui::MenuItem(command.label, command.printed_key().c_str(), false,
                        command.available(app))) {
      command.run(app);
    }
  }
  ImGui::EndMenu();
}

void cache_item(App& app) {
  if (!ImGui::BeginMenu("File")) return;
  ImGui::Separator();
  const bool is_on = app.session.loader().cache.has_value();
  if (ImGui::MenuItem("Keep slow builds", nullptr, is_on)) app.prefer_cache(!is_on);
  ui::tooltip("So that a large model opens quickly the next time");
  ImGui::EndMenu();
}

void recent_menu(App& app) {
  if (!ImGui::BeginMenu("Recent", !app.preferences_file.stored().recent_files.empty())) return;
  int row = 0;
  for (const std::string& path : app.preferences_file.stored().recent_files) {
    ImGui::PushID(row++);
    if (ImGui::Selectable("##file")) app.session.open(path);
    ui::tooltip(path);
    ImGui::SameLine(0, 0);
    ui::text(title_of(path));
    ImGui::PopID();
  }
  ImGui::EndMenu();
}

void scenes_menu(App& app) {
  if (!ImGui::BeginMenu("Scenes")) return;
  for (const GeneratedScene& scene : generated_scenes()) {
    if (ImGui::MenuItem(scene.title)) app.session.open(std::string(generated_prefix) + scene.name);
  }
  ImGui::EndMenu();
}

std::string hint_for(Navigation navigation) {
  const KeyLayout layout = KeyLayout::current();
  const auto with_keys = [&](const char* hint, char last) {
    return fmt::format(fmt::runtime(hint), layout.names_of("W A S D"), layout.name_of(last));
  };
  switch (navigation) {
    case Navigation::orbit:
      return with_keys("Drag to orbit  ·  Wheel to zoom  ·  {1} for help", 'H');
    case Navigation::walk:
      return with_keys("Drag to look  ·  {} to walk  ·  Hold {} to pass a door", 'F');
    case Navigation::fly:
      return with_keys("{} to steer  ·  Wheel for throttle  ·  {} for views", 'G');
    default:
      return with_keys("Drag to look  ·  {} to move  ·  {} for help", 'H');
  }
}

/// The ways of getting about, at the right end of the bar, and how to begin if there is room.
void navigation_switch(App& app) {
  const float width = em(12);
  const float start = ImGui::GetWindowWidth() - width - em(0.625F);
  const std::string hint = hint_for(app.session.navigation());
  const float hint_start = start - ImGui::CalcTextSize(hint.c_str()).x - em(1.25F);
  if (start < ImGui::GetCursorPosX()) return;
  if (hint_start >= ImGui::GetCursorPosX()) {
    ImGui::SetCursorPosX(hint_start);
    ui::text(hint, theme::muted);
  }
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, em(0.1875F)});
  float left = start;
  for (const Named<Navigation>& mode : navigations) {
    ImGui::SameLine();
    ImGui::SetCursorPos({left, em(0.25F)});
    const bool is_chosen = mode.value == app.session.navigation();
    if (ui::segment(mode.name, is_chosen, navigations.size(), width) && !is_chosen) {
      app.shown.welcome = false;
      app.session.navigate(mode.value);
    }
    ui::tooltip(mode.help);
    left += ImGui::GetItemRectSize().x + em(0.125F);
  }
  ImGui::PopStyleVar();
}

}  // namespace

void menu_bar(App& app) {
  ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {em(0.5F), em(0.4375F)});
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {em(0.875F), em(0.5F)});
  if (ImGui::BeginMainMenuBar()) {
    ImGui::PushFont(theme::heading_font());
    ui::text("bspwalk", theme::accent);
    ImGui::PopFont();
    command_menu("File", app);
    cache_item(app);
    recent_menu(app);
    scenes_menu(app);
    for (const char* menu : {"Painting", "View"}) command_menu(menu, app);
    if (app.session.flight_at_hand()) command_menu("Flight", app);
    if (ImGui::BeginMenu("Teach")) {
      teach_menu(app.classroom, app.session.has_model());
      ImGui::EndMenu();
    }
    // A menu that is begun again is added to.
    for (const char* menu : {"Teach", "Help"}) command_menu(menu, app);
    if (app.session.has_model()) navigation_switch(app);
    ImGui::EndMainMenuBar();
  }
  ImGui::PopStyleVar(2);
}

}  // namespace bspwalk
