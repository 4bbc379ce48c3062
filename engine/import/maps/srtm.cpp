// A tile of the Shuttle Radar Topography Mission: big-endian heights, from edge to edge of a
// degree.

#include <algorithm>
#include <charconv>

#include "base/files.h"
#include "import/maps/height_map.h"

namespace bspwalk::maps {
namespace {

/// The longitude and latitude of the south-west corner, from a name that has one such as N46E007.
Point2 corner_named(std::string_view name) {
  const std::string lower = ascii_lower_case(name);
  for (std::string_view rest = lower; rest.size() >= 7; rest.remove_prefix(1)) {
    const auto degrees = [&](std::size_t at, std::size_t digits, const char* signs) {
      unsigned value = 0;
      const char* end = &rest[at] + 1 + digits;
      const bool is_whole = std::from_chars(&rest[at] + 1, end, value).ptr == end;
      if (!is_whole || (rest[at] != signs[0] && rest[at] != signs[1])) return HUGE_VAL;
      return rest[at] == signs[0] ? 1.0 * value : -1.0 * value;
    };
    const Point2 corner(degrees(3, 3, "ew"), degrees(0, 2, "ns"));
    if (std::abs(corner.x) <= 180 && corner.y >= -90 && corner.y < 90) return corner;
  }
  throw Error("an SRTM tile's name must give its place, as N46E007.hgt does");
}

}  // namespace

HeightMap read_srtm(std::string_view bytes, std::string_view name) {
  constexpr std::array<terrain::Sample, 4> sizes{
      {{1201, 1201}, {3601, 3601}, {1801, 3601}, {7201, 7201}}};
  const auto size = std::ranges::find(
      sizes, bytes.size(), [](terrain::Sample each) { return std::size_t{2} * each.x * each.y; });
  if (size == sizes.end())
    throw Error("the file is cut off, or is not an SRTM tile of 1201, 3601 or 7201 rows");
  const Point2 first = corner_named(name) + Point2(0, 1);
  HeightMap map{.grid = {*size, 0},
                .place = {north_up(first, 1.0 / Point2(*size - 1)), plain_degrees()}};
  for (std::size_t i = 0; i < map.grid.values.size(); ++i) {
    map.grid.values[i] = height_or_void(256 * static_cast<std::int8_t>(bytes[2 * i]) +
                                        static_cast<std::uint8_t>(bytes[2 * i + 1]));
  }
  return map;
}

}  // namespace bspwalk::maps
