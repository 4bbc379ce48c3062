// Haeberli, "The SGI image file format", version 1.00.

#include "import/images/decoders.h"

namespace bspwalk {
namespace {

constexpr std::size_t sgi_header_bytes = 512;

std::uint32_t big_endian_at(std::string_view bytes, std::size_t at, std::size_t width) {
  if (at + width > bytes.size()) throw_damaged_image();
  std::uint32_t value = 0;
  for (const unsigned char byte : bytes.substr(at, width)) value = value << 8 | byte;
  return value;
}

/// The high byte of each value in the row that starts at `at`.
void read_sgi_row(std::string_view bytes, std::size_t at, std::size_t width, bool has_runs,
                  std::span<std::uint8_t> row) {
  const auto next = [&] { return big_endian_at(bytes, (at += width) - width, width); };
  const auto next_level = [&] { return static_cast<std::uint8_t>(next() >> (8 * width - 8)); };
  while (!row.empty()) {
    const std::uint32_t code = has_runs ? next() : 0x81;
    const std::size_t count = code & 0x7F;
    if (count == 0 || count > row.size()) throw_damaged_image();
    const bool is_literal = (code & 0x80) != 0;
    for (std::size_t i = 0; i < count; ++i) row[i] = is_literal || i == 0 ? next_level() : row[0];
    row = row.subspan(count);
  }
}

}  // namespace

Image decode_sgi(std::string_view bytes) {
  const bool has_runs = big_endian_at(bytes, 2, 1) == 1;
  const std::size_t width = big_endian_at(bytes, 3, 1);
  const std::uint32_t dimensions = big_endian_at(bytes, 4, 2);
  const std::uint32_t channels = dimensions < 3 ? 1 : big_endian_at(bytes, 10, 2);
  if (width < 1 || width > 2 || channels < 1 || channels > 4) throw_damaged_image();
  Image image(checked_image_size(big_endian_at(bytes, 6, 2),
                                 dimensions < 2 ? 1 : big_endian_at(bytes, 8, 2), bytes.size()),
              Pixel(255));
  std::vector<std::uint8_t> row(image.size.x);
  std::size_t number = 0;
  for (int channel = 0; channel < static_cast<int>(channels); ++channel) {
    const bool is_grey = channels < 3 && channel == 0;
    const int place = channels == 2 && channel == 1 ? 3 : channel;
    for (int y = image.size.y - 1; y >= 0; --y, ++number) {
      read_sgi_row(bytes,
                   has_runs ? big_endian_at(bytes, sgi_header_bytes + 4 * number, 4)
                            : sgi_header_bytes + number * row.size() * width,
                   width, has_runs, row);
      for (int x = 0; x < image.size.x; ++x) {
        Pixel& pixel = image.at(x, y);
        pixel[place] = row[x];
        if (is_grey) pixel.g = pixel.b = pixel.r;
      }
    }
  }
  return image;
}

}  // namespace bspwalk
