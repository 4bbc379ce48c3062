#include <tiffio.h>

#include <cstring>
#include <pugixml.hpp>

#include "import/maps/height_map.h"
#include "import/readers/text_reader.h"

namespace bspwalk::maps {
namespace {

constexpr std::uint32_t gdal_metadata_tag = 42112;

using ReadValue = double (*)(const char*);

template <class Stored>
double stored_value(const char* at) {
  Stored value;
  std::memcpy(&value, at, sizeof value);
  return static_cast<double>(value);
}

ReadValue value_reader(int format, int bits) {
  const bool is_signed = format == SAMPLEFORMAT_INT;
  if (format == SAMPLEFORMAT_IEEEFP && bits == 32) return stored_value<float>;
  if (format == SAMPLEFORMAT_IEEEFP && bits == 64) return stored_value<double>;
  if (is_signed || format == SAMPLEFORMAT_UINT) {
    if (bits == 8) return is_signed ? stored_value<std::int8_t> : stored_value<std::uint8_t>;
    if (bits == 16) return is_signed ? stored_value<std::int16_t> : stored_value<std::uint16_t>;
    if (bits == 32) return is_signed ? stored_value<std::int32_t> : stored_value<std::uint32_t>;
    if (bits == 64) return is_signed ? stored_value<std::int64_t> : stored_value<std::uint64_t>;
  }
  throw Error("its " + std::to_string(bits) + "-bit samples are of a kind that is not read");
}

/// What GDAL's tags say of the first band's values.
struct BandMeaning {
  explicit BandMeaning(const TiffFile& file) : no_data(file.no_data()) {
    pugi::xml_document metadata;
    metadata.load_string(file.text(gdal_metadata_tag).c_str());
    for (const pugi::xml_node item : metadata.first_child().children("Item")) {
      if (item.attribute("sample").as_int() != 0) continue;
      const std::string_view role = item.attribute("role").value();
      const std::string_view text = trimmed(item.child_value());
      if (role == "scale") scale = required_number(text);
      if (role == "offset") offset = required_number(text);
      if (role != "unittype") continue;
      if (text == "m" || text.starts_with("met")) metres = 1;
      if (text == "ft" || text == "foot" || text == "feet") metres = 0.3048;
    }
  }

  float height_of(double value) const {
    // The tag is text, and may have fewer digits than a float.
    const bool is_void = std::abs(value - no_data) <= 1e-7 * std::abs(value);
    return is_void || std::isnan(height_or_void(value)) ? terrain::no_height
                                                        : height_or_void(scale * value + offset);
  }

  double no_data;
  double scale = 1;
  double offset = 0;
  std::optional<double> metres;
};

/// Of a tile, or of a strip.
glm::uvec2 block_size(const TiffFile& file) {
  glm::uvec2 size = file.size();
  if (TIFFIsTiled(file.handle())) {
    TIFFGetField(file.handle(), TIFFTAG_TILEWIDTH, &size.x);
    TIFFGetField(file.handle(), TIFFTAG_TILELENGTH, &size.y);
  } else {
    TIFFGetFieldDefaulted(file.handle(), TIFFTAG_ROWSPERSTRIP, &size.y);
    size.y = std::min(size.y, file.size().y);
  }
  if (size.x == 0 || size.y == 0 || std::max(size.x, size.y) > max_samples) file.fail();
  return size;
}

void read_first_band(const TiffFile& file, const BandMeaning& meaning, terrain::HeightGrid& grid,
                     Progress& progress) {
  TIFF* const tiff = file.handle();
  const int bits = file.number(TIFFTAG_BITSPERSAMPLE);
  const ReadValue read_value = value_reader(file.number(TIFFTAG_SAMPLEFORMAT), bits);
  const bool is_interleaved = file.number(TIFFTAG_PLANARCONFIG) == PLANARCONFIG_CONTIG;
  const std::size_t stride = static_cast<std::size_t>(bits / 8) *
                             (is_interleaved ? file.number(TIFFTAG_SAMPLESPERPIXEL) : 1);
  const std::size_t alpha = is_interleaved && file.has_alpha() ? stride - bits / 8 : 0;
  const terrain::Sample block = block_size(file);
  const auto read_block = TIFFIsTiled(tiff) ? TIFFReadEncodedTile : TIFFReadEncodedStrip;
  std::vector<char> bytes(stride * block.x * block.y);
  std::uint32_t number = 0;
  for (int top = 0; top < grid.size.y; top += block.y) {
    for (int left = 0; left < grid.size.x; left += block.x, ++number) {
      progress.report(1.0 * top / grid.size.y);
      if (TIFFGetStrileByteCount(tiff, number) == 0) continue;  // A sparse file omits its voids.
      const terrain::Sample used = glm::min(block, grid.size - terrain::Sample(left, top));
      const auto needed = static_cast<tmsize_t>(stride * block.x * used.y);
      if (read_block(tiff, number, bytes.data(), std::ssize(bytes)) < needed) file.fail();
      for (int y = 0; y < used.y; ++y) {
        const char* row = &bytes[stride * block.x * y];
        for (int x = 0; x < used.x; ++x) {
          if (alpha > 0 && read_value(row + stride * x + alpha) == 0) continue;
          grid[{left + x, top + y}] = meaning.height_of(read_value(row + stride * x));
        }
      }
    }
  }
}

}  // namespace

HeightMap read_geotiff(std::string_view bytes, Progress& progress) {
  if (!TiffFile::begins(bytes)) throw Error("it is damaged, or is not a TIFF file");
  const TiffFile file(bytes);
  const terrain::Sample size = checked_grid_size(file.size().x, file.size().y);
  if (file.has_colors())
    throw Error("it is a picture in colour, not a height map; --drape lays it on one");
  file.check_whole();
  HeightMap map{.grid = {size, terrain::no_height}, .place = georeference_in(file)};
  const BandMeaning meaning(file);
  read_first_band(file, meaning, map.grid, progress);
  if (!map.place.height_metres) map.place.height_metres = meaning.metres;
  const int bits = file.number(TIFFTAG_BITSPERSAMPLE);
  if (file.number(TIFFTAG_SAMPLEFORMAT) == SAMPLEFORMAT_UINT && bits <= 16 && meaning.scale == 1)
    map.white = (1 << bits) - 1;
  return map;
}

}  // namespace bspwalk::maps
