// DirectDraw surfaces: the first mipmap of the first face.

#include <squish.h>

#include "import/images/decoders.h"
#include "import/placed/bytes.h"
#include "import/readers/text_reader.h"

namespace bspwalk {
namespace {

/// Either blocks of a kind, or pixels whose channels lie under masks.
struct DdsLayout {
  int blocks = 0;  ///< One of libsquish's flags.
  std::uint32_t bits = 32;
  glm::uvec4 masks{0};
};

DdsLayout dxgi_layout(std::uint32_t format) {
  if (format >= 70 && format <= 72) return {squish::kDxt1};
  if (format >= 73 && format <= 75) return {squish::kDxt3};
  if (format >= 76 && format <= 78) return {squish::kDxt5};
  if (format >= 27 && format <= 29) return {.masks = {0xFF, 0xFF00, 0xFF0000, 0xFF000000}};
  if (format == 87 || format == 91) return {.masks = {0xFF0000, 0xFF00, 0xFF, 0xFF000000}};
  if (format == 88 || format == 93) return {.masks = {0xFF0000, 0xFF00, 0xFF, 0}};
  throw Error("its DXGI format " + std::to_string(format) +
              " is not read; save it as BC1, BC2, BC3 or PNG");
}

/// Takes the rest of the header, from its pixel format on.
DdsLayout take_dds_layout(Bytes& file) {
  constexpr std::uint32_t has_alpha = 0x3, has_code = 0x4, is_grey = 0x20000;
  const auto flags = file.take<glm::uvec2>()[1];
  const std::string_view code = file.take(4);
  DdsLayout plain{.bits = file.take<std::uint32_t>(), .masks = file.take<glm::uvec4>()};
  file.take(20);
  if ((flags & has_code) == 0) {
    if ((flags & has_alpha) == 0) plain.masks.a = 0;
    if ((flags & is_grey) != 0) plain.masks.g = plain.masks.b = plain.masks.r;
    if (plain.bits % 8 != 0 || plain.bits < 8 || plain.bits > 32) throw_damaged_image();
    return plain;
  }
  if (code == "DXT1") return {squish::kDxt1};
  if (code == "DXT2" || code == "DXT3") return {squish::kDxt3};
  if (code == "DXT4" || code == "DXT5") return {squish::kDxt5};
  if (code == "DX10") return dxgi_layout(Bytes(file.take(20)).take<std::uint32_t>());
  throw Error("its " + in_quotes(code) + " blocks are not read; save it as DXT1, DXT5 or PNG");
}

Pixel unmasked(std::uint64_t value, glm::uvec4 masks) {
  Pixel pixel(0, 0, 0, 255);
  for (int i = 0; i < 4; ++i) {
    if (masks[i] != 0) pixel[i] = ((value & masks[i]) * 255 + masks[i] / 2) / masks[i];
  }
  return pixel;
}

}  // namespace

Image decode_dds(std::string_view bytes) {
  Bytes file(bytes);
  file.take(12);
  const auto rows_and_columns = file.take<glm::uvec2>();
  file.take(56);
  const DdsLayout layout = take_dds_layout(file);
  Image image(checked_image_size(rows_and_columns[1], rows_and_columns[0], bytes.size()));
  if (layout.blocks != 0) {
    const std::string_view blocks =
        file.take(squish::GetStorageRequirements(image.size.x, image.size.y, layout.blocks));
    squish::DecompressImage(&image.pixels[0].x, image.size.x, image.size.y, blocks.data(),
                            layout.blocks);
    return image;
  }
  for (Pixel& pixel : image.pixels) {
    std::uint32_t value = 0;
    std::memcpy(&value, file.take(layout.bits / 8).data(), layout.bits / 8);
    pixel = unmasked(value, layout.masks);
  }
  return image;
}

}  // namespace bspwalk
