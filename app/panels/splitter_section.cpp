#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

void choose_splitter(std::string& chosen) {
  static const auto choices = [] {
    std::vector<Named<std::string>> rows;
    for (const Splitter& row : splitters()) rows.push_back({row.name, row.name, row.help});
    return rows;
  }();
  ui::drop_down("Splitter", choices, chosen);
}

/// Ctrl+click types a value.
template <class Number>
void slider(const char* name, Number& value, int least, int most, const char* explanation) {
  ui::label(name);
  ImGui::PushID(name);
  auto whole = static_cast<int>(value);
  if (ImGui::SliderInt("", &whole, least, most, "%d",
                       ImGuiSliderFlags_Logarithmic | ImGuiSliderFlags_AlwaysClamp)) {
    value = static_cast<Number>(whole);
  }
  ImGui::PopID();
  ui::tooltip(explanation);
}

void choose_parameters(BuildOptions& build) {
  const unsigned reads = splitter_named(build.splitter).reads;
  if (reads & Splitter::candidates) {
    slider("Candidates", build.candidates, 1, BuildOptions::most_candidates,
           "The planes tried at each node");
  }
  if (reads & Splitter::conflict_weight) {
    slider("Weight", build.conflict_weight, 0, BuildOptions::most_weight,
           "How many eliminated conflicts make up for one split");
  }
  if (reads & Splitter::split_weight) {
    slider("Weight S", build.split_weight, 0, BuildOptions::most_weight,
           "How much imbalance is as bad as one split");
  }
  if (reads & Splitter::seed) {
    const std::uint64_t step = 1;
    ui::label("Seed");
    ImGui::InputScalar("##seed", ImGuiDataType_U64, &build.seed, &step);
  }
}

}  // namespace

bool splitter_section(BuildOptions& build) {
  choose_splitter(build.splitter);
  choose_parameters(build);
  return ImGui::Button("Compare all splitters", {-1, 0});
}

}  // namespace bspwalk
