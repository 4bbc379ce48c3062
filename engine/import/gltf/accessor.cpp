#include "import/gltf/accessor.h"

#include <fmt/core.h>

#include <algorithm>

#include "import/placed/bytes.h"
#include "import/readers/text_reader.h"

namespace bspwalk::gltf {
namespace {

enum ComponentType { int8 = 5120, uint8, int16, uint16, int32, uint32, float32, float64 = 5130 };

std::size_t size_of(std::size_t type) {
  if (type == float64) return 8;
  if (type < int8 || type > float32) throw Error(fmt::format("{} is not a component type", type));
  return type <= uint8 ? 1 : type <= uint16 ? 2 : 4;
}

int components_of(const std::string& type) {
  constexpr std::pair<std::string_view, int> types[]{
      {"SCALAR", 1}, {"VEC2", 2}, {"VEC3", 3}, {"VEC4", 4}, {"MAT4", 16}};
  for (const auto& [name, components] : types) {
    if (name == type) return components;
  }
  throw Error(fmt::format("an accessor has the type {}, which is not for meshes", in_quotes(type)));
}

}  // namespace

double full_scale_of(std::size_t component_type) {
  constexpr std::array scales{127, 255, 32767, 65535};
  return component_type >= int8 && component_type <= uint16 ? scales[component_type - int8] : 0;
}

double Accessor::Array::at(std::size_t element, int component) const {
  Bytes value(bytes.substr(element * stride + component * size_of(type)));
  switch (type) {
    case int8:
      return value.take<std::int8_t>();
    case uint8:
      return value.take<std::uint8_t>();
    case int16:
      return value.take<std::int16_t>();
    case uint16:
      return value.take<std::uint16_t>();
    case int32:
      return value.take<std::int32_t>();
    case uint32:
      return value.take<std::uint32_t>();
    case float32:
      return value.take<float>();
    default:
      return value.take<double>();
  }
}

Accessor::Array Accessor::array_in(Document& document, const Json& source, std::size_t type,
                                   int components, std::size_t count) {
  constexpr std::size_t longest_stride = 1 << 16;
  const Json& view = member(source, "bufferView");
  const std::size_t element = size_of(type) * components;
  const std::size_t stride =
      std::clamp(whole(document.entry("bufferViews", view), "byteStride"), element, longest_stride);
  const std::string_view bytes = document.view(view);
  const std::size_t offset = whole(source, "byteOffset");
  if (count == 0) return {};
  if (offset + (count - 1) * stride + element > bytes.size()) {
    throw Error("an accessor reaches beyond the end of its buffer view");
  }
  return {bytes.substr(offset), type, stride};
}

Accessor::Accessor(Document& document, const Json& index) {
  const Json& source = document.entry("accessors", index);
  const std::size_t type = whole(source, "componentType");
  count_ = whole(source, "count");
  components_ = components_of(text(source, "type"));
  if (flag(source, "normalized")) full_scale_ = full_scale_of(type);
  if (source.contains("bufferView")) dense_ = array_in(document, source, type, components_, count_);
  const Json& sparse = member(source, "sparse");
  sparse_count_ = whole(sparse, "count");
  if (sparse_count_ == 0) return;
  const Json& indices = member(sparse, "indices");
  sparse_indices_ = array_in(document, indices, whole(indices, "componentType"), 1, sparse_count_);
  sparse_values_ = array_in(document, member(sparse, "values"), type, components_, sparse_count_);
}

Accessor::Accessor(std::vector<double> values, int components)
    : owned_(std::make_shared<std::vector<double>>(std::move(values))),
      dense_{{reinterpret_cast<const char*>(owned_->data()), owned_->size() * sizeof(double)},
             float64,
             components * sizeof(double)},
      count_(owned_->size() / components),
      components_(components) {}

double Accessor::at(std::size_t i, int component) const {
  if (i >= count_) throw Error("a face uses a vertex that does not exist");
  // Sparse indices rise.
  std::size_t low = 0;
  for (std::size_t high = sparse_count_; low < high;) {
    const std::size_t middle = (low + high) / 2;
    if (sparse_indices_.at(middle, 0) < static_cast<double>(i)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  const bool is_replaced =
      low < sparse_count_ && sparse_indices_.at(low, 0) == static_cast<double>(i);
  const double value = is_replaced  ? sparse_values_.at(low, component)
                       : has_data() ? dense_.at(i, component)
                                    : 0;
  return full_scale_ > 0 ? std::max(value / full_scale_, -1.0) : value;
}

glm::dvec4 Accessor::operator[](std::size_t i) const {
  glm::dvec4 value(0, 0, 0, 1);
  for (int k = 0; k < std::min(components_, 4); ++k) value[k] = at(i, k);
  return value;
}

glm::dmat4 Accessor::matrix(std::size_t i) const {
  glm::dmat4 value(1);
  for (int k = 0; k < components_; ++k) value[k / 4][k % 4] = at(i, k);
  return value;
}

}  // namespace bspwalk::gltf
