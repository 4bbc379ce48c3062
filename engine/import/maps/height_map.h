#pragma once

#include <array>

#include "base/progress.h"
#include "import/maps/georeference.h"
#include "terrain/height_grid.h"
#include "terrain/terrain_options.h"

namespace bspwalk::maps {

inline constexpr std::uint64_t max_samples = 150'000'000;
inline constexpr std::uint64_t max_samples_a_side = 100'000;

/// A height map as its file has it.
struct HeightMap {
  std::string title;
  terrain::HeightGrid grid;
  Georeference place;
  /// The value of white, if the samples may be greys and not heights.
  std::optional<double> white;
  std::vector<std::string> warnings;
};

/// Throws Error if it is under 2 by 2, or over a limit.
terrain::Sample checked_grid_size(double columns, double rows);
/// `no_height` for what stands for no data, whether or not the file says so.
float height_or_void(double value);

// The readers throw Error with the cause, or Cancelled.
HeightMap read_geotiff(std::string_view bytes, Progress& progress);
HeightMap read_ascii_grid(std::string_view bytes, Progress& progress);
/// `name` is the file's, which gives its place.
HeightMap read_srtm(std::string_view bytes, std::string_view name);
HeightMap read_grey_png(std::string_view bytes);

/// The extensions of height maps, in lower case and with their dots.
inline constexpr std::array<std::string_view, 5> height_map_extensions{".asc", ".hgt", ".png",
                                                                       ".tif", ".tiff"};
/// By its name. A picture in colour may have the same.
bool may_be_height_map(const std::filesystem::path& path);
/// Reads it, and the files beside it. It always has a place. Throws Error with the cause.
HeightMap read_height_map(const std::filesystem::path& path, const TerrainOptions& options,
                          Progress& progress);

}  // namespace bspwalk::maps
