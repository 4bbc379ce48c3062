#include "import/placed/packing.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <type_traits>

namespace bspwalk {
namespace {

template <class Value, class... Types>
concept OneOf = (std::same_as<std::remove_const_t<Value>, Types> || ...);

/// Copied as bytes: every bit pattern is a value.
template <class Value>
concept Plain = OneOf<Value, char, std::uint8_t, Index, std::size_t, float, double, Axis, Wrap,
                      Alpha, Channel, glm::ivec2, glm::vec3, glm::vec4, glm::mat3x2, glm::dmat4,
                      FaceCorner, Shape::Face, Rounding>;

template <class Value>
concept PlainArray = std::ranges::contiguous_range<Value> && Plain<typename Value::value_type>;

/// Lists each record's members once, for both packing and unpacking.
template <class Record, class Visit>
void members(Record& r, Visit& visit) {
  if constexpr (OneOf<Record, Material>) {
    visit(r.name, r.color, r.emission, r.wrap_u, r.wrap_v, r.alpha, r.alpha_cutoff, r.one_sided,
          r.unlit);
  } else if constexpr (OneOf<Record, ClassicMaterial>) {
    visit(r.diffuse, r.emission, r.opacity, r.diffuse_tints_texture);
  } else if constexpr (OneOf<Record, TextureRequest>) {
    visit(r.color, r.opacity, r.channel, r.alpha_at_least, r.alpha_at_most, r.keeps_color_alpha,
          r.pixelated);
  } else if constexpr (OneOf<Record, Finish>) {
    visit(r.material, r.classic, r.images, r.uv_transform);
  } else if constexpr (OneOf<Record, Shape>) {
    visit(r.vertices, r.corners, r.faces);
  } else if constexpr (OneOf<Record, PlacedModel::EmbeddedImage>) {
    visit(r.name, r.size, r.bytes);
  } else if constexpr (OneOf<Record, PlacedModel::Use>) {
    visit(r.shape, r.finishes);
  } else if constexpr (OneOf<Record, PlacedModel::Node>) {
    visit(r.name, r.transform, r.uses, r.children, r.view_angle);
  } else if constexpr (OneOf<Record, FileSearch>) {
    visit(r.folder, r.reference, r.found, r.stamp);
  } else {
    visit(r.nodes, r.shapes, r.finishes, r.images, r.up_axis, r.metres_per_unit, r.rounding,
          r.warnings, r.left_out, r.searches);
  }
}

void require(bool condition) {
  if (!condition) throw Error("the importer's result is damaged");
}

struct Packer {
  std::string bytes;

  void operator()(const auto&... values) { (put(values), ...); }

  template <class Value>
  void put(const Value& value) {
    if constexpr (Plain<Value>) {
      bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
    } else if constexpr (OneOf<Value, bool>) {
      put(static_cast<char>(value));
    } else if constexpr (requires { value.has_value(); }) {
      put(value.has_value());
      if (value) put(*value);
    } else if constexpr (PlainArray<Value>) {
      put(value.size());
      // With room to spare, or the next few bytes would have a large array copied.
      const std::size_t needed = bytes.size() + std::span(value).size_bytes();
      if (needed > bytes.capacity()) bytes.reserve(2 * needed);
      bytes.append(reinterpret_cast<const char*>(value.data()), std::span(value).size_bytes());
    } else if constexpr (std::ranges::range<Value>) {
      put(value.size());
      for (const auto& item : value) put(item);
    } else {
      members(value, *this);
    }
  }
};

struct Unpacker {
  std::string_view bytes;

  void operator()(auto&... values) { (take(values), ...); }

  template <class Value>
  Value next() {
    Value value{};
    take(value);
    return value;
  }

  template <class Value>
  void take(Value& value) {
    if constexpr (Plain<Value>) {
      require(bytes.size() >= sizeof value);
      std::memcpy(static_cast<void*>(&value), bytes.data(), sizeof value);
      bytes.remove_prefix(sizeof value);
    } else if constexpr (OneOf<Value, bool>) {
      value = next<char>() != 0;
    } else if constexpr (requires { value.has_value(); }) {
      if (next<bool>()) value = next<typename Value::value_type>();
    } else if constexpr (PlainArray<Value>) {
      const auto count = next<std::size_t>();
      require(count <= bytes.size() / sizeof value[0]);
      value.resize(count);
      bytes.remove_prefix(
          bytes.copy(reinterpret_cast<char*>(value.data()), count * sizeof value[0]));
    } else if constexpr (std::ranges::range<Value>) {
      // Nothing is reserved, so a false count runs out of bytes before it can take much memory.
      value.clear();
      for (auto count = next<std::size_t>(); count > 0; --count) {
        value.push_back(next<typename Value::value_type>());
      }
    } else {
      members(value, *this);
    }
  }
};

/// Returns how many slots it has.
std::size_t check(const Shape& shape) {
  std::size_t corners = 0;
  std::size_t slots = 0;
  for (const auto [size, slot] : shape.faces) {
    require(size >= 3);
    corners += size;
    slots = std::max(slots, slot + std::size_t{1});
  }
  require(corners == shape.corners.size());
  for (const Index vertex : shape.corners) require(vertex < shape.vertices.size());
  return slots;
}

void check(const PlacedModel& model) {
  for (const Finish& finish : model.finishes) {
    require(std::max(finish.material.wrap_u, finish.material.wrap_v) <= Wrap::mirror);
    require(finish.material.alpha <= Alpha::blend && finish.images.channel <= Channel::red);
  }
  for (const auto& [name, size, bytes] : model.images) {
    require(size == glm::ivec2(0) ||
            (size.x > 0 && size.y > 0 && bytes.size() == sizeof(Pixel) * size.x * size.y));
  }
  std::vector<std::size_t> slots;
  slots.reserve(model.shapes.size());
  for (const Shape& shape : model.shapes) slots.push_back(check(shape));
  require(!model.nodes.empty());
  for (const PlacedModel::Node& node : model.nodes) {
    for (const Index child : node.children) require(child < model.nodes.size());
    for (const auto& [shape, finishes] : node.uses) {
      require(shape < slots.size() && finishes.size() >= slots[shape]);
      for (const Index finish : finishes) require(finish < model.finishes.size());
    }
  }
  require(model.rounding.absolute >= 0 && model.rounding.relative >= 0);
  require(model.up_axis <= Axis::minus_z);
  const double unit = model.metres_per_unit.value_or(1);
  require(std::isfinite(unit) && unit > 0);
}

}  // namespace

std::string pack(const PlacedModel& model) {
  Packer packer;
  packer.put(model);
  return std::move(packer.bytes);
}

PlacedModel unpack_model(std::string_view bytes) {
  Unpacker unpacker{bytes};
  auto model = unpacker.next<PlacedModel>();
  require(unpacker.bytes.empty());
  check(model);
  return model;
}

}  // namespace bspwalk
