#include "panels/publish_card.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "base/files.h"
#include "base/user_folders.h"
#include "core/messages.h"
#include "ui/widgets.h"

namespace bspwalk {

bool PublishCard::lay_out(const Model& model, const Cutaway& cutaway,
                          const std::function<publishing::Brief()>& on_show, Notices& notices) {
  if (source_ != model.source) {
    source_ = model.source;
    title_ = publishing::usual_title(model);
    const std::string_view recipe = recipe_of(source_).value_or(title_);
    path_ = std::string(recipe) + ".html";
  }
  try {
    publishing::check_can_publish();
    if (job_ && !job_->is_under_way()) {
      notices.tell(job_->take());
      return false;
    }
  } catch (const std::exception& error) {
    report(notices.error = error.what());
    return false;
  }
  ui::begin_card("publish", ui::on_screen(0.5F, 0.5F), {0.5F, 0.5F}, em(24));
  ui::heading("Publish a web page");
  if (job_) {
    ui::text(job_->progress().stage(), theme::muted);
    ImGui::ProgressBar(job_->progress().fraction(), {-1, em(0.375F)}, "");
  } else {
    if (choices(cutaway)) start(on_show());
    ImGui::SameLine();
  }
  const bool is_cancelled = ImGui::Button("Cancel");
  ImGui::End();
  return !is_cancelled;
}

/// Returns whether to publish.
bool PublishCard::choices(const Cutaway& cutaway) {
  ui::paragraph(
      "One file for any browser, with no server. It opens on this view, and has the saved views "
      "and tours.",
      theme::muted);
  const bool hides = std::ranges::count(cutaway.parts, Presence::hidden) > 0;
  if (hides) ui::paragraph("What is hidden is left out of the file.", theme::muted);
  if (!cutaway.cuts.empty()) ui::paragraph("What is cut away stays in the file.", theme::attention);
  ui::label("Title");
  ui::text_field("##title", title_);
  ui::label("File");
  const bool is_entered = ui::text_field("##path", path_, ImGuiInputTextFlags_EnterReturnsTrue);
  const bool is_known = extension_of(path_) == ".html" || extension_of(path_) == ".htm";
  if (!is_known) ui::paragraph("A name that ends in .html", theme::attention);
  std::error_code ignored;
  const bool exists = std::filesystem::exists(with_home_expanded(path_), ignored);
  ImGui::BeginDisabled(!is_known);
  const bool is_pressed = ui::primary_button(exists ? "Replace" : "Publish");
  ImGui::EndDisabled();
  return is_known && (is_pressed || (is_entered && !exists));
}

void PublishCard::start(publishing::Brief brief) {
  brief.title = title_;
  job_.emplace([brief = std::move(brief), path = with_home_expanded(path_)](Progress& progress) {
    const std::string page = publishing::make_page(brief, progress);
    progress.throw_if_cancelled();
    write_file(path, page);
    std::error_code ignored;
    return fmt::format("Published {} ({:.1f} MB)",
                       std::filesystem::absolute(path, ignored).string(),
                       static_cast<double>(page.size()) / 1e6);
  });
}

}  // namespace bspwalk
