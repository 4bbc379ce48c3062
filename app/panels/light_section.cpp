#include <fmt/core.h>

#include <chrono>
#include <glm/gtc/quaternion.hpp>

#include "camera/motion.h"
#include "panels/panels.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

enum class SunKind : std::uint8_t { usual, placed, real };
constexpr std::array<Named<SunKind>, 3> sun_kinds{{
    {SunKind::usual, "usual", "Halfway up the sky, in the south-west"},
    {SunKind::placed, "placed", "At any bearing and height"},
    {SunKind::real, "real", "From a place and a time"},
}};

constexpr std::array<Named<std::optional<bool>>, 3> ground_choices{{
    {std::nullopt, "auto", "Under a building or scenery that has no ground of its own"},
    {true, "on", "A plain ground to the horizon"},
    {false, "off", "None"},
}};

/// `shown` is a format for the value.
bool slider_row(const char* name, double& value, double least, double most,
                const std::string& shown) {
  ui::label(name);
  ImGui::PushID(name);
  const bool moved =
      ImGui::SliderScalar("", ImGuiDataType_Double, &value, &least, &most, shown.c_str(),
                          ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_NoRoundToFormat);
  ImGui::PopID();
  return moved;
}

/// In degrees, clockwise from the file's own north, and above the horizon.
Point2 degrees_of(Vector direction, const World& world) {
  const Point2 degrees = glm::degrees(bearing_and_pitch(direction, world));
  return {std::fmod(degrees.x + 360, 360), degrees.y};
}

void placed_rows(SunSettings& sun, const Surroundings& around, double north) {
  Point2 degrees = degrees_of(unit_or_zero(*sun.direction), around.world);
  degrees.x = std::fmod(degrees.x - north + 360, 360);
  bool moved = slider_row("Bearing", degrees.x, 0, 359, "%.0f°");
  moved |= slider_row("Height", degrees.y, 1, 89, "%.0f°");
  if (moved)
    sun.direction = heading(around.world, glm::radians(degrees.x + north), glm::radians(degrees.y));
}

void date_row(light::CivilTime& time) {
  using std::chrono::sys_days;
  constexpr std::array months{"January",   "February", "March",    "April",
                              "May",       "June",     "July",     "August",
                              "September", "October",  "November", "December"};
  const std::chrono::year_month_day date{sys_days(std::chrono::days(time.day))};
  const auto day_of = [](sys_days day) {
    return static_cast<double>(day.time_since_epoch().count());
  };
  double day = time.day;
  slider_row("Date", day, day_of(date.year() / 1 / 1), day_of(date.year() / 12 / 31),
             fmt::format("{} {} {}", unsigned{date.day()}, months[unsigned{date.month()} - 1],
                         int{date.year()}));
  time.day = static_cast<int>(std::lround(day));
}

void real_rows(SunSettings& sun, const Surroundings& around, double north, bool& plays_day) {
  light::CivilTime& time = *sun.time;
  date_row(time);
  const auto minutes = static_cast<int>(std::lround(60 * time.hour));
  if (slider_row("Hour", time.hour, 0, 24,
                 fmt::format("{:02}:{:02}", minutes / 60, minutes % 60))) {
    time.hour = std::round(60 * time.hour) / 60;
    plays_day = false;
  }
  if (ui::segment(plays_day ? "Stop" : "Play the day", plays_day, 1,
                  ImGui::GetContentRegionAvail().x)) {
    plays_day = !plays_day;
  }
  const Point2 seen = degrees_of(resolve(sun, around.scene, around.world).direction, around.world);
  ui::figure("The sun is", seen.y <= 0 ? "down"
                                       : fmt::format("{:.0f}° high, bearing {:.0f}°", seen.y,
                                                     std::fmod(seen.x - north + 360, 360)));

  Site::Location place = location_of(sun, around.scene);
  bool moved = slider_row("Latitude", place.latitude, -90, 90, "%.2f° N");
  ui::tooltip("Ctrl+click to type it");
  moved |= slider_row("Longitude", place.longitude, -180, 180, "%.2f° E");
  if (moved) sun.location = place;
  if (double hours = time.offset_minutes / 60.0; slider_row("Clock", hours, -12, 14, "UTC%+.3g")) {
    time.offset_minutes = 30 * static_cast<int>(std::lround(2 * hours));
  }
  ui::tooltip("How far the local clock is ahead of UTC, summer time included");
  if (slider_row("North", north, 0, 359, "%.0f°"))
    sun.north = heading(around.world, glm::radians(north), 0);
  ui::tooltip("True north, clockwise from the top of the plan");
}

}  // namespace

void light_section(Settings& settings, const Surroundings& around, bool& plays_day) {
  SunSettings& sun = settings.sun;
  SunKind kind = sun.time ? SunKind::real : sun.direction ? SunKind::placed : SunKind::usual;
  if (ui::segments("Sun", sun_kinds, kind)) {
    const Vector direction = resolve(sun, around.scene, around.world).direction_in(around.world);
    sun.time.reset();
    sun.direction = kind == SunKind::placed ? std::optional(direction) : std::nullopt;
    if (kind == SunKind::real) sun = real_sun(sun, around.scene);
    if (settings.look.shading == Shading::sun_hours) settings.look.shading = Shading::smooth;
  }
  const double north = degrees_of(north_of(sun, around.scene, around.world), around.world).x;
  if (kind == SunKind::placed) placed_rows(sun, around, north);
  if (kind == SunKind::real) real_rows(sun, around, north, plays_day);

  if (bool shown = settings.look.shading == Shading::sun_hours; ui::toggle("Hours of sun", shown)) {
    settings.look.shading = shown ? Shading::sun_hours : Shading::smooth;
  }
  ui::toggle("Shadows", settings.look.shadows);
  ui::toggle("Sky light", settings.look.ambient_occlusion);
  ui::tooltip("Ambient occlusion: corners and recesses get less light");
  ui::segments("Ground", ground_choices, settings.ground);
}

}  // namespace bspwalk
