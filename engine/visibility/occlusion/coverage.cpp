#include "visibility/occlusion/coverage.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "visibility/occlusion/coverage.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace bspwalk::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

// A lane is a row of a tile, or a corner of a box.
using FloatTag = hn::CappedTag<float, Coverage::tile_height>;
using Floats = hn::Vec<FloatTag>;
using Ints = hn::Vec<hn::RebindToSigned<FloatTag>>;
using Words = hn::Vec<hn::RebindToUnsigned<FloatTag>>;
constexpr FloatTag floats;
constexpr hn::RebindToSigned<FloatTag> ints;
constexpr hn::RebindToUnsigned<FloatTag> words;
constexpr int tile_width = Coverage::tile_width;
constexpr int tile_height = Coverage::tile_height;
constexpr float far_away = 1e9F;

/// The pixels that a rectangle touches, and their tiles. Both ends are included.
struct Window {
  Window(const Coverage& coverage, const ScreenRect& rect)
      : low(glm::clamp(rect.low, glm::vec2(0), glm::vec2(coverage.size))),
        high(glm::ivec2(glm::clamp(rect.high + 1.0F, glm::vec2(0), glm::vec2(coverage.size))) - 1),
        first(low.x / tile_width, low.y / tile_height),
        last(high.x / tile_width, low.x > high.x || low.y > high.y ? -1 : high.y / tile_height) {}
  glm::ivec2 low, high, first, last;
};

HWY_INLINE int lanes() {
  return static_cast<int>(hn::Lanes(floats));
}

HWY_INLINE bool any(Words bits) {
  return !hn::AllTrue(words, hn::Eq(bits, hn::Zero(words)));
}

/// In each row, the bits of a tile's pixels from column `x` on.
HWY_INLINE Words from(Ints x, int tile_x) {
  const Ints shift =
      hn::Min(hn::Max(hn::Sub(x, hn::Set(ints, tile_x * tile_width)), hn::Zero(ints)),
              hn::Set(ints, tile_width));
#if HWY_TARGET == HWY_WASM
  // It cannot shift each lane by its own count, so each byte looks its bits up.
  const v128_t counts =
      wasm_i8x16_shuffle(shift.raw, shift.raw, 0, 0, 0, 0, 4, 4, 4, 4, 8, 8, 8, 8, 12, 12, 12, 12);
  const v128_t in_byte = wasm_u8x16_sub_sat(counts, wasm_i32x4_splat(0x18100800));
  return Words{wasm_i8x16_swizzle(wasm_u64x2_const(0x80C0E0F0F8FCFEFF, 0), in_byte)};
#else
  return hn::Shl(hn::Set(words, ~0U), hn::BitCast(words, shift));
#endif
}

/// The first column whose sample, `offset` into the pixel, is at or right of `x`.
HWY_INLINE Ints column(Floats x, float offset) {
  const Floats bounded = hn::Min(hn::Max(x, hn::Set(floats, -far_away)), hn::Set(floats, far_away));
  return hn::ConvertTo(ints, hn::Ceil(hn::Sub(bounded, hn::Set(floats, offset))));
}

HWY_INLINE Floats x_at(const ScreenEdge& edge, Floats y) {
  return hn::MulAdd(hn::Sub(y, hn::Set(floats, edge.y0)), hn::Set(floats, edge.slope),
                    hn::Set(floats, edge.x0));
}

HWY_INLINE Floats outermost(std::span<const ScreenEdge> edges, Floats y, float bound) {
  Floats x = hn::Set(floats, bound);
  for (const ScreenEdge& edge : edges) {
    x = hn::Max(x, hn::Sub(x_at(edge, y), hn::Set(floats, edge.reach)));
  }
  return x;
}

/// Sets `sure` to where the inside is certain to start, and `seam` to where the samples start that
/// only one edge leaves in doubt.
HWY_INLINE void innermost(std::span<const ScreenEdge> edges, Floats y, Floats& sure, Floats& seam) {
  sure = seam = hn::Set(floats, -far_away);
  for (const ScreenEdge& edge : edges) {
    const Floats x = x_at(edge, y);
    const Floats inner = hn::Add(x, hn::Set(floats, edge.doubt));
    const Floats outer = hn::Sub(x, hn::Set(floats, edge.doubt));
    seam = hn::Max(seam, hn::Max(outer, hn::Min(sure, inner)));
    sure = hn::Max(sure, inner);
  }
}

