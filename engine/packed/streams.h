// Whole numbers, with like ones kept together so that a general compressor finds their pattern.

#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>

#include "saved/fields.h"

namespace bspwalk::packed {

using Integer = std::int64_t;

enum class Stream : std::uint8_t {
  counts,
  polygon,  ///< Its corners, and whether it begins a face.
  part,
  edge,
  vertex,
  point,
  position,
  normal,
  uv,
  color,
  plane_level,
  plane_normal,
  plane_offset,
  source,
  fragment,  ///< Its corners, or 0 if it is its whole polygon.
  cut_corner,
  cut_edge,
  cut_line,
  cut_place,
  node,
  node_fragments,
};

/// A number takes seven bits a byte, and a stream has a lane for each place of those.
inline constexpr std::size_t lanes_in_a_stream = 4;
inline constexpr std::size_t lane_count =
    lanes_in_a_stream * (static_cast<std::size_t>(Stream::node_fragments) + 1);

inline std::size_t lane_of(Stream stream, std::size_t place) {
  return lanes_in_a_stream * static_cast<std::size_t>(stream) +
         std::min(place, lanes_in_a_stream - 1);
}

class StreamsOut {
 public:
  void put(Stream stream, std::uint64_t value) {
    std::size_t place = 0;
    for (; value >= 0x80; value >>= 7)
      lanes_[lane_of(stream, place++)] += static_cast<char>(value | 0x80);
    lanes_[lane_of(stream, place)] += static_cast<char>(value);
  }
  void put_signed(Stream stream, Integer value) {
    put(stream, static_cast<std::uint64_t>(value) << 1 ^ static_cast<std::uint64_t>(value >> 63));
  }
  template <int length>
  void put_signed(Stream stream, glm::vec<length, Integer> values) {
    for (int i = 0; i < length; ++i) put_signed(stream, values[i]);
  }
  void write(saved::FieldsOut& out) const {
    for (const std::string& lane : lanes_) out.text(lane);
  }

 private:
  std::array<std::string, lane_count> lanes_;
};

/// It reads in place, so the bytes must outlive it.
class StreamsIn {
 public:
  explicit StreamsIn(saved::FieldsIn& in) {
    for (const char*& lane : lanes_) lane = in.view().data();
  }

  [[gnu::always_inline]] std::uint64_t take(Stream stream) {
    const auto byte = static_cast<std::uint8_t>(*lanes_[lane_of(stream, 0)]++);
    return byte < 0x80 ? byte : (byte & 0x7FU) | take_rest(stream);
  }
  std::uint32_t take_index(Stream stream) { return static_cast<std::uint32_t>(take(stream)); }
  Integer take_signed(Stream stream) {
    const std::uint64_t value = take(stream);
    return static_cast<Integer>(value >> 1) ^ -static_cast<Integer>(value & 1);
  }
  template <int length>
  glm::vec<length, Integer> take_signed(Stream stream) {
    glm::vec<length, Integer> values(0);
    for (int i = 0; i < length; ++i) values[i] = take_signed(stream);
    return values;
  }

 private:
  [[gnu::noinline]] std::uint64_t take_rest(Stream stream) {
    std::uint64_t value = 0;
    for (std::size_t place = 1;; ++place) {
      const auto byte = static_cast<std::uint8_t>(*lanes_[lane_of(stream, place)]++);
      value |= std::uint64_t{byte & 0x7FU} << 7 * place;
      if (byte < 0x80) return value;
    }
  }

  std::array<const char*, lane_count> lanes_{};
};

}  // namespace bspwalk::packed
