#include "panels/moving_map.h"

#include <fmt/core.h>

#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// From the scene to the card. The aircraft is in the middle, and north is up.
struct Chart {
  Point aircraft;
  World world;
  Point2 middle;
  double half_side;
  double scale;

  Point2 on_plan(Vector way) const {
    return {glm::dot(way, world.east()), glm::dot(way, world.south())};
  }
  Point2 place_of(Point point) const { return middle + scale * on_plan(point - aircraft); }
};

/// An arrowhead with a dark rim. `way` is of any length.
void draw_dart(Point2 at, Point2 way, ImU32 color) {
  way = glm::length(way) > 0 ? glm::normalize(way) : Point2(0, -1);
  for (const auto& [size, ink] : {std::pair(em(0.8F), theme::surface), {em(0.55F), color}}) {
    const Point2 along = double{size} * way;
    for (const double side : {0.7, -0.7}) {
      const Point2 tip = at - 0.8 * along + side * Point2(-along.y, along.x);
      fill_convex(*ImGui::GetWindowDrawList(), std::array{at + along, at - 0.4 * along, tip}, ink);
    }
  }
}

void draw_track(const Chart& chart, const FlightLog& log) {
  const std::size_t stride = log.moments.size() / 1000 + 1;
  std::vector<ImVec2> points;
  for (std::size_t i = 0; i < log.moments.size(); i += stride)
    points.push_back(to_imgui(chart.place_of(log.moments[i].aircraft.position)));
  points.push_back(to_imgui(chart.middle));
  for (const auto& [thickness, ink] :
       {std::pair(em(0.25F), theme::surface), {em(0.125F), theme::accent}}) {
    ImGui::GetWindowDrawList()->AddPolyline(points.data(), static_cast<int>(points.size()), ink, 0,
                                            thickness);
  }
}

std::string short_length(double metres) {
  return metres >= 999.5 ? fmt::format("{:.{}f} km", metres / 1000, metres < 9950 ? 1 : 0)
                         : fmt::format("{:.3g} m", metres);
}

}  // namespace

void MovingMap::keep_picture(const std::shared_ptr<const Model>& model, const Airspace& airspace) {
  if (scene_.lock() != model->scene || world_ != airspace.around.world) {
    scene_ = model->scene;
    world_ = airspace.around.world;
    map_.reset();
    zoom_ = 1;
    jobs_.remove_if([](const auto& job) { return !job.is_under_way(); });
    // The job outlives its work, and must not hold the model.
    jobs_.emplace_back(
        [held = model, world = world_, subject = airspace.scenery()](Progress&) mutable {
          return paint_overhead_map(*std::exchange(held, nullptr), world, subject);
        });
  }
  if (jobs_.back().is_taken() || is_busy()) return;
  try {
    map_ = jobs_.back().take();
    image_.upload(std::exchange(map_->image, {}));
  } catch (const std::exception&) {
    map_.reset();  // With no memory for a picture, there is still the track.
  }
}

void MovingMap::lay_out(const std::shared_ptr<const Model>& model, const FlyCamera& flight,
                        const Surroundings& around) {
  const Airspace airspace(around, flight.options);
  keep_picture(model, airspace);
  ui::begin_corner_card("map", {1, 1}, em(width),
                        ImGuiWindowFlags_NoFocusOnAppearing | ImGuiWindowFlags_NoScrollbar |
                            ImGuiWindowFlags_NoScrollWithMouse);
  const double side = ImGui::GetContentRegionAvail().x;
  const Point2 corner = cursor_place();
  ImGui::InvisibleButton("##map", to_imgui(Point2(std::max(side, 1.0))));
  if (ImGui::IsItemHovered())
    zoom_ = std::clamp(zoom_ * std::pow(1.4, ImGui::GetIO().MouseWheel), 1.0 / 30, 30.0);
  ui::tooltip("North is up. The wheel zooms");

  const Box& scenery = airspace.scenery();
  const double across =
      std::clamp(1.5 * scenery.diagonal(), 2000 * airspace.metre, 12'000 * airspace.metre) / zoom_;
  const Pose pose = flight.pose();
  const Chart chart{pose.position, around.world, corner + side / 2, side / 2, side / across};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(to_imgui(corner), to_imgui(corner + side), true);
  list.AddRectFilled(to_imgui(corner), to_imgui(corner + side), theme::well);
  if (map_) {
    const Point2 centre = chart.place_of(map_->centre);
    const double reach = chart.scale * map_->half_side;
    list.AddImage(image_.id(), to_imgui(centre - reach), to_imgui(centre + reach));
  }
  draw_track(chart, flight.log());
  draw_dart(chart.middle, chart.on_plan(pose.nose()), theme::text);
  const Point2 gap =
      chart.on_plan(glm::clamp(pose.position, scenery.low, scenery.high) - pose.position);
  const bool is_away = gap != Point2(0);
  if (is_away) {
    const Point2 way = chart.on_plan(scenery.centre() - pose.position);
    draw_dart(chart.middle + (chart.half_side - em(1)) * glm::normalize(way), way,
              theme::attention);
  }
  list.PopClipRect();
  const double metres = around.world.metres_per_unit * (is_away ? glm::length(gap) : across);
  ui::figure(is_away ? "To the scenery" : "Across", short_length(metres));
  ImGui::End();
}

}  // namespace bspwalk
