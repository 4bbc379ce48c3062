// Height maps and images, and the terrain that a small map makes.

#include <cstdint>

#include "import/images/texture_image.h"
#include "import/maps/landscape.h"

namespace {

using namespace bspwalk;

/// The first byte chooses the reader.
void read_any(char format, std::string_view bytes) {
  Progress progress;
  if (format == 'w') return maps::check_placing(maps::parse_world_file(bytes));
  if (format == 'i') {
    // The other kinds go straight to stb and libwebp.
    const bool is_ours = TiffFile::begins(bytes) || bytes.starts_with("DDS ") ||
                         bytes.starts_with("v/1\x01") || bytes.starts_with("\x01\xDA");
    if (is_ours) decode_texture(bytes);
    return;
  }
  maps::HeightMap map =
      format == 'a'   ? maps::read_ascii_grid(bytes, progress)
      : format == 'p' ? maps::read_grey_png(bytes)
      : format == 'h' ? maps::read_srtm(std::string(std::size_t{2} * 1201 * 1201, '\0'), bytes)
                      : maps::read_geotiff(bytes, progress);
  constexpr std::size_t most_samples = 2000;  // More would only take longer.
  if (map.grid.values.size() > most_samples) return;
  if (!map.place.to_map) map.place.to_map = maps::north_up(Point2(0), Point2(1));
  maps::check_placing(*map.place.to_map);
  maps::make_landscape(std::move(map), std::nullopt, {}, {}, progress);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  const std::string_view input(reinterpret_cast<const char*>(bytes), size);
  try {
    if (size > 0) read_any(input[0], input.substr(1));
  } catch (const Error&) {  // A refusal is a right answer.
  }
  return 0;
}