bool project_corners(const ScreenTransform& transform, glm::vec3 low, glm::vec3 high,
                     ScreenRect& rect) {
  static constexpr std::array<std::array<float, 8>, 3> is_high{
      {{0, 1, 0, 1, 0, 1, 0, 1}, {0, 0, 1, 1, 0, 0, 1, 1}, {0, 0, 0, 0, 1, 1, 1, 1}}};
  rect = {glm::vec2(far_away), glm::vec2(-far_away)};
  for (int lane = 0; lane < 8; lane += lanes()) {
    const auto coordinate = [&](int axis) HWY_ATTR {
      return hn::IfThenElse(hn::Gt(hn::LoadU(floats, &is_high[axis][lane]), hn::Zero(floats)),
                            hn::Set(floats, high[axis]), hn::Set(floats, low[axis]));
    };
    const Floats x = coordinate(0);
    const Floats y = coordinate(1);
    const Floats z = coordinate(2);
    const auto apply = [&](const glm::vec4& row) HWY_ATTR {
      return hn::MulAdd(x, hn::Set(floats, row.x),
                        hn::MulAdd(y, hn::Set(floats, row.y),
                                   hn::MulAdd(z, hn::Set(floats, row.z), hn::Set(floats, row.w))));
    };
    if (!hn::AllTrue(floats, hn::Gt(apply(transform.depth), hn::Zero(floats)))) return false;
    const Floats scale = hn::Div(hn::Set(floats, 1), apply(transform.w));
    for (int axis = 0; axis < 2; ++axis) {
      const Floats pixel = hn::Mul(apply(axis == 0 ? transform.x : transform.y), scale);
      rect.low[axis] = std::min(rect.low[axis], hn::GetLane(hn::MinOfLanes(floats, pixel)));
      rect.high[axis] = std::max(rect.high[axis], hn::GetLane(hn::MaxOfLanes(floats, pixel)));
    }
  }
  return true;
}

bool rect_shows(const Coverage& coverage, const ScreenRect& rect) {
  const Window window(coverage, rect);
  const Ints left = hn::Set(ints, window.low.x);
  const Ints right = hn::Set(ints, window.high.x + 1);
  for (int tile_y = window.first.y; tile_y <= window.last.y; ++tile_y) {
    for (int tile_x = window.first.x; tile_x <= window.last.x; ++tile_x) {
      const int tile = tile_y * coverage.tiles.x + tile_x;
      if (!coverage.is_open[tile]) continue;
      const Words columns = hn::AndNot(from(right, tile_x), from(left, tile_x));
      for (int lane = 0; lane < tile_height; lane += lanes()) {
        const Ints y = hn::Iota(ints, tile_y * tile_height + lane);
        const auto rows = hn::And(hn::Gt(y, hn::Set(ints, window.low.y - 1)),
                                  hn::Lt(y, hn::Set(ints, window.high.y + 1)));
        const Words open = hn::LoadU(words, &coverage.open_pixels[tile][lane]);
        if (any(hn::And(hn::And(open, columns), hn::BitCast(words, hn::VecFromMask(ints, rows))))) {
          return true;
        }
      }
    }
  }
  return false;
}

/// Narrows `first` and `last` to the open tiles of a row. False if there are none.
HWY_INLINE bool trim_to_open(const Coverage& coverage, int tile_y, int& first, int& last) {
  const std::uint8_t* is_open = &coverage.is_open[tile_y * coverage.tiles.x];
  while (first <= last && !is_open[first]) ++first;
  while (first < last && !is_open[last]) --last;
  return first <= last;
}

/// Narrows them to the tiles that spans from `left` up to `right` touch, if that is worth it.
HWY_INLINE void trim_to_spans(Ints left, Ints right, int& first, int& last) {
  if (last - first < 2) return;
  const auto has_length = hn::Lt(left, right);
  const Ints starts = hn::IfThenElse(has_length, left, hn::Set(ints, 1 << 30));
  first = std::max(first, hn::GetLane(hn::MinOfLanes(ints, starts)) / tile_width);
  last = std::min(
      last, hn::GetLane(hn::MaxOfLanes(ints, hn::IfThenElseZero(has_length, right))) / tile_width);
}

