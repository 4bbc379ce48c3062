#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "camera/motion.h"
#include "panels/moving_map.h"
#include "panels/panels.h"
#include "ui/gauge_layout.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

constexpr ImU32 glow = IM_COL32(170, 255, 185, 255);
constexpr ImU32 rim = IM_COL32(0, 20, 10, 190);
constexpr ImU32 plate = IM_COL32(8, 20, 18, 190);

/// Draws beneath the panels. Places are in heights of the text, from the middle of the window.
class Hud {
 public:
  /// The same, with its middle moved right.
  Hud shifted(double by) const {
    Hud moved = *this;
    moved.middle_.x += by * unit_;
    return moved;
  }
  Point2 half_size() const { return middle_ / unit_; }

  /// A dark rim keeps it legible against cloud.
  void line(Point2 from, Point2 to, ImU32 color = glow) const {
    list_.AddLine(pixel(from), pixel(to), rim, em(0.3F));
    list_.AddLine(pixel(from), pixel(to), color, em(0.15F));
  }
  void text(Point2 centre, const std::string& words, ImU32 color = glow) const {
    list_.AddText(pixel(centre - half_size_of(words)), color, words.c_str());
  }
  void box(Point2 low, Point2 high, ImU32 color) const {
    list_.AddRectFilled(pixel(low), pixel(high), color, em(0.25F));
  }
  /// Text on a plate of its own.
  void readout(Point2 centre, const std::string& words, ImU32 color = glow) const {
    const Point2 half = half_size_of(words) + Point2(0.3, 0.0625);
    box(centre - half, centre + half, plate);
    text(centre, words, color);
  }

 private:
  Point2 half_size_of(const std::string& words) const {
    return {ImGui::CalcTextSize(words.c_str()).x / (2 * unit_), 0.5};
  }
  ImVec2 pixel(Point2 place) const {
    const glm::vec2 whole = glm::round(middle_ + place * unit_);
    return {whole.x, whole.y};
  }

  ImDrawList& list_ = *ImGui::GetBackgroundDrawList();
  double unit_ = em(1);
  Point2 middle_{ui::on_screen(0.5F, 0.5F).x, ui::on_screen(0.5F, 0.5F).y};
};

/// Outwards from the middle of a rung. Its tip points to the horizon, and it is dashed below it.
void half_rung(const Hud& hud, Point2 centre, Point2 outwards, Point2 down, int degrees) {
  const auto at = [&](double along) { return centre + along * outwards; };
  if (degrees == 0) return hud.line(at(1.75), at(8));
  if (degrees > 0) hud.line(at(1.75), at(4.25));
  for (int dash = 0; degrees < 0 && dash < 3; ++dash) {
    hud.line(at(1.75 + 0.95 * dash), at(2.35 + 0.95 * dash));
  }
  hud.line(at(4.25), at(4.25) + std::copysign(0.4, degrees) * down);
  hud.readout(at(5.4), std::to_string(degrees));
}

/// Where a direction that is ahead of the eye is in the picture.
Point2 place_seen(Vector direction, const Hud& hud, const Frustum& frustum) {
  const Point2 across(glm::dot(direction, frustum.right), -glm::dot(direction, frustum.up));
  return across / glm::dot(direction, frustum.forward) / frustum.half_size * hud.half_size();
}

/// Each rung lies over the part of the picture that is at its angle above the horizon.
void pitch_ladder(const Hud& hud, const Frustum& frustum, const World& world, double bearing) {
  const auto place_of = [&](Vector direction) { return place_seen(direction, hud, frustum); };
  const Vector sideways = heading(world, bearing + glm::radians(90.0), 0);
  const double reach = std::min(10.0, hud.half_size().y - 5);
  for (int degrees = -90; degrees <= 90; degrees += 5) {
    const Vector direction = heading(world, bearing, glm::radians<double>(degrees));
    if (glm::dot(direction, frustum.forward) < 0.1) continue;
    const Point2 centre = place_of(direction);
    if (degrees != 0 && glm::length(centre) > reach) continue;
    const Point2 right = glm::normalize(place_of(direction + 0.01 * sideways) - centre);
    for (const double side : {-1, 1}) {
      half_rung(hud, centre, side * right, {-right.y, right.x}, degrees);
    }
  }
}

void nose_mark(const Hud& hud, Point2 at) {
  for (const double side : {-1, 1}) {
    hud.line(at + Point2(side * 1.1, 0), at + Point2(side * 0.4, 0), theme::text);
    hud.line(at + Point2(side * 0.4, 0), at + Point2(0, 0.4), theme::text);
  }
}

