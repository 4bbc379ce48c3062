#include "import/images/tiff_file.h"

#include <xtiffio.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <mutex>

#include "import/images/decoders.h"
#include "import/placed/numbers.h"

namespace bspwalk {
namespace {

TiffFile::Source& tiff_source(thandle_t handle) {
  return *static_cast<TiffFile::Source*>(handle);
}

tmsize_t read_tiff_bytes(thandle_t handle, void* into, tmsize_t count) {
  auto& [bytes, at, complaint] = tiff_source(handle);
  const std::size_t got = at < bytes.size() ? bytes.copy(static_cast<char*>(into), count, at) : 0;
  at += got;
  return static_cast<tmsize_t>(got);
}

toff_t seek_in_tiff(thandle_t handle, toff_t offset, int whence) {
  auto& [bytes, at, complaint] = tiff_source(handle);
  return at = offset + (whence == SEEK_CUR ? at : whence == SEEK_END ? bytes.size() : 0);
}

/// Keeps the first, unless `source` is null.
int note_tiff_complaint(TIFF* /*file*/, void* source, const char* /*module*/, const char* format,
                        va_list arguments) {
  if (!source || !tiff_source(source).complaint.empty()) return 1;
  std::array<char, 200> text{};
  std::vsnprintf(text.data(), text.size(), format, arguments);
  tiff_source(source).complaint = text.data();
  return 1;
}

TIFF* open_tiff(TiffFile::Source& source) {
  static std::once_flag once;
  std::call_once(once, XTIFFInitialize);
  const std::unique_ptr<TIFFOpenOptions, void (*)(TIFFOpenOptions*)> options(TIFFOpenOptionsAlloc(),
                                                                             TIFFOpenOptionsFree);
  TIFFOpenOptionsSetErrorHandlerExtR(options.get(), note_tiff_complaint, &source);
  TIFFOpenOptionsSetWarningHandlerExtR(options.get(), note_tiff_complaint, nullptr);
  TIFFOpenOptionsSetMaxSingleMemAlloc(options.get(), (1 << 24) + 8000 * std::ssize(source.bytes));
  return TIFFClientOpenExt(
      "TIFF", "rm", &source, read_tiff_bytes,
      [](thandle_t, void*, tmsize_t) { return tmsize_t{0}; }, seek_in_tiff,
      [](thandle_t) { return 0; },
      [](thandle_t handle) { return toff_t{tiff_source(handle).bytes.size()}; }, nullptr, nullptr,
      options.get());
}

/// How a tag is asked for depends on whether this release of libtiff knows it.
template <class Value>
std::span<const Value> tiff_array(TIFF* file, std::uint32_t tag, TIFFDataType type) {
  const TIFFField* field = TIFFFindField(file, tag, TIFF_ANY);
  if (!field || TIFFFieldDataType(field) != type) return {};
  Value* values = nullptr;
  const auto counted = [&](auto count) {
    const bool is_there = TIFFGetField(file, tag, &count, &values) == 1 && values;
    return std::span<const Value>(values, is_there ? count : 0);
  };
  if (TIFFFieldPassCount(field)) {
    return TIFFFieldReadCount(field) == TIFF_VARIABLE2 ? counted(std::uint32_t{0})
                                                       : counted(std::uint16_t{0});
  }
  if constexpr (std::is_same_v<Value, char>) {
    if (TIFFGetField(file, tag, &values) == 1 && values) return std::string_view(values);
  }
  return {};
}

}  // namespace

bool TiffFile::begins(std::string_view bytes) {
  using namespace std::string_view_literals;
  return std::ranges::any_of(std::array{"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv},
                             [&](std::string_view start) { return bytes.starts_with(start); });
}

TiffFile::TiffFile(std::string_view bytes)
    : source_{bytes}, handle_(open_tiff(source_), TIFFClose) {
  if (!handle_) fail();
  source_.complaint.clear();
}

void TiffFile::fail() const {
  std::string cause = source_.complaint;
  std::erase_if(cause, [](char letter) { return letter < ' ' || letter > '~'; });
  throw Error("the TIFF is damaged or cut off" + (cause.empty() ? "" : " (" + cause + ")"));
}

glm::uvec2 TiffFile::size() const {
  glm::uvec2 size(0);
  TIFFGetField(handle(), TIFFTAG_IMAGEWIDTH, &size.x);
  TIFFGetField(handle(), TIFFTAG_IMAGELENGTH, &size.y);
  return size;
}

int TiffFile::number(std::uint32_t tag) const {
  std::uint16_t value = 0;
  TIFFGetFieldDefaulted(handle(), tag, &value);
  return value;
}

std::string TiffFile::text(std::uint32_t tag) const {
  const auto letters = tiff_array<char>(handle(), tag, TIFF_ASCII);
  return {letters.begin(), std::ranges::find(letters, '\0')};
}

std::span<const double> TiffFile::numbers(std::uint32_t tag) const {
  return tiff_array<double>(handle(), tag, TIFF_DOUBLE);
}

bool TiffFile::has_colors() const {
  return number(TIFFTAG_PHOTOMETRIC) > PHOTOMETRIC_MINISBLACK;
}

bool TiffFile::has_alpha() const {
  std::uint16_t count = 0;
  const std::uint16_t* kinds = nullptr;
  TIFFGetField(handle(), TIFFTAG_EXTRASAMPLES, &count, &kinds);
  return count == 1 && kinds[0] != EXTRASAMPLE_UNSPECIFIED;
}

double TiffFile::no_data() const {
  constexpr std::uint32_t gdal_no_data_tag = 42113;
  return number_in(text(gdal_no_data_tag), NAN);
}

void TiffFile::check_whole() const {
  const std::size_t bytes = source_.bytes.size();
  const bool is_tiled = TIFFIsTiled(handle()) != 0;
  check_room_for(std::uint64_t{size().x} * size().y, bytes);
  check_room_for((is_tiled ? TIFFTileSize64(handle()) : TIFFStripSize64(handle())) / 4, bytes);
  const std::uint32_t count = is_tiled ? TIFFNumberOfTiles(handle()) : TIFFNumberOfStrips(handle());
  for (std::uint32_t i = 0; i < count; ++i) {
    const std::uint64_t length = TIFFGetStrileByteCount(handle(), i);
    if (length > bytes || TIFFGetStrileOffset(handle(), i) > bytes - length) {
      throw Error("the file is cut off: its header promises more");
    }
  }
}

Image TiffFile::picture() const {
  const glm::ivec2 extent = checked_image_size(size().x, size().y, source_.bytes.size());
  check_whole();
  if (std::array<char, 1024> cause{}; !TIFFRGBAImageOK(handle(), cause.data())) {
    throw Error("its samples are not 8-bit or 16-bit colours or greys");
  }
  Image image(extent);
  if (!TIFFReadRGBAImageOriented(handle(), extent.x, extent.y,
                                 reinterpret_cast<std::uint32_t*>(image.pixels.data()),
                                 ORIENTATION_TOPLEFT, 1)) {
    fail();
  }
  const bool is_opaque = !has_alpha();
  const bool is_premultiplied = has_colors();  // By libtiff, which leaves greys alone.
  const glm::dvec3 blank(no_data());
  for (Pixel& pixel : image.pixels) {
    if (is_opaque) pixel.a = glm::dvec3(pixel) == blank ? 0 : 255;
    if (pixel.a == 255 || pixel.a == 0 || !is_premultiplied) continue;
    pixel = Pixel(glm::min(glm::ivec3(pixel) * 255 / int{pixel.a}, 255), pixel.a);
  }
  return image;
}

}  // namespace bspwalk
