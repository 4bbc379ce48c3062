#include "panels/file_picker.h"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>
#include <utility>

#include "base/files.h"
#include "base/user_folders.h"
#include "bsp2d/sketch_file.h"
#include "import/import.h"
#include "saved/saved_model.h"
#include "ui/imgui_input.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

/// The open model's folder, or else the working folder.
fs::path starting_folder(const Model* open) {
  std::error_code error;
  const bool from_file = open && fs::is_regular_file(open->source, error);
  return from_file ? fs::absolute(open->source, error).parent_path() : ".";
}

}  // namespace

void FilePicker::enter(const fs::path& folder) {
  std::error_code error;
  const fs::path resolved = fs::canonical(folder, error);
  folder_ = error ? folder : resolved;
  entries_.clear();
  std::vector<std::string> extensions = importable_extensions();
  extensions.emplace_back(sketch_extension);
  extensions.emplace_back(saved_extension);
  if (adding_) extensions.insert(extensions.end(), {".jpg", ".jpeg", ".webp"});  // To drape.
  for (fs::directory_iterator item(folder_, error), end; !error && item != end;
       item.increment(error)) {
    const std::string name = item->path().filename().string();
    std::error_code ignored;
    const bool is_file = !item->is_directory(ignored);
    const bool wanted = !is_file || std::ranges::count(extensions, extension_of(name)) > 0;
    if (all_files_ || (wanted && !name.starts_with('.'))) {
      entries_.push_back({is_file, name});
    }
  }
  std::ranges::sort(entries_, {}, [](const Entry& entry) {
    return std::pair(entry.is_file, ascii_lower_case(entry.name));
  });
  if (folder_.has_relative_path()) entries_.insert(entries_.begin(), {.name = ".."});
  problem_ = error ? error.message() : "";
  typed_.clear();
  just_entered_ = true;
}

void FilePicker::choose(const fs::path& path) {
  std::error_code ignored;
  if (fs::is_directory(path, ignored)) {
    enter(path);
  } else {
    choice_ = {path.string(), adding_};
  }
}

void FilePicker::listing() {
  std::optional<fs::path> chosen;
  ImGui::BeginChild("entries", {0, -2 * ImGui::GetFrameHeightWithSpacing()}, true);
  if (just_entered_) ImGui::SetScrollY(0);
  ImGuiListClipper clipper;
  clipper.Begin(static_cast<int>(entries_.size()));
  while (clipper.Step()) {
    for (int row = clipper.DisplayStart; row < clipper.DisplayEnd; ++row) {
      const Entry& entry = entries_[row];
      ImGui::PushID(row);
      if (entry.is_file ? ui::list_row(entry.name)
                        : ui::list_row(entry.name + "/", theme::accent)) {
        chosen = folder_ / entry.name;
      }
      ImGui::PopID();
    }
  }
  if (!problem_.empty()) ui::paragraph(problem_, theme::attention);
  if (problem_.empty() && (entries_.empty() || !entries_.back().is_file)) {
    ui::paragraph("There are no models in this folder.", theme::muted);
  }
  ImGui::EndChild();
  // The second half of a double-click would land on whatever the new folder has in that place.
  if (ImGui::IsMouseClicked(0)) second_click_ = ImGui::IsMouseDoubleClicked(0);
  if (chosen && !second_click_) choose(*chosen);
}

bool FilePicker::contents(bool may_add) {
  ui::heading("Open a model");
  ui::paragraph(folder_.string(), theme::muted);
  listing();

  if (std::exchange(just_entered_, false)) ImGui::SetKeyboardFocusHere();
  ImGui::SetNextItemWidth(-1);
  bool confirmed = ui::text_field("##path", typed_, ImGuiInputTextFlags_EnterReturnsTrue,
                                  "Type a name or a path");
  confirmed |= ui::primary_button("Open");
  ImGui::SameLine();
  const bool cancelled = ImGui::Button("Cancel", {em(5), 0}) || ui::is_pressed(GLFW_KEY_ESCAPE);
  ImGui::SameLine(0, em(1.5F));
  if (ImGui::Checkbox("Show all files", &all_files_)) enter(folder_);
  if (may_add) {
    ImGui::SameLine(0, em(1));
    if (ImGui::Checkbox("Add to the open model", &adding_)) {
      const std::string typed = typed_;
      enter(folder_);
      typed_ = typed;
    }
  }
  if (confirmed) choose(folder_ / with_home_expanded(typed_));
  return cancelled;
}

std::optional<FilePicker::Choice> FilePicker::lay_out(bool& shown, const Model* open) {
  constexpr const char* id = "file picker";
  if (!shown) return std::nullopt;
  if (!ImGui::IsPopupOpen(id)) {
    adding_ = false;
    enter(folder_.empty() ? starting_folder(open) : folder_);
    ImGui::OpenPopup(id);
  }
  const ImVec2 most = ui::on_screen(0.95F, 0.9F);
  ImGui::SetNextWindowPos(ui::on_screen(0.5F, 0.5F), ImGuiCond_Always, {0.5F, 0.5F});
  ImGui::SetNextWindowSize({std::min(em(34), most.x), std::min(em(29), most.y)});
  if (!ImGui::BeginPopupModal(id, nullptr,
                              ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove)) {
    return std::nullopt;
  }
  shown = !contents(open && is_imported(open->source)) && !choice_;
  if (!shown) ImGui::CloseCurrentPopup();
  ImGui::EndPopup();
  return std::exchange(choice_, std::nullopt);
}

}  // namespace bspwalk
