#include "core/stored_flight.h"

#include <fmt/core.h>

#include <algorithm>

#include "import/placed/numbers.h"

namespace bspwalk {
namespace {

// A line of text, since a list would take a line for each number.
FlightMoment moment_from(std::string_view line) {
  const std::size_t blank = std::min(line.find(' '), line.size());
  const auto kind = value_named(flight_views, std::string(line.substr(0, blank)));
  const std::vector<double> at = numbers_in(line.substr(blank));
  const auto is_in_range = [](double number) { return std::abs(number) <= 1e30; };
  if (!kind || at.size() < 17 || !std::ranges::all_of(at, is_in_range))
    throw Error("a moment of a flight is not a kind of view and 17 numbers");
  const auto point = [&](std::size_t i) { return Point(at[i], at[i + 1], at[i + 2]); };
  const glm::dquat attitude(at[13], at[14], at[15], at[16]);
  if (!(glm::distance(point(0), point(3)) > 0) || at[9] < 1e-4 || at[9] > 179 ||
      std::abs(glm::length(attitude) - 1) > 0.01) {
    throw Error("a moment of a flight has no view, or no attitude");
  }
  return {
      {point(0), point(3), at[9], false, point(6)}, {point(10), glm::normalize(attitude)}, *kind};
}

/// Places are to a ten-thousandth of the aircraft's metre.
std::string line_of(const FlightMoment& moment, double metre) {
  const int decimals = std::max(static_cast<int>(std::ceil(4 - std::log10(metre))), 0);
  const auto three = [](Vector at, int digits) {
    return fmt::format("{:.{}f} {:.{}f} {:.{}f}", at.x, digits, at.y, digits, at.z, digits);
  };
  const auto& [view, aircraft, kind] = moment;
  const glm::dquat& turn = aircraft.attitude;
  return fmt::format("{} {} {} {} {:.6g} {} {:.6f} {}", name_of(flight_views, kind),
                     three(view.position, decimals), three(view.focal_point, decimals),
                     three(view.up, 6), view.view_angle, three(aircraft.position, decimals), turn.w,
                     three({turn.x, turn.y, turn.z}, 6));
}

}  // namespace

FlightLog flight_log_from(const StoredJson& json) {
  FlightLog log{json.at("step_seconds").get<double>(), json.at("metre").get<double>()};
  for (const StoredJson& line : json.at("moments"))
    log.moments.push_back(moment_from(line.get<std::string>()));
  if (log.moments.empty() || !(log.step_seconds >= 0.001 && log.step_seconds <= 3600) ||
      !(log.metre >= 1e-30 && log.metre <= 1e30)) {
    throw Error("a flight has no moments, or its step or its metre is out of range");
  }
  return log;
}

void store_flight_log(const FlightLog& log, StoredJson& json) {
  json["step_seconds"] = log.step_seconds;
  json["metre"] = log.metre;
  StoredJson& lines = json["moments"] = StoredJson::array();
  for (const FlightMoment& moment : log.moments) lines.push_back(line_of(moment, log.metre));
}

}  // namespace bspwalk
