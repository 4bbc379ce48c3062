#include "import/maps/drape.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <glm/matrix.hpp>

#include "base/files.h"
#include "base/threads.h"
#include "image/srgb_tables.h"
#include "import/images/texture_image.h"
#include "import/readers/encoding.h"

namespace bspwalk::maps {
namespace {

using terrain::GridRect;

constexpr int lattice_steps = 64;
constexpr int widest_drape = 4096;

/// Between the map's samples and the picture's pixels. Both count from the centre of the first.
class Registration {
 public:
  Registration(const Georeference& map, const Georeference& picture)
      : of_map_(*map.to_map),
        of_picture_(*picture.to_map),
        between_(map.projection, picture.projection) {}

  Point2 pixel_at(Point2 sample) const {
    return glm::inverse(of_picture_) * Vector(between_.forward(of_map_ * Vector(sample, 1)), 1);
  }
  Point2 sample_at(Point2 pixel) const {
    return glm::inverse(of_map_) * Vector(between_.backward(of_picture_ * Vector(pixel, 1)), 1);
  }

 private:
  glm::dmat3 of_map_;
  glm::dmat3 of_picture_;
  Reprojection between_;
};

Georeference stretched_over(const HeightMap& map, glm::ivec2 pixels) {
  if (pixels == map.grid.size) return map.place;
  const Point2 step = Point2(map.grid.size - 1) / Point2(pixels);
  return {*map.place.to_map * glm::dmat3(step.x, 0, 0, 0, step.y, 0, step.x / 2, step.y / 2, 1)};
}

/// Calls `visit(index, place)` at each point of a lattice from one corner to another.
template <class Visit>
void for_lattice(Point2 low, Point2 high, Visit visit) {
  for (int y = 0; y <= lattice_steps; ++y) {
    for (int x = 0; x <= lattice_steps; ++x)
      visit(terrain::Sample(x, y), glm::mix(low, high, Point2(x, y) / double{lattice_steps}));
  }
}

bool is_within(Point2 point, Point2 low, Point2 high) {
  return point.x >= low.x && point.y >= low.y && point.x <= high.x && point.y <= high.y;
}

/// The samples round all that the picture shows of the map. Either may be far the smaller.
std::optional<GridRect> shown_part(const Registration& registration, terrain::Sample samples,
                                   glm::ivec2 pixels) {
  const Point2 last(samples - 1);
  const Point2 near(-0.5);
  const Point2 far = Point2(pixels) - 0.5;
  Point2 low(HUGE_VAL);
  Point2 high(-HUGE_VAL);
  bool overlaps = false;
  const auto take = [&](Point2 sample) {
    if (!std::isfinite(sample.x + sample.y)) return;
    overlaps |= is_within(sample, Point2(0), last);
    low = glm::min(low, glm::clamp(sample, Point2(0), last));
    high = glm::max(high, glm::clamp(sample, Point2(0), last));
  };
  for_lattice(Point2(0), last, [&](terrain::Sample, Point2 sample) {
    if (is_within(registration.pixel_at(sample), near, far)) take(sample);
  });
  for_lattice(near, far, [&](terrain::Sample, Point2 at) { take(registration.sample_at(at)); });
  if (!overlaps) return std::nullopt;
  const GridRect rect{glm::floor(low + 1e-6), glm::ceil(high - 1e-6)};
  return rect.span().x > 0 && rect.span().y > 0 ? std::optional(rect) : std::nullopt;
}

/// Bilinear, in linear light premultiplied by alpha. It is clear outside the picture.
glm::vec4 picture_at(const Image& picture, Point2 place, const SrgbTables& srgb) {
  if (!is_within(place, Point2(-0.5), Point2(picture.size) - 0.5)) return glm::vec4(0);
  const glm::ivec2 first = glm::ivec2(place + 1.0) - 1;
  const glm::vec2 share = place - Point2(first);
  const auto at = [&](int right, int down) {
    const glm::ivec2 pixel =
        glm::clamp(first + glm::ivec2(right, down), glm::ivec2(0), picture.size - 1);
    const glm::vec4 color = srgb.decode(picture.at(pixel.x, pixel.y));
    return glm::vec4(glm::vec3(color) * color.a, color.a);
  };
  return glm::mix(glm::mix(at(0, 0), at(1, 0), share.x), glm::mix(at(0, 1), at(1, 1), share.x),
                  share.y);
}

/// A projection is slow and smooth, so it is taken at a lattice and interpolated.
Image resampled(const Image& picture, const Registration& registration, const GridRect& rect,
                Progress& progress) {
  terrain::Grid<Point2> lattice(terrain::Sample(lattice_steps + 1), Point2(0));
  for_lattice(rect.low, rect.high, [&](terrain::Sample index, Point2 sample) {
    lattice[index] = registration.pixel_at(sample);
  });
  const auto pixel_at = [&](Point2 share) {
    const terrain::Sample cell = share * double{lattice_steps};
    const Point2 rest = share * double{lattice_steps} - Point2(cell);
    const auto along = [&](int y) {
      return glm::mix(lattice[{cell.x, y}], lattice[{cell.x + 1, y}], rest.x);
    };
    return glm::mix(along(cell.y), along(cell.y + 1), rest.y);
  };
  const Point2 middle = pixel_at(Point2(0.5));
  const double across = 100 * std::max(glm::distance(pixel_at({0.51, 0.5}), middle),
                                       glm::distance(pixel_at({0.5, 0.51}), middle));
  const double pixels = across < 4 * widest_drape ? across : 4 * widest_drape;
  // Finer than the picture, so that a second filtering does not blur it.
  const auto wanted = static_cast<int>(std::bit_ceil(static_cast<unsigned>(1.5 * pixels)));
  const int side = std::clamp(wanted, 512, widest_drape);
  const int taps = std::max(static_cast<int>(std::lround(pixels / side)), 1);
  const SrgbTables& srgb = srgb_tables();
  Image drape{glm::ivec2(side)};
  parallel_each(side, 16, [&](int y) {
    progress.throw_if_cancelled();
    for (int x = 0; x < side; ++x) {
      glm::vec4 sum(0);
      for (int tap = 0; tap < taps * taps; ++tap) {
        const glm::ivec2 fine = taps * glm::ivec2(x, y) + glm::ivec2(tap % taps, tap / taps);
        sum += picture_at(picture, pixel_at((Point2(fine) + 0.5) / (1.0 * taps * side)), srgb);
      }
      if (sum.a == 0) continue;
      drape.at(x, y) = srgb.encode(glm::min(sum / glm::vec4(glm::vec3(sum.a), taps * taps), 1.0F));
    }
  });
  return drape;
}

std::string whereabouts(const Georeference& place, glm::ivec2 size) {
  const Point2 centre = *place.to_map * Vector(Point2(size - 1) / 2.0, 1);
  return fmt::format("round {:.7g}, {:.7g} in {}", centre.x, centre.y, place.projection.name);
}

}  // namespace

bool is_picture(const std::filesystem::path& path) {
  const std::string extension = extension_of(path);
  if (extension == ".jpg" || extension == ".jpeg" || extension == ".webp") return true;
  if (extension != ".png" && extension != ".tif" && extension != ".tiff") return false;
  const std::string bytes = read_file(path, max_image_file_bytes);
  if (TiffFile::begins(bytes)) return TiffFile(bytes).has_colors();
  constexpr std::size_t png_color_type = 25;
  if (bytes.size() <= png_color_type || (bytes[png_color_type] & 2) == 0) return false;
  return std::ranges::any_of(decode_image(bytes).pixels,
                             [](Pixel pixel) { return pixel.r != pixel.g || pixel.r != pixel.b; });
}

terrain::Drape read_drape(const std::filesystem::path& path, const HeightMap& map,
                          Progress& progress) {
  progress.begin("Draping the picture");
  const std::string bytes = read_file(path, max_image_file_bytes);
  const Image picture = decode_texture(bytes);
  Georeference place = TiffFile::begins(bytes) ? georeference_in(TiffFile(bytes)) : Georeference();
  add_sidecars(place, path);
  if (!place.to_map) place = stretched_over(map, picture.size);
  check_placing(*place.to_map);
  const Registration registration(map.place, place);
  const auto rect = shown_part(registration, map.grid.size, picture.size);
  if (!rect) {
    throw Error(fmt::format("it shows no part of {}: it lies {}, and the map {}", map.title,
                            whereabouts(place, picture.size),
                            whereabouts(map.place, map.grid.size)));
  }
  return {to_utf8(path.filename().string()), *rect,
          resampled(picture, registration, *rect, progress)};
}

}  // namespace bspwalk::maps
