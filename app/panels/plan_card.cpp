#include "panels/plan_card.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <utility>

#include "camera/motion.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr std::size_t most_buttons = 6;

void draw_eye(Point2 place, const View& view, const World& world) {
  const Vector right = right_of(view.forward(), world);
  const double facing = std::atan2(-glm::dot(right, world.east()), glm::dot(right, world.south()));
  const ImVec2 screen = ImGui::GetIO().DisplaySize;
  const double half = std::atan(std::tan(glm::radians(view.view_angle) / 2) * screen.x / screen.y);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const ImVec2 centre = to_imgui(place);
  list.PathLineTo(centre);
  list.PathArcTo(centre, em(2.25F), static_cast<float>(facing - half),
                 static_cast<float>(facing + half), 16);
  list.PathFillConvex(faded(theme::attention, 0.355F));
  list.AddCircleFilled(centre, em(0.34F), theme::surface);
  list.AddCircleFilled(centre, em(0.25F), theme::attention);
}

void draw_north(Point2 centre, Vector north, const World& world) {
  const Point2 along =
      double{em(0.6F)} * Point2(glm::dot(north, world.east()), glm::dot(north, world.south()));
  const Point2 aside = 0.5 * Point2(-along.y, along.x);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(to_imgui(centre), em(0.8F), theme::surface);
  for (const double side : {1.0, -1.0}) {
    list.AddTriangleFilled(to_imgui(centre + along), to_imgui(centre - 0.3 * along),
                           to_imgui(centre - 0.75 * along + side * aside),
                           side > 0 ? theme::text : theme::muted);
  }
}

}  // namespace

std::optional<Point> PlanCard::lay_out(const FloorPlans& plans, const Surroundings& around,
                                       const View& view, Navigation navigation, Vector north,
                                       std::optional<std::size_t>& dolls_house) {
  const std::vector<Storey>& storeys = plans.storeys();
  const World& world = around.world;
  const double feet = glm::dot(view.position, world.up()) - world.from_metres(around.eye_height);
  const std::size_t here = dolls_house.value_or(
      navigation == Navigation::orbit ? storey_ : storey_at(storeys, feet, world));
  if (std::exchange(eye_storey_, here) != here) storey_ = here;
  storey_ = std::min(storey_, storeys.size() - 1);

  ui::begin_corner_card("plan", {1, 1}, em(16),
                        ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoScrollbar);
  if (std::exchange(plan_, plans.plan(storey_)) != plans.plan(storey_)) image_.upload(plan_->image);
  const Point2 corner = cursor_place();
  const auto clicked = show_plan(here == storey_ ? &view : nullptr, navigation == Navigation::walk);
  draw_north(corner + double{em(0.5F)}, north, world);
  choose_storey(storeys.size(), dolls_house);
  ImGui::End();
  return clicked;
}

void PlanCard::choose_storey(std::size_t count, std::optional<std::size_t>& dolls_house) {
  const std::size_t before = storey_;
  if (count > most_buttons) {
    int number = static_cast<int>(storey_) + 1;
    ui::label("Storey");
    ImGui::SliderInt("##storey", &number, 1, static_cast<int>(count), "%d",
                     ImGuiSliderFlags_AlwaysClamp);
    storey_ = number - 1;
  } else if (count > 1) {
    ui::label("Storey");
    const float width = ImGui::GetContentRegionAvail().x;
    for (std::size_t i = 0; i < count; ++i) {
      if (i > 0) ImGui::SameLine(0, em(0.125F));
      if (ui::segment(std::to_string(i + 1).c_str(), i == before, count, width)) storey_ = i;
    }
  }
  const bool lifted = dolls_house.has_value();
  if (ui::segment("Doll's house", lifted, 1, ImGui::GetContentRegionAvail().x)) {
    dolls_house = lifted ? std::nullopt : std::optional(storey_);
  } else if (lifted && storey_ != before) {
    dolls_house = storey_;
  }
  ui::tooltip("Lift off all that is above this storey");
}

std::optional<Point> PlanCard::show_plan(const View* eye, bool is_walking) {
  const Point2 pixels = plan_->image.size;
  const double width = ImGui::GetContentRegionAvail().x;
  const double scale = std::min(width / pixels.x, em(13) / pixels.y);
  const Point2 size = scale * pixels;
  ImGui::SetCursorPosX(ImGui::GetCursorPosX() + static_cast<float>(width - size.x) / 2);
  const Point2 corner = cursor_place();
  const bool clicked = ImGui::InvisibleButton("##plan", to_imgui(glm::max(size, 1.0)));
  if (!is_walking) ui::tooltip("Click to stand there");
  ImGui::GetWindowDrawList()->AddImage(image_.id(), to_imgui(corner), to_imgui(corner + size));
  if (eye) {
    const Point2 place = glm::clamp(plan_->to_pixels(eye->position), Point2(0), pixels);
    draw_eye(corner + scale * place, *eye, plan_->world);
  }
  if (!clicked) return std::nullopt;
  return plan_->floor_at((pointer_place() - corner) / scale);
}

}  // namespace bspwalk