/// Calls `scan(lane, sample, x_offset, y, first, last)` for each vector of sample rows in a row of
/// tiles, until it returns true. Returns whether it did.
template <class Scan>
HWY_INLINE bool scan_rows(const Coverage& coverage, int tile_y, int first, int last, Scan scan) {
  for (int lane = 0; lane < tile_height; lane += lanes()) {
    const Floats top = hn::ConvertTo(floats, hn::Iota(ints, tile_y * tile_height + lane));
    for (int sample = 0; sample < coverage.samples.count; ++sample) {
      const glm::vec2 offset = coverage.samples.offsets[sample];
      if (scan(lane, sample, offset.x, hn::Add(top, hn::Set(floats, offset.y)), first, last)) {
        return true;
      }
    }
  }
  return false;
}

bool polygon_shows(const Coverage& coverage, const ScreenPolygon& polygon) {
  const ScreenRect& bounds = polygon.bounds;
  const Window window(coverage, bounds);
  for (int tile_y = window.first.y; tile_y <= window.last.y; ++tile_y) {
    const auto scan = [&](int lane, int sample, float offset, Floats y, int first,
                          int last) HWY_ATTR {
      const auto in_bounds = hn::And(hn::Ge(y, hn::Set(floats, bounds.low.y)),
                                     hn::Le(y, hn::Set(floats, bounds.high.y)));
      const Ints left = column(hn::IfThenElse(in_bounds, outermost(polygon.left, y, bounds.low.x),
                                              hn::Set(floats, far_away)),
                               offset);
      const Ints right = column(hn::Neg(outermost(polygon.right, y, -bounds.high.x)), offset);
      trim_to_spans(left, right, first, last);
      Words seen = hn::Zero(words);
      for (int tile_x = first; tile_x <= last; ++tile_x) {
        const int tile = tile_y * coverage.tiles.x + tile_x;
        if (!coverage.is_open[tile]) continue;
        const auto& bits = coverage.open_samples[tile * coverage.samples.count + sample];
        seen = hn::Or(seen, hn::And(hn::LoadU(words, &bits[lane]),
                                    hn::AndNot(from(right, tile_x), from(left, tile_x))));
      }
      return any(seen);
    };
    int first = window.first.x;
    int last = window.last.x;
    if (trim_to_open(coverage, tile_y, first, last) &&
        scan_rows(coverage, tile_y, first, last, scan)) {
      return true;
    }
  }
  return false;
}

/// Closes those of `doubted` whose seam is now laid on both sides. Few samples lie on a seam.
void settle_seams(Coverage& coverage, std::span<const ScreenEdge> edges, bool on_left,
                  Words doubted, glm::ivec2 tile, int sample, int lane) {
  const int word = (tile.y * coverage.tiles.x + tile.x) * coverage.samples.count + sample;
  Coverage::Bits rows{};
  hn::StoreU(doubted, words, &rows[lane]);
  for (int row = lane; row < lane + lanes(); ++row) {
    if (rows[row] == 0) continue;
    const float y =
        static_cast<float>(tile.y * tile_height + row) + coverage.samples.offsets[sample].y;
    const Index seam = std::ranges::max_element(edges, {}, [&](const ScreenEdge& edge) {
                         return edge.x0 + edge.slope * (y - edge.y0) + edge.doubt;
                       })->seam;
    for (std::uint32_t bits = rows[row]; bits != 0 && seam != no_index; bits &= bits - 1) {
      const int bit = std::countr_zero(bits);
      if (coverage.complete_seam(Index{32} * (word * tile_height + row) + bit, seam, on_left)) {
        coverage.open_samples[word][row] &= ~(1U << bit);
      }
    }
  }
}

HWY_INLINE void summarise(Coverage& coverage, int tile) {
  if (!coverage.is_open[tile]) return;
  Words any_row = hn::Zero(words);
  for (int lane = 0; lane < tile_height; lane += lanes()) {
    Words open = hn::Zero(words);
    for (int sample = 0; sample < coverage.samples.count; ++sample) {
      const auto& bits = coverage.open_samples[tile * coverage.samples.count + sample];
      open = hn::Or(open, hn::LoadU(words, &bits[lane]));
    }
    hn::StoreU(open, words, &coverage.open_pixels[tile][lane]);
    any_row = hn::Or(any_row, open);
  }
  coverage.is_open[tile] = any(any_row);
  coverage.open_tiles -= 1 - coverage.is_open[tile];
}

