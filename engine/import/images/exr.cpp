#include <ImfHeader.h>
#include <ImfIO.h>
#include <ImfRgbaFile.h>

#include "image/srgb_tables.h"
#include "import/images/decoders.h"
#include "import/material_rules.h"
#include "import/placed/bytes.h"

namespace bspwalk {
namespace {

class ExrBytes : public Imf::IStream {
 public:
  explicit ExrBytes(std::string_view bytes) : Imf::IStream("image"), bytes_(bytes) {}

  bool read(char* into, int count) override {
    if (count < 0 || at_ > bytes_.size() || bytes_.size() - at_ < static_cast<std::size_t>(count))
      throw_damaged_image();
    at_ += bytes_.copy(into, count, at_);
    return at_ < bytes_.size();
  }
  std::uint64_t tellg() override { return at_; }
  void seekg(std::uint64_t place) override { at_ = place; }

 private:
  std::string_view bytes_;
  std::uint64_t at_ = 0;
};

/// The library makes room for whatever length an attribute claims.
void check_exr_attributes(std::string_view bytes) {
  Bytes header(bytes);
  header.take(8);
  while (!header.take_string().empty()) {
    header.take_string();
    header.take(header.take<std::uint32_t>());
  }
}

/// The file has linear light, premultiplied by alpha. What is brighter than white is clipped.
Pixel from_exr(const Imf::Rgba& stored) {
  const float alpha = stored.a;
  const glm::vec3 light(float{stored.r}, float{stored.g}, float{stored.b});
  return srgb_tables().encode(saturated({alpha > 0 && alpha < 1 ? light / alpha : light, alpha}));
}

}  // namespace

Image decode_exr(std::string_view bytes) {
  [[maybe_unused]] static const bool has_limits = [] {
    Imf::Header::setMaxImageSize(max_image_side, max_image_side);
    Imf::Header::setMaxTileSize(2048, 2048);
    return true;
  }();
  check_exr_attributes(bytes);
  try {
    ExrBytes stream(bytes);
    Imf::RgbaInputFile file(stream, 0);
    const Imath::Box2i window = file.dataWindow();
    Image image(checked_image_size(std::int64_t{window.max.x} - window.min.x + 1,
                                   std::int64_t{window.max.y} - window.min.y + 1, bytes.size()));
    std::vector<Imf::Rgba> row(image.size.x);
    file.setFrameBuffer(Imf::ComputeBasePointer(row.data(), {window.min.x, 0}, image.size.x), 1, 0);
    for (int y = 0; y < image.size.y; ++y) {
      file.readPixels(window.min.y + y);
      for (int x = 0; x < image.size.x; ++x) image.at(x, y) = from_exr(row[x]);
    }
    return image;
  } catch (const Error&) {
    throw;
  } catch (const std::exception&) {
    throw Error("the image is damaged, cut off or over " + std::to_string(max_image_side) +
                " pixels a side");
  }
}

}  // namespace bspwalk
