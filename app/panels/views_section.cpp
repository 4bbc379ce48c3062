#include <fmt/core.h>
#include <imgui.h>

#include "panels/panels.h"
#include "ui/fonts.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// A row with a button at its end that opens the pop-up "menu". Returns whether it was clicked.
bool row_with_menu(const std::string& name, ImU32 color = theme::text) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  const ImVec2 size(ImGui::GetContentRegionAvail().x - em(2.25F), ImGui::GetFrameHeight());
  const bool clicked = ImGui::Selectable("##row", false, 0, size);
  ui::need_glyphs(name);
  const ImVec4 clip(corner.x, corner.y, corner.x + size.x, corner.y + size.y);
  ImGui::GetWindowDrawList()->AddText(nullptr, 0, {corner.x, corner.y + em(0.25F)}, color,
                                      name.c_str(), nullptr, 0, &clip);
  if (ImGui::CalcTextSize(name.c_str()).x > size.x) ui::tooltip(name);
  ImGui::SameLine();
  if (ImGui::Button("…", {-1, 0})) ImGui::OpenPopup("menu");
  return clicked;
}

/// Heads a menu. Returns a new name once it is entered.
std::optional<std::string> rename_field(const std::string& name) {
  std::string typed = name;
  if (ImGui::IsWindowAppearing()) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(em(13));
  const bool entered = ui::text_field(
      "##name", typed, ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll);
  ui::text("Type a name, then Enter", theme::muted);
  ImGui::Separator();
  if (entered) ImGui::CloseCurrentPopup();
  return entered && typed != name ? std::optional(typed) : std::nullopt;
}

/// The chosen step along the list, or 0.
int move_items(std::size_t row, std::size_t count) {
  const bool up = ImGui::MenuItem("Move up", nullptr, false, row > 0);
  const bool down = ImGui::MenuItem("Move down", nullptr, false, row + 1 < count);
  return int{down} - int{up};
}

template <class Item>
void shift(std::vector<Item>& items, std::ptrdiff_t from, int step) {
  const auto [low, high] = std::minmax({from, from + step});
  if (low >= 0 && high < std::ssize(items)) std::swap(items[low], items[high]);
}

template <class Item>
void shift_named(std::vector<Item>& items, const std::string& name, int step) {
  shift(items, find_named(items, name) - items.begin(), step);
}

void view_menu(Presenter& presenter, const std::string& name, std::size_t row, std::size_t count) {
  if (!ImGui::BeginPopup("menu")) return;
  if (const auto new_name = rename_field(name)) {
    presenter.edit([&](ViewBook& book) { book.rename_view(name, *new_name); });
  }
  if (ImGui::MenuItem("Replace with this view")) presenter.update_view(name);
  if (const int step = move_items(row, count)) {
    presenter.edit([&](ViewBook& book) { shift_named(book.views, name, step); });
  }
  if (ImGui::MenuItem("Delete")) presenter.edit([&](ViewBook& book) { book.remove_view(name); });
  ImGui::EndPopup();
}

void view_rows(Presenter& presenter, const ViewBook& book) {
  const std::vector<NamedView> views = book.all_views();
  for (std::size_t row = 0; row < views.size(); ++row) {
    ImGui::PushID(static_cast<int>(row));
    if (row < book.views.size()) {
      if (row_with_menu(views[row].name)) presenter.go_to(views[row]);
      view_menu(presenter, views[row].name, row, book.views.size());
    } else {
      if (ui::list_row(views[row].name, theme::muted)) presenter.go_to(views[row]);
      ui::tooltip("A camera that came with the model");
    }
    ImGui::PopID();
  }
}

void edit_tour(Presenter& presenter, const NamedTour& tour,
               const std::function<void(NamedTour&)>& change) {
  presenter.edit([&](ViewBook& book) { change(*find_named(book.tours, tour.name)); });
}

void stop_menu(Presenter& presenter, const NamedTour& tour, std::size_t row) {
  if (!ImGui::BeginPopup("menu")) return;
  const auto place = static_cast<std::ptrdiff_t>(row);
  if (const int step = move_items(row, tour.stops.size())) {
    edit_tour(presenter, tour, [&](NamedTour& saved) { shift(saved.stops, place, step); });
  }
  if (ImGui::MenuItem("Leave out")) {
    edit_tour(presenter, tour, [&](NamedTour& saved) {
      if (row < saved.stops.size()) saved.stops.erase(saved.stops.begin() + place);
    });
  }
  ImGui::EndPopup();
}