void compass(const Hud& hud, double y, double heading) {
  constexpr double degrees_per_em = 3;
  hud.box({-9.5, y - 0.8}, {9.5, y + 1.5}, plate);
  const int nearest = 5 * static_cast<int>(std::lround(heading / 5));
  for (int mark = nearest - 25; mark <= nearest + 25; mark += 5) {
    const double x = (mark - heading) / degrees_per_em;
    const int degrees = (mark + 360) % 360;
    if (std::abs(x) > 8.3) continue;
    hud.line({x, y + 1.2}, {x, y + (degrees % 10 == 0 ? 0.7 : 0.95)});
    if (degrees % 10 != 0 || std::abs(x) < 2.4) continue;
    hud.text({x, y}, degrees % 90 == 0 ? std::string(1, "NESW"[degrees / 90])
                                       : fmt::format("{:03}", degrees));
  }
  hud.text({0, y}, fmt::format("{:03}°", std::lround(heading) % 360), theme::text);
}

std::string measure(double value, const char* unit) {
  return fmt::format("{:.{}f} {}", value, std::abs(value) < 10 ? 1 : 0, unit);
}

void gauge(const Hud& hud, Point2 centre, const char* name, const std::string& value,
           const std::string& detail) {
  hud.box(centre - Point2(GaugeLayout::half_width, 2.1),
          centre + Point2(GaugeLayout::half_width, 2.3), plate);
  hud.text(centre - Point2(0, 1.25), name);
  hud.text(centre, value, theme::text);
  hud.text(centre + Point2(0, 1.25), detail);
}

void gauges(const Hud& hud, double x, double y, const Instruments& shown, bool holds) {
  gauge(hud, {-x, y}, "SPEED", measure(3.6 * shown.speed, "km/h"),
        fmt::format("Throttle {:.0f}%", 100 * shown.throttle));
  hud.box({-x - 2.8, y + 1.85}, {-x - 2.8 + 5.6 * shown.throttle, y + 2.05}, glow);
  if (shown.brakes) hud.readout({-x, y - 3}, "BRAKES", theme::attention);
  if (holds) hud.readout({x, y - 3}, "HOLDING", theme::text);
  gauge(hud, {x, y}, "HEIGHT", shown.height ? measure(*shown.height, "m") : "no ground",
        fmt::format("{:+.1f} m/s", std::round(10 * shown.climb) / 10 + 0.0));
}

void warning(const Hud& hud, Point2 place, const Aircraft& aircraft, double throttle) {
  if (aircraft.phase == Aircraft::Phase::crashed) {
    hud.readout(place, "CRASHED  ·  starting again", theme::attention);
  } else if (aircraft.near_stall()) {
    hud.readout(place, "STALL  ·  nose down, throttle up", theme::attention);
  } else if (aircraft.phase == Aircraft::Phase::rolling) {
    hud.readout(place, throttle > 0.5 ? "Pull back with " + ui::keys("S") + " to take off"
                                      : "On the ground  ·  Space brakes, Shift adds power");
  }
}

}  // namespace

void head_up_display(const FlyCamera& flight, const Surroundings& around, const Frustum& frustum,
                     float covered) {
  const Instruments shown = flight.instruments(around);
  const Hud whole;
  const double edge = std::min(13.0, whole.half_size().y - 4);
  const bool in_cockpit = flight.options.view == FlightView::cockpit;
  const Vector nose = flight.pose().nose();
  if (in_cockpit && glm::dot(nose, frustum.forward) > 0.5) {
    pitch_ladder(whole, frustum, around.world, glm::radians(shown.heading));
    nose_mark(whole, place_seen(nose, whole, frustum));
  }
  const auto layout = GaugeLayout::beside(covered / em(1), 2 * whole.half_size().x);
  const Hud hud = whole.shifted(layout.centre);
  // They keep out of the way of what is looked at, unless the map has that corner.
  const bool is_ahead = in_cockpit && glm::dot(nose, frustum.forward) > 0.95;
  const bool has_room =
      layout.centre + layout.apart + GaugeLayout::half_width + MovingMap::width + 1 <
      whole.half_size().x;
  compass(hud, -edge, shown.heading);
  gauges(hud, layout.apart, is_ahead || !has_room ? 0 : edge - 2, shown, flight.holds());
  warning(hud, {0, edge + 1.25}, flight.aircraft(), shown.throttle);
}

}  // namespace bspwalk
