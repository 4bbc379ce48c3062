#include <stb_image.h>

#include <climits>

#include "import/images/decoders.h"
#include "import/maps/height_map.h"

namespace bspwalk::maps {

HeightMap read_grey_png(std::string_view bytes) {
  if (!bytes.starts_with("\x89PNG") || bytes.size() < 24 || bytes.size() > INT_MAX)
    throw Error("it is damaged, or is not a PNG file");
  const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
  const auto in_header = [&](int at) {
    return 65536.0 * (data[at] << 8 | data[at + 1]) + (data[at + 2] << 8 | data[at + 3]);
  };
  const terrain::Sample size = checked_grid_size(in_header(16), in_header(20));
  check_room_for(static_cast<std::uint64_t>(size.x) * size.y, bytes.size());
  if (bytes.rfind("IEND") == std::string_view::npos) throw Error("the file is cut off");
  const int length = static_cast<int>(bytes.size());
  terrain::Sample found;
  int channels = 0;
  stbi_info_from_memory(data, length, &found.x, &found.y, &channels);
  const int wanted = channels > 2 ? 4 : 2;
  const std::unique_ptr<stbi_us, void (*)(void*)> decoded(
      stbi_load_16_from_memory(data, length, &found.x, &found.y, &channels, wanted),
      stbi_image_free);
  if (!decoded || found != size) throw_damaged_image();
  HeightMap map{.grid = {size, 0}, .white = stbi_is_16_bit_from_memory(data, length) ? 65535 : 255};
  const auto widening = static_cast<float>(65535 / *map.white);
  const stbi_us* pixel = decoded.get();
  for (float& height : map.grid.values) {
    if (wanted == 4 && (pixel[0] != pixel[1] || pixel[0] != pixel[2]))
      throw Error("it is a picture in colour, not a height map; --drape lays it on one");
    height = pixel[wanted - 1] == 0 ? terrain::no_height : static_cast<float>(pixel[0]) / widening;
    pixel += wanted;
  }
  return map;
}

}  // namespace bspwalk::maps
