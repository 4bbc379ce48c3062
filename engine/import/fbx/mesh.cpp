#include "import/fbx/mesh.h"

#include <cmath>
#include <map>
#include <numbers>

#include "import/placed/numbers.h"
#include "import/placed/shape_normals.h"

namespace bspwalk::fbx {
namespace {

/// A corner's indices in the mesh's lists.
struct Place {
  std::size_t polygon = 0;
  std::size_t corner = 0;
  std::size_t point = 0;
};

/// A LayerElement: an attribute that is given by point, corner or polygon, or once for all.
class Layer {
 public:
  Layer(const Record& element, std::string_view values, std::string_view indices, int width)
      : values_(element.child(values)[0].numbers()),
        mapping_(element.child("MappingInformationType")[0].bytes),
        width_(width) {
    if (element.child("ReferenceInformationType")[0].bytes.starts_with("Index")) {
      indices_ = element.child(indices)[0].numbers();
    }
  }

  bool is_by_polygon() const { return mapping_ == "ByPolygon"; }

  std::optional<glm::dvec4> at(Place place) const {
    if (values_.empty() || mapping_ == "ByEdge") return std::nullopt;
    std::size_t i = mapping_ == "ByPolygonVertex"    ? place.corner
                    : is_by_polygon()                ? place.polygon
                    : mapping_.starts_with("ByVert") ? place.point
                                                     : 0;
    if (!indices_.empty()) i = i < indices_.size() ? to_index(indices_[i]) : no_index;
    if (i >= values_.size() / width_) return std::nullopt;
    glm::dvec4 value(0);
    for (int k = 0; k < width_; ++k) value[k] = values_[i * width_ + k];
    return value;
  }

 private:
  std::vector<double> values_;
  std::vector<double> indices_;
  std::string_view mapping_;
  int width_;
};

/// The one of that name, or else the first.
const Record& uv_element(const Record& geometry, std::string_view name) {
  for (const Record& element : geometry.children) {
    if (element.name == "LayerElementUV" && element.child("Name")[0].text() == name) return element;
  }
  return geometry.child("LayerElementUV");
}

std::vector<double> coordinates_of(const Record& geometry, RoundingClues& clues) {
  const Value& array = geometry.child("Vertices")[0];
  if (array.type == Value::words) return numbers_in(array.bytes, Comma::separator, &clues);
  std::vector<double> coordinates = array.numbers();
  for (const double coordinate : coordinates) clues.add_binary(coordinate);
  return coordinates;
}

}  // namespace

Shape shape_of(const Record& geometry, std::span<const std::string> uv_sets, RoundingClues& clues) {
  const std::vector<double> coordinates = coordinates_of(geometry, clues);
  const Layer normals(geometry.child("LayerElementNormal"), "Normals", "NormalsIndex", 3);
  const Layer colors(geometry.child("LayerElementColor"), "Colors", "ColorIndex", 4);
  const Layer materials(geometry.child("LayerElementMaterial"), "Materials", "", 1);
  const Layer smoothing(geometry.child("LayerElementSmoothing"), "Smoothing", "", 1);
  const Layer holes(geometry.child("LayerElementHole"), "Hole", "", 1);
  std::map<const Record*, Layer> uv_layers;
  std::vector<const Layer*> uvs;  // By slot.
  for (std::size_t slot = 0; slot <= uv_sets.size(); ++slot) {
    const Record& element =
        uv_element(geometry, slot < uv_sets.size() ? uv_sets[slot] : std::string_view());
    uvs.push_back(&uv_layers.try_emplace(&element, element, "UV", "UVIndex", 2).first->second);
  }

  Shape shape;
  std::vector<FaceCorner> ring;
  std::vector<std::uint32_t> groups;
  Place place;
  const glm::dvec4 zero(0);
  for (const double entry : geometry.child("PolygonVertexIndex")[0].numbers()) {
    const bool is_last = entry < 0;  // A polygon's last index has its bits flipped.
    place.point = to_index(is_last ? -1 - entry : entry);
    if (place.point >= coordinates.size() / 3)
      throw Error("a face uses a vertex that does not exist");
    const Index slot = std::min(to_index(materials.at(place).value_or(zero).x), count_of(uv_sets));
    const double* xyz = &coordinates[3 * place.point];
    ring.push_back({{xyz[0], xyz[1], xyz[2]},
                    normals.at(place).value_or(zero),
                    uvs[slot]->at(place).value_or(zero)});
    if (const auto color = colors.at(place)) ring.back().color = classic_vertex_color(*color);
    if (is_last) {
      if (holes.at(place).value_or(zero).x == 0) shape.add_face(ring, slot);
      const double bits = smoothing.at(place).value_or(zero).x;
      groups.resize(shape.faces.size(), to_index(bits < 0 ? bits + 0x1p32 : bits));
      ring.clear();
      ++place.polygon;
    }
    ++place.corner;
  }
  if (!normals.at({}) && smoothing.is_by_polygon()) make_normals(shape, groups, std::numbers::pi);
  return shape;
}

}  // namespace bspwalk::fbx
