#include "import/collada/meshes.h"

#include <fmt/core.h>

#include <algorithm>

#include "geometry/keyholes.h"

namespace bspwalk::collada {
namespace {

/// Turns the indices in a list of faces into corners.
class Inputs {
 public:
  Inputs(Meshes& meshes, Xml faces, Index uv_set) {
    Xml uvs;
    const auto take = [&](Xml input, Index offset) {
      const std::string_view semantic = attribute(input, "semantic");
      Input* target = semantic == "POSITION" ? &positions_
                      : semantic == "NORMAL" ? &normals_
                      : semantic == "COLOR"  ? &colors_
                                             : nullptr;
      if (semantic == "TEXCOORD" && (!uvs || index_in(attribute(input, "set"), 0) == uv_set)) {
        uvs = input;
        uvs_ = {meshes.source_of(input), offset};
      } else if (target && !target->source.values) {
        *target = {meshes.source_of(input), offset};
      }
    };
    for (const Xml input : faces.children("input")) {
      const Index offset = index_in(attribute(input, "offset"), 0);
      width_ = std::max(width_, offset + std::size_t{1});
      if (attribute(input, "semantic") != "VERTEX") {
        take(input, offset);
        continue;
      }
      for (const Xml shared : faces.parent().child("vertices").children("input"))
        take(shared, offset);
    }
  }

  std::vector<FaceCorner> corners_in(Xml list) const {
    const std::vector<Index> indices = indices_in(text_of(list));
    if (indices.size() % width_ != 0)
      throw Error("a list of indices stops in the middle of a corner");
    std::vector<FaceCorner> corners(indices.size() / width_);
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const auto value = [&](const Input& input) {
        return input.source.at(indices[i * width_ + input.offset]);
      };
      const auto position = value(positions_);
      if (!position) throw Error("a face uses a vertex that does not exist");
      corners[i] = {*position, value(normals_).value_or(glm::dvec4(0)),
                    value(uvs_).value_or(glm::dvec4(0))};
      if (const auto color = value(colors_)) corners[i].color = classic_vertex_color(*color);
    }
    return corners;
  }

 private:
  struct Input {
    Meshes::Source source;
    Index offset = 0;
  };
  Input positions_, normals_, uvs_, colors_;
  std::size_t width_ = 1;  ///< Indices to a corner.
};

/// A <ph> as one ring, with a slit to each hole.
std::vector<FaceCorner> with_holes(const Inputs& inputs, Xml polygon) {
  std::map<std::tuple<double, double, double>, FaceCorner> corner_at;
  const auto ring_in = [&](Xml list) {
    Ring ring;
    for (const FaceCorner& corner : inputs.corners_in(list)) {
      const Point at = ring.emplace_back(corner.position);
      check_position(at);
      corner_at[{at.x, at.y, at.z}] = corner;
    }
    drop_repeats(ring);
    return ring;
  };
  Ring outline = ring_in(polygon.child("p"));
  if (outline.size() < 3) return {};
  std::vector<Ring> holes;
  for (const Xml hole : polygon.children("h")) {
    if (Ring ring = ring_in(hole); ring.size() >= 3) holes.push_back(std::move(ring));
  }
  std::vector<FaceCorner> corners;
  for (const Point at : join_holes(std::move(outline), std::move(holes))) {
    corners.push_back(corner_at[{at.x, at.y, at.z}]);
  }
  return corners;
}

/// Of <triangles> or a <polylist>, whose corners come one face after another.
void add_runs(Xml faces, const Inputs& inputs, Shape& shape) {
  for (const Xml list : faces.children("p")) {
    const std::vector<FaceCorner> corners = inputs.corners_in(list);
    shape.vertices.insert(shape.vertices.end(), corners.begin(), corners.end());
  }
  const std::vector<Index> all = indices_below(count_of(shape.vertices));
  const std::vector<Index> sizes = name_of(faces) == "polylist"
                                       ? indices_in(text_of(faces.child("vcount")))
                                       : std::vector<Index>((all.size() + 2) / 3, 3);
  std::span rest(all);
  for (const Index size : sizes) {
    if (size > rest.size()) throw Error("a list of faces has fewer indices than it needs");
    shape.add_face(rest.first(size));
    rest = rest.subspan(size);
  }
}

Shape read_faces(Xml faces, const Inputs& inputs) {
  Shape shape;
  const std::string_view kind = name_of(faces);
  if (kind == "triangles" || kind == "polylist") {
    add_runs(faces, inputs, shape);
    return shape;
  }
  for (const Xml child : faces.children()) {
    if (name_of(child) == "ph") shape.add_face(with_holes(inputs, child));
    if (name_of(child) != "p") continue;
    const std::vector<FaceCorner> corners = inputs.corners_in(child);
    if (kind == "polygons") {
      shape.add_face(corners);
      continue;
    }
    for (std::size_t i = 2; i < corners.size(); ++i) {
      const auto [a, b, c] = triangle_in_run(kind == "trifans", i - 2);
      shape.add_face(std::array{corners[a], corners[b], corners[c]});
    }
  }
  return shape;
}

}  // namespace

bool holds_faces(Xml element) {
  constexpr std::string_view lists[]{"triangles", "polylist", "polygons", "trifans", "tristrips"};
  return std::ranges::count(lists, name_of(element)) > 0;
}

std::optional<glm::dvec4> Meshes::Source::at(Index index) const {
  const std::size_t first = offset + index * stride;
  if (!values || parts.empty() || first + parts.back() >= values->size()) return std::nullopt;
  glm::dvec4 vector(0, 0, 0, 1);
  for (int k = 0; k < 4 && k < std::ssize(parts); ++k) vector[k] = (*values)[first + parts[k]];
  return vector;
}

Meshes::Source Meshes::source_of(Xml input) {
  const bool is_position = attribute(input, "semantic") == "POSITION";
  const std::string_view url = attribute(input, "source");
  const Xml source = is_position ? document_.require("source", url) : document_.find("source", url);
  const Xml accessor = source.child("technique_common").child("accessor");
  Xml array = source.child("float_array");
  if (!array) array = source.child("int_array");
  if (!array) array = document_.find("float_array", attribute(accessor, "source"));
  const auto [values, is_new] = arrays_.try_emplace(array);
  if (is_new) {
    values->second = numbers_in(text_of(array), Comma::decimal, is_position ? &clues_ : nullptr);
  }
  Source result{
      &values->second, index_in(attribute(accessor, "offset"), 0),
      std::min<Index>(index_in(attribute(accessor, "stride"), accessor ? 1 : 3), 1 << 16)};
  // A <param> with no name marks a number to pass over.
  std::size_t place = 0;
  for (const Xml part : accessor.children("param")) {
    if (part.attribute("name")) result.parts.push_back(place);
    ++place;
  }
  if (result.parts.size() < 2) {
    result.parts.resize(std::min<std::size_t>(result.stride, 4));
    std::iota(result.parts.begin(), result.parts.end(), 0);
  }
  return result;
}

Index Meshes::shape_of(Xml faces, Index uv_set) {
  const auto [entry, is_new] = shapes_.try_emplace({faces, uv_set});
  if (is_new) entry->second = model_.add(read_faces(faces, Inputs(*this, faces, uv_set)));
  return entry->second;
}

}  // namespace bspwalk::collada
