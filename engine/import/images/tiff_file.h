#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "image/image.h"

struct tiff;

namespace bspwalk {

/// The first image of a TIFF file, open in libtiff with the GeoTIFF tags known. Failures throw
/// Error with the cause.
class TiffFile {
 public:
  static bool begins(std::string_view bytes);

  /// `bytes` must outlive it.
  explicit TiffFile(std::string_view bytes);
  TiffFile(const TiffFile&) = delete;
  TiffFile& operator=(const TiffFile&) = delete;

  tiff* handle() const { return handle_.get(); }
  glm::uvec2 size() const;
  /// A 16-bit tag, or its default, or 0.
  int number(std::uint32_t tag) const;
  /// Empty if there is no such tag.
  std::string text(std::uint32_t tag) const;
  std::span<const double> numbers(std::uint32_t tag) const;
  bool has_colors() const;
  /// Whether its last band is alpha, and not infrared or the like.
  bool has_alpha() const;
  /// The value that GDAL marks voids with. NaN if there is none.
  double no_data() const;

  /// Throws unless the file holds all of its strips or tiles, and none is absurdly large.
  void check_whole() const;
  Image picture() const;
  /// Throws what libtiff complained of.
  [[noreturn]] void fail() const;

  /// What libtiff's callbacks work on.
  struct Source {
    std::string_view bytes;
    std::uint64_t at = 0;
    std::string complaint;
  };

 private:
  Source source_;
  std::unique_ptr<tiff, void (*)(tiff*)> handle_;
};

}  // namespace bspwalk
