#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "import/placed/bytes.h"

namespace bspwalk::studio {

enum class Id : std::uint16_t {
  float_color = 0x0010,
  byte_color = 0x0011,
  linear_byte_color = 0x0012,
  linear_float_color = 0x0013,
  short_percentage = 0x0030,
  float_percentage = 0x0031,
  editor = 0x3D3D,
  object = 0x4000,
  hidden = 0x4010,
  mesh = 0x4100,
  points = 0x4110,
  faces = 0x4120,
  faces_of_material = 0x4130,
  uvs = 0x4140,
  smoothing_groups = 0x4150,
  mesh_axes = 0x4160,
  light = 0x4600,
  camera = 0x4700,
  file = 0x4D4D,
  material_name = 0xA000,
  diffuse = 0xA020,
  transparency = 0xA050,
  self_illumination = 0xA084,
  color_map = 0xA200,
  opacity_map = 0xA210,
  bump_map = 0xA230,
  map_file = 0xA300,
  second_color_map = 0xA33A,
  emission_map = 0xA33D,
  map_tiling = 0xA351,
  map_u_scale = 0xA354,
  map_v_scale = 0xA356,
  map_u_offset = 0xA358,
  map_v_offset = 0xA35A,
  map_angle = 0xA35C,
  material = 0xAFFF,
  keyframer = 0xB000,
  object_node = 0xB002,
  node_header = 0xB010,
  pivot = 0xB013,
  position_track = 0xB020,
  rotation_track = 0xB021,
  scale_track = 0xB022,
  node_id = 0xB030,
  project = 0xC23D,
};

struct Chunk {
  Id id;
  Bytes body;
};

/// Chunks that follow one another. Throws Error if one runs over the end.
struct Chunks : std::vector<Chunk> {
  explicit Chunks(Bytes bytes) {
    constexpr std::size_t header_size = 6;
    while (bytes.rest().size() >= header_size) {
      const auto id = bytes.take<Id>();
      const std::size_t size = std::max<std::size_t>(bytes.take<std::uint32_t>(), header_size);
      push_back({id, Bytes(bytes.take(size - header_size))});
    }
  }

  /// The body of the first with that id.
  std::optional<Bytes> find(Id id) const {
    const auto found = std::ranges::find(*this, id, &Chunk::id);
    return found == end() ? std::nullopt : std::optional(found->body);
  }
  /// None if there is no such chunk.
  Chunks inside(Id id) const { return Chunks(find(id).value_or(Bytes(""))); }

  template <class Value>
  Value value(Id id, Value fallback) const {
    std::optional<Bytes> body = find(id);
    return body ? body->take<Value>() : fallback;
  }
};

}  // namespace bspwalk::studio
