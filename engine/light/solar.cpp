#include "light/solar.h"

#include <fmt/core.h>

#include <chrono>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <string_view>

#include "base/error.h"

namespace bspwalk::light {
namespace {

/// Takes the fields of a time from the front of some text.
struct TimeReader {
  std::string_view rest;
  bool is_sound = true;

  bool skip(std::string_view any_of) {
    if (rest.empty() || any_of.find(rest.front()) == std::string_view::npos) return false;
    rest.remove_prefix(1);
    return true;
  }
  void expect(std::string_view any_of) { is_sound &= skip(any_of); }
  int digits(int count, int most) {
    int number = 0;
    for (int i = 0; i < count; ++i) {
      const char digit = rest.empty() ? '0' : rest.front();
      expect("0123456789");
      number = 10 * number + (digit - '0');
    }
    is_sound &= number <= most;
    return number;
  }
};

int read_offset(TimeReader& reader) {
  if (reader.skip("Zz")) return 0;
  const int sign = reader.rest.starts_with('-') ? -1 : 1;
  reader.expect("+-");
  const int hours = reader.digits(2, 18);
  const bool has_minutes = reader.skip(":") || !reader.rest.empty();
  return sign * (60 * hours + (has_minutes ? reader.digits(2, 59) : 0));
}

}  // namespace

CivilTime parse_time(const std::string& text) {
  namespace chrono = std::chrono;
  TimeReader reader{text};
  const int year = reader.digits(4, 9999);
  reader.expect("-");
  const int month = reader.digits(2, 99);
  reader.expect("-");
  const chrono::year_month_day date = chrono::year(year) / month / reader.digits(2, 99);
  reader.expect("Tt ");
  double hour = reader.digits(2, 24);
  reader.expect(":");
  hour += reader.digits(2, 59) / 60.0;
  if (reader.skip(":")) {
    hour += reader.digits(2, 60) / 3600.0;
    for (bool has_more = reader.skip(".,"); has_more;) has_more = reader.skip("0123456789");
  }
  const int offset = read_offset(reader);
  if (!reader.is_sound || !reader.rest.empty() || hour > 24) {
    throw Error(
        fmt::format("'{}' is not a time with an offset, such as 2027-06-21T16:00+01:00 "
                    "or 2027-06-21T15:00Z",
                    text));
  }
  if (!date.ok()) throw Error(fmt::format("'{}' is not a day of the calendar", text));
  if (year < CivilTime::first_year || year > CivilTime::last_year) {
    throw Error(fmt::format("'{}' is not in the years {} to {}", text, CivilTime::first_year,
                            CivilTime::last_year));
  }
  return {static_cast<int>(chrono::sys_days(date).time_since_epoch().count()), hour, offset};
}

std::string format_time(const CivilTime& time) {
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(time.day))};
  const long seconds = std::lround(3600 * time.hour);
  std::string text =
      fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}", int{date.year()}, unsigned{date.month()},
                  unsigned{date.day()}, seconds / 3600, seconds / 60 % 60);
  if (seconds % 60 != 0) text += fmt::format(":{:02}", seconds % 60);
  const int offset = std::abs(time.offset_minutes);
  if (offset == 0) return text + 'Z';
  return text + fmt::format("{}{:02}:{:02}", time.offset_minutes < 0 ? '-' : '+', offset / 60,
                            offset % 60);
}

Vector sun_in_the_sky(const Site::Location& place, const CivilTime& time) {
  using glm::radians, std::cos, std::sin;
  constexpr double noon_of_2000 = 10957.5;
  const double days = time.day + (time.hour - time.offset_minutes / 60.0) / 24 - noon_of_2000;
  const double centuries = days / 36525;
  const double anomaly = radians(357.52911 + 35999.05029 * centuries);
  const double centre =
      (1.914602 - 0.004817 * centuries) * sin(anomaly) + 0.019993 * sin(2 * anomaly);
  constexpr double aberration = 0.00569;
  const double longitude =
      radians(280.46646 + (36000.76983 + 0.0003032 * centuries) * centuries + centre - aberration);
  const double obliquity = radians(23.439291 - 0.0130042 * centuries);
  const double declination = std::asin(sin(obliquity) * sin(longitude));
  const double hour_angle = radians(280.46061837 + 360.98564736629 * days + place.longitude) -
                            std::atan2(cos(obliquity) * sin(longitude), cos(longitude));

  const double latitude = radians(place.latitude);
  const double toward_meridian = cos(declination) * cos(hour_angle);
  return {-cos(declination) * sin(hour_angle),
          cos(latitude) * sin(declination) - sin(latitude) * toward_meridian,
          sin(latitude) * sin(declination) + cos(latitude) * toward_meridian};
}

}  // namespace bspwalk::light