void add_stop_row(Presenter& presenter, const ViewBook& book, const NamedTour& tour) {
  if (!ui::begin_drop_down("Add a stop", "")) return;
  int row = 0;
  for (const NamedView& view : book.all_views()) {
    ImGui::PushID(row++);
    if (ui::list_row(view.name)) {
      edit_tour(presenter, tour, [&](NamedTour& saved) { saved.stops.push_back(view.name); });
      ImGui::CloseCurrentPopup();
    }
    ImGui::PopID();
  }
  ImGui::EndCombo();
}

/// The file is written once, when the slider is let go.
void seconds_row(Presenter& presenter, const NamedTour& tour, const char* name,
                 double TourTiming::*field, float least) {
  const auto seconds = ui::slider_on_release(name, tour.timing.*field, least, 20, "%.1f s");
  if (!seconds) return;
  edit_tour(presenter, tour,
            [&](NamedTour& saved) { saved.timing.*field = std::round(10 * *seconds) / 10.0; });
}

void tour_details(Presenter& presenter, const ViewBook& book, const NamedTour& tour) {
  if (ImGui::Button(presenter.playing(tour.name) ? "Stop###play" : "Play###play", {-1, 0})) {
    presenter.playing(tour.name) ? presenter.hand_over() : presenter.play(tour);
  }
  if (tour.flight) {
    const long seconds = std::lround(tour.flight->log.duration());
    return ui::figure("Flown for", fmt::format("{}:{:02}", seconds / 60, seconds % 60));
  }
  for (std::size_t row = 0; row < tour.stops.size(); ++row) {
    ImGui::PushID(static_cast<int>(row));
    if (row_with_menu(std::to_string(row + 1) + "   " + tour.stops[row], theme::muted)) {
      presenter.play({.stops = {tour.stops[row]}, .timing = {.pause_seconds = 0}});
    }
    stop_menu(presenter, tour, row);
    ImGui::PopID();
  }
  add_stop_row(presenter, book, tour);
  seconds_row(presenter, tour, "Glide", &TourTiming::glide_seconds, 0.5F);
  seconds_row(presenter, tour, "Pause", &TourTiming::pause_seconds, 0);
}

void tour_menu(Presenter& presenter, const std::string& name, std::size_t row, std::size_t count) {
  if (!ImGui::BeginPopup("menu")) return;
  if (const auto new_name = rename_field(name)) {
    if (presenter.edit([&](ViewBook& book) { book.rename_tour(name, *new_name); })) {
      presenter.chosen_tour = *new_name;
    }
  }
  if (const int step = move_items(row, count)) {
    presenter.edit([&](ViewBook& book) { shift_named(book.tours, name, step); });
  }
  if (ImGui::MenuItem("Delete")) {
    presenter.edit([&](ViewBook& book) { book.tours.erase(find_named(book.tours, name)); });
  }
  ImGui::EndPopup();
}

void tour_rows(Presenter& presenter, const ViewBook& book) {
  ImGui::PushID("tours");
  for (std::size_t row = 0; row < book.tours.size(); ++row) {
    const NamedTour& tour = book.tours[row];
    const bool chosen = tour.name == presenter.chosen_tour;
    ImGui::PushID(static_cast<int>(row));
    if (row_with_menu(tour.name, theme::accent)) presenter.chosen_tour = chosen ? "" : tour.name;
    tour_menu(presenter, tour.name, row, book.tours.size());
    if (chosen) tour_details(presenter, book, tour);
    ImGui::PopID();
  }
  ImGui::PopID();
}

}  // namespace

void views_section(Presenter& presenter) {
  const ViewBook book = presenter.book();  // A copy, since the rows edit the presenter's.
  const float width = ImGui::GetContentRegionAvail().x;
  if (ui::segment("Save this view", false, 2, width)) presenter.add_view();
  ui::tooltip("The camera and what is cut, faded or hidden, in " + presenter.file_name());
  ImGui::SameLine(0, em(0.125F));
  ImGui::BeginDisabled(book.views.empty() && book.cameras.empty());
  if (ui::segment("New tour", false, 2, width)) presenter.add_tour();
  ImGui::EndDisabled();
  view_rows(presenter, book);
  tour_rows(presenter, book);
}

}  // namespace bspwalk
