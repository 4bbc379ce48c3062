#include "teach/diagrams/badge.h"

#include <algorithm>
#include <vector>

namespace bspwalk {
namespace {

Point2 size_of(std::string_view words) {
  return from_imgui(ImGui::CalcTextSize(words.data(), words.data() + words.size()));
}

bool is_light(ImU32 color) {
  const ImVec4 parts = ImGui::ColorConvertU32ToFloat4(color);
  return 0.3F * parts.x + 0.59F * parts.y + 0.11F * parts.z > 0.51F;
}

}  // namespace

Point2 Badge::size() const {
  if (shape == Shape::triangle || shape == Shape::dot) return Point2(em(0.75F));
  return glm::max(Point2(em(1.375F)), Point2(size_of(label).x + em(0.5F), 0));
}

void Badge::draw(Point2 centre, double scale) const {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const Point2 half = scale * size() / 2.0;
  if (shape == Shape::triangle) {
    return list.AddTriangleFilled(to_imgui(centre - Point2(0, half.y)), to_imgui(centre + half),
                                  to_imgui(centre + Point2(-half.x, half.y)), fill);
  }
  const float rounding = em(shape == Shape::square ? 0.1875F : 1);
  if (rim != 0) {
    const double width = em(0.125F);
    list.AddRectFilled(to_imgui(centre - half - width), to_imgui(centre + half + width), rim,
                       rounding);
  }
  list.AddRectFilled(to_imgui(centre - half), to_imgui(centre + half), fill, rounding);
  const ImU32 color = is_light(fill) ? ink::dark : (is_faint ? theme::muted : theme::text);
  list.AddText(theme::heading_font(), em(static_cast<float>(scale)),
               to_imgui(glm::round(centre - scale * size_of(label) / 2.0)), color, label.c_str());
}

void centred_text(Point2 centre, std::string_view words, ImU32 color) {
  ImGui::GetWindowDrawList()->AddText(to_imgui(glm::round(centre - size_of(words) / 2.0)), color,
                                      words.data(), words.data() + words.size());
}

void badge_row(const char* title, std::span<const Badge> badges, float most_height) {
  const Point2 title_size(size_of(title).x, badge_row_height());
  centred_text(cursor_place() + title_size / 2.0, title, theme::muted);
  ImGui::Dummy(to_imgui(title_size));
  ImGui::SameLine();
  const double room = ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ScrollbarSize;
  const double gap = em(0.125F);
  double needed = gap;
  for (const Badge& badge : badges) needed += badge.size().x + gap;
  const double scale = std::clamp(room / needed, Badge::least_scale, 1.0);
  const bool wraps = room / needed < Badge::least_scale;
  const double line = wraps ? badge_row_height() / 2 : badge_row_height();
  std::vector<Point2> places;
  Point2 next(0, line / 2);
  for (const Badge& badge : badges) {
    const double width = scale * badge.size().x;
    if (wraps && next.x + width > room) next = {0, next.y + line};
    places.push_back(next + Point2(width / 2, 0));
    next.x += width + scale * gap;
  }
  const auto height = static_cast<float>(next.y + line / 2);
  ImGui::BeginChild(title, {0, std::max(std::min(height, most_height), badge_row_height())});
  for (std::size_t i = 0; i < badges.size(); ++i) badges[i].draw(cursor_place() + places[i], scale);
  ImGui::Dummy({1, height - 1});
  ImGui::EndChild();
}

}  // namespace bspwalk