void lay_polygon(Coverage& coverage, const ScreenPolygon& polygon) {
  const Window window(coverage, polygon.bounds);
  for (int tile_y = window.first.y; tile_y <= window.last.y; ++tile_y) {
    glm::ivec2 touched(coverage.tiles.x, -1);
    const auto scan = [&](int lane, int sample, float offset, Floats y, int first,
                          int last) HWY_ATTR {
      Floats sure;
      Floats seam;
      innermost(polygon.left, y, sure, seam);
      const Ints sure_left = column(sure, offset);
      const Ints seam_left = column(seam, offset);
      innermost(polygon.right, y, sure, seam);
      const Ints sure_right = column(hn::Neg(sure), offset);
      const Ints seam_right = column(hn::Neg(seam), offset);
      const bool meets_seam =
          !hn::AllTrue(ints, hn::And(hn::Eq(sure_left, seam_left), hn::Eq(sure_right, seam_right)));
      trim_to_spans(seam_left, seam_right, first, last);
      touched = {std::min(touched.x, first), std::max(touched.y, last)};
      for (int tile_x = first; tile_x <= last; ++tile_x) {
        const int tile = tile_y * coverage.tiles.x + tile_x;
        if (!coverage.is_open[tile]) continue;
        std::uint32_t* row = &coverage.open_samples[tile * coverage.samples.count + sample][lane];
        const Words past_left = from(sure_left, tile_x);
        const Words past_right = from(sure_right, tile_x);
        const Words open = hn::AndNot(hn::AndNot(past_right, past_left), hn::LoadU(words, row));
        hn::StoreU(open, words, row);
        if (!meets_seam) continue;
        const Words doubted =
            hn::And(open, hn::AndNot(from(seam_right, tile_x), from(seam_left, tile_x)));
        if (!any(doubted)) continue;
        settle_seams(coverage, polygon.left, true, hn::AndNot(past_right, doubted),
                     {tile_x, tile_y}, sample, lane);
        settle_seams(coverage, polygon.right, false, hn::And(past_left, doubted), {tile_x, tile_y},
                     sample, lane);
      }
      return false;
    };
    int first = window.first.x;
    int last = window.last.x;
    if (!trim_to_open(coverage, tile_y, first, last)) continue;
    scan_rows(coverage, tile_y, first, last, scan);
    for (int tile_x = touched.x; tile_x <= touched.y; ++tile_x) {
      summarise(coverage, tile_y * coverage.tiles.x + tile_x);
    }
  }
}

}  // namespace bspwalk::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace bspwalk {

constexpr int seam_table_bits = 15;

HWY_EXPORT(project_corners);
HWY_EXPORT(rect_shows);
HWY_EXPORT(polygon_shows);
HWY_EXPORT(lay_polygon);

bool project_box(const ScreenTransform& transform, glm::vec3 low, glm::vec3 high,
                 ScreenRect& rect) {
  return HWY_DYNAMIC_DISPATCH(project_corners)(transform, low, high, rect);
}

bool Coverage::any_open(const ScreenRect& rect) const {
  return HWY_DYNAMIC_DISPATCH(rect_shows)(*this, rect);
}

bool Coverage::shows(const ScreenPolygon& polygon) const {
  return HWY_DYNAMIC_DISPATCH(polygon_shows)(*this, polygon);
}

void Coverage::lay(const ScreenPolygon& polygon) {
  HWY_DYNAMIC_DISPATCH(lay_polygon)(*this, polygon);
}

bool Coverage::complete_seam(Index sample, Index seam, bool on_left) {
  const std::uint64_t key = std::uint64_t{sample} << 32 | std::uint64_t{seam} << 1;
  std::uint64_t& note = half_laid_seams_[key * 0x9e3779b97f4a7c15 >> (64 - seam_table_bits)];
  return std::exchange(note, key + on_left) == key + !on_left;
}

void Coverage::reset(glm::ivec2 resolution, const SamplePattern& pattern) {
  size = resolution;
  samples = pattern;
  tiles = (size - 1) / glm::ivec2(tile_width, tile_height) + 1;
  open_tiles = tiles.x * tiles.y;
  half_laid_seams_.assign(1 << seam_table_bits, ~std::uint64_t{0});
  is_open.assign(open_tiles, 1);
  open_pixels.resize(open_tiles);
  open_samples.resize(static_cast<std::size_t>(open_tiles) * samples.count);
  for (int tile = 0; tile < open_tiles; ++tile) {
    const int columns = std::min(size.x - tile % tiles.x * tile_width, tile_width);
    const int rows = size.y - tile / tiles.x * tile_height;
    for (int row = 0; row < tile_height; ++row) {
      open_pixels[tile][row] = row < rows ? (1U << columns) - 1 : 0;
    }
    std::fill_n(&open_samples[tile * samples.count], samples.count, open_pixels[tile]);
  }
}

}  // namespace bspwalk
#endif
