#include "teach/diagrams/plan.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "bsp2d/walls.h"
#include "scene/generated/stage.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

ImDrawList& pen() {
  return *ImGui::GetWindowDrawList();
}

}  // namespace

ImU32 color_of(const Segment& wall, WallColors colors) {
  const glm::ivec3 color =
      (colors == WallColors::muted ? Stage::muted_srgb_of : Stage::srgb_of)(wall.color());
  return IM_COL32(color.r, color.g, color.b, 255);
}

Sheet Sheet::place(double below, WallColors colors) {
  const Point2 room = from_imgui(ImGui::GetContentRegionAvail());
  const double side = std::floor(std::max<double>(std::min(room.x, room.y - below), em(2)));
  const Sheet sheet{cursor_place() + Point2(std::floor((room.x - side) / 2), 0), side, colors};
  ImGui::SetCursorScreenPos(to_imgui(sheet.corner));
  ImGui::InvisibleButton("sheet", to_imgui(Point2(side)));
  return sheet;
}

void Sheet::begin() const {
  pen().AddRectFilled(to_imgui(corner), to_imgui(corner + side), ink::paper);
  pen().PushClipRect(to_imgui(corner), to_imgui(corner + side), true);
  for (int line = 1; line < static_cast<int>(Sketch::side); ++line) {
    const ImU32 color = faded(theme::text, 0.045F);
    pen().AddLine((*this)({line, 0}), (*this)({line, Sketch::side}), color, em(0.0625F));
    pen().AddLine((*this)({0, line}), (*this)({Sketch::side, line}), color, em(0.0625F));
  }
}

void Sheet::end() const {
  pen().PopClipRect();
  pen().AddRect(to_imgui(corner), to_imgui(corner + side), theme::raised, 0, 0, em(0.0625F));
}

void Sheet::fill(Outline outline, ImU32 color) const {
  for (Point2& place : outline) place = to_screen(place);
  fill_convex(pen(), outline, color);
}

void Sheet::stroke(const Segment& line, ImU32 color, float width) const {
  pen().AddLine((*this)(line.from), (*this)(line.to), color, width);
  for (const Point2 place : {line.from, line.to}) {
    pen().AddCircleFilled(to_imgui(to_screen(place) + 0.5), width / 2, color);
  }
}

void Sheet::dashes(const Segment& line, ImU32 color) const {
  const double length = glm::distance(line.from, line.to);
  const double period = metres(em(0.625F));
  const auto at = [&](double along) {
    return (*this)(glm::mix(line.from, line.to, std::min(along / length, 1.0)));
  };
  for (int dash = 0; dash * period < length; ++dash) {
    pen().AddLine(at(dash * period), at((dash + 0.6) * period), faded(color, 0.9F), em(0.1F));
  }
}

void Sheet::wall(const Segment& piece) const {
  stroke(piece, color_of(piece, colors), em(0.3F));
  const double size = metres(em(0.6F));
  if (glm::distance(piece.from, piece.to) < 1.6 * size) return;
  const Point2 middle = piece.middle();
  const Point2 along = 0.42 * size * glm::normalize(piece.to - piece.from);
  pen().AddTriangleFilled((*this)(middle - along), (*this)(middle + along),
                          (*this)(middle + 1.25 * size * piece.front()), color_of(piece, colors));
}

void Sheet::tick(const Segment& wall, Point2 place, ImU32 color) const {
  const Point2 across = metres(em(0.4F)) * wall.front();
  pen().AddLine((*this)(place - across), (*this)(place + across), color, em(0.16F));
}

void Sheet::eye(const Standpoint& eye, double half_angle, ImU32 color, bool is_pointed) const {
  const auto ahead = static_cast<float>(glm::radians(eye.bearing - 90));
  const auto half = static_cast<float>(half_angle);
  const ImVec2 centre = (*this)(eye.position);
  pen().PathLineTo(centre);
  pen().PathArcTo(centre, em(2.25F), ahead - half, ahead + half, 20);
  pen().PathFillConvex(faded(color, 0.25F));
  const ImVec2 pupil = (*this)(eye.position + metres(em(0.17F)) * eye.forward());
  pen().AddCircleFilled(centre, em(is_pointed ? 0.7F : 0.6F), color);
  pen().AddCircleFilled(pupil, em(0.28F), ink::paper);
}

std::vector<TreeItem> tree_items(const Tessellation& tessellation, WallColors colors) {
  std::vector<TreeItem> items;
  for (const Tessellation::Extension& extension : tessellation.extensions()) {
    const std::string& label = tessellation.pieces()[extension.piece].label;
    items.push_back({.node = count_of(items),
                     .parent = extension.parent,
                     .on_right = extension.is_front,
                     .badge = {extension.piece_count > 1 ? label + "+" : label,
                               color_of(extension.segment, colors)}});
  }
  return items;
}

void plan_tree_heading() {
  ui::heading("The tree");
  ImGui::SameLine(0, em(0.75F));
  constexpr const char* sides = "Left: behind  ·  Right: in front";
  const bool has_room = ImGui::CalcTextSize(sides).x <= ImGui::GetContentRegionAvail().x;
  ui::text(has_room ? sides : "Left: behind", theme::muted);
}

View view_from(const Standpoint& eye, const Scene& walls) {
  return {at_eye_level(walls, eye.position), at_eye_level(walls, eye.position + eye.forward())};
}

// The sheet is as large as the height allows, short of squeezing the picture and the tree.
PlanPanes plan_panes(Rect area) {
  const double gap = std::round(em(0.625F));
  const Point2 screen = area.high;
  const double top = area.low.y + gap;
  const double height = std::max<double>(screen.y - top - gap, em(8));
  const double side = std::round(std::min<double>(em(16), 0.28 * screen.x));
  const double rest = std::max<double>(screen.x - side - 4 * gap, em(8));
  const double sheet =
      std::round(std::min(std::max<double>(height - em(5.25F), em(21)), 0.58 * rest));
  const double right = side + sheet + 3 * gap;
  const double picture = std::round(0.42 * height);
  const double bottom = top + height;
  const double end = right + rest - sheet;
  return {{{gap, top}, {gap + side, bottom}},
          {{side + 2 * gap, top}, {right - gap, bottom}},
          {{right, top}, {end, top + picture}},
          {{right, top + picture + gap}, {end, bottom}}};
}

void begin_picture_pane(const char* id, const std::string& title, Rect frame, bool is_empty) {
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::PushStyleColor(ImGuiCol_WindowBg, is_empty ? ink::paper : IM_COL32_BLACK_TRANS);
  ui::begin_pane(id, frame, ImGuiWindowFlags_NoScrollbar);
  ImGui::PopStyleColor();
  ImGui::PopStyleVar();
  ImGui::InvisibleButton("picture", to_imgui(frame.size()));
  const Point2 tab = Badge{title}.size() + Point2(em(0.75F), em(0.25F));
  pen().AddRectFilled(to_imgui(frame.low), to_imgui(frame.low + tab), theme::surface, em(0.375F),
                      ImDrawFlags_RoundCornersBottomRight);
  centred_text(frame.low + tab / 2.0, title, theme::text);
}

}  // namespace bspwalk
