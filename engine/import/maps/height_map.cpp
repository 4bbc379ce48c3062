#include "import/maps/height_map.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/files.h"
#include "import/images/texture_image.h"
#include "import/readers/encoding.h"

namespace bspwalk::maps {
namespace {

/// For a picture that says nothing of its place, or where the options overrule it.
void place_by_options(HeightMap& map, const TerrainOptions& options) {
  constexpr double usual_cell = 10;
  const bool is_placed = map.place.to_map.has_value();
  const terrain::Sample last = map.grid.size - 1;
  const double cell = options.cell_size.value_or(usual_cell);
  if (!is_placed || options.cell_size) map.place = {north_up({0, cell * last.y}, Point2(cell))};
  if (!is_placed && !options.cell_size) {
    map.warnings.push_back(
        fmt::format("its samples are taken to be {} m apart; --cell-size says otherwise", cell));
  }
  if (options.height_range && !map.white)
    throw Error("--height-range is for a picture of greys, and this has heights");
  if (!map.white || (is_placed && !options.height_range)) return;
  const Point2 range =
      options.height_range.value_or(Point2(0, cell * std::max(last.x, last.y) / 10));
  if (!options.height_range) {
    map.warnings.push_back(fmt::format(
        "black is taken as 0 m and white as {:g} m; --height-range says otherwise", range.y));
  }
  for (float& height : map.grid.values)
    height = static_cast<float>(range.x + (range.y - range.x) * height / *map.white);
  map.place.height_metres = 1;
}

/// In metres, such a map would be far higher than it is wide, or finer than any survey.
bool looks_like_degrees(const HeightMap& map) {
  const Point2 first = *map.place.to_map * Vector(0, 0, 1);
  const Point2 last = *map.place.to_map * Vector(map.grid.size - 1, 1);
  const Point2 reach = glm::max(glm::abs(first), glm::abs(last));
  if (reach.x > 360.5 || reach.y > 90.5) return false;
  const double cell = glm::length((*map.place.to_map)[0]);
  return cell < 0.001 ||
         (cell < 1 && terrain::range_of(map.grid).relief() > 2 * glm::distance(first, last));
}

}  // namespace

terrain::Sample checked_grid_size(double columns, double rows) {
  if (!(columns >= 2 && rows >= 2)) throw Error("a height map needs at least 2 by 2 samples");
  if (columns * rows > max_samples || std::max(columns, rows) > max_samples_a_side) {
    throw Error(fmt::format("it claims {} by {} samples, over the limit of {} in all or {} a side",
                            columns, rows, max_samples, max_samples_a_side));
  }
  return {columns, rows};
}

float height_or_void(double value) {
  const bool is_void = !(std::abs(value) < 1e9) || value == -9999 || value == -99999 ||
                       value == -32767 || value == -32768;
  return is_void ? terrain::no_height : static_cast<float>(value);
}

bool may_be_height_map(const std::filesystem::path& path) {
  return std::ranges::count(height_map_extensions, extension_of(path)) > 0;
}

HeightMap read_height_map(const std::filesystem::path& path, const TerrainOptions& options,
                          Progress& progress) {
  progress.begin("Reading the heights");
  const std::string extension = extension_of(path);
  const std::string name = path.filename().string();
  const std::string bytes = read_file(path, max_image_file_bytes);
  HeightMap map = extension == ".asc"   ? read_ascii_grid(bytes, progress)
                  : extension == ".hgt" ? read_srtm(bytes, name)
                  : extension == ".png" ? read_grey_png(bytes)
                                        : read_geotiff(bytes, progress);
  map.title = to_utf8(name);
  add_sidecars(map.place, path);
  const bool may_be_degrees = map.place.to_map && !options.cell_size;
  place_by_options(map, options);
  check_placing(*map.place.to_map);
  if (may_be_degrees && !map.place.projection.is_known() && looks_like_degrees(map)) {
    map.place.projection = plain_degrees();
    map.warnings.emplace_back("it names no projection, and is taken to be in degrees");
  }
  return map;
}

}  // namespace bspwalk::maps
