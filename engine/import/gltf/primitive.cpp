#include "import/gltf/primitive.h"

#include <fmt/core.h>
#include <tsl/robin_map.h>

#include "import/gltf/compression.h"
#include "import/placed/numbers.h"
#include "import/placed/shape_normals.h"

namespace bspwalk::gltf {
namespace {

enum Mode { triangles = 4, triangle_strip, triangle_fan };

class Vertices {
 public:
  Vertices(Document& document, const Json& primitive, const Paint& paint, const Pose& pose)
      : document_(document),
        primitive_(primitive),
        pose_(pose),
        uses_alpha_(paint.uses_vertex_alpha),
        unpacked_(unpack_draco(document, primitive)),
        positions_(attribute("POSITION")),
        normals_(attribute("NORMAL")),
        uvs_(attribute(fmt::format("TEXCOORD_{}", paint.uv_set))),
        colors_(attribute("COLOR_0")) {
    if (uvs_.size() == 0) uvs_ = attribute("TEXCOORD_0");
    const Json& targets = list(primitive, "targets");
    for (std::size_t i = 0; i < std::min(targets.size(), pose.weights.size()); ++i) {
      if (pose.weights[i] == 0) continue;
      const auto shift = [&](const std::string& name) { return named(targets[i], name); };
      targets_.push_back({pose.weights[i], shift("POSITION"), shift("NORMAL"),
                          shift(fmt::format("TEXCOORD_{}", paint.uv_set)), shift("COLOR_0")});
    }
    for (int set = 0; !pose.joints.empty(); ++set) {
      Influence influence{attribute(fmt::format("JOINTS_{}", set)),
                          attribute(fmt::format("WEIGHTS_{}", set))};
      if (influence.joints.size() == 0) break;
      influences_.push_back(std::move(influence));
    }
  }

  const Accessor& positions() const { return positions_; }
  bool has_normals() const { return normals_.size() > 0; }
  std::optional<Accessor> indices() const {
    if (unpacked_.indices || !primitive_.contains("indices")) return unpacked_.indices;
    return named(primitive_, "indices");
  }

  FaceCorner operator[](std::size_t i) const {
    Point position = positions_[i];
    Vector normal = normals_[i];
    Point2 uv = uvs_[i];
    glm::dvec4 color = colors_.size() > 0 ? colors_[i] : glm::dvec4(1);
    for (const Target& target : targets_) {
      position += target.weight * Vector(target.positions[i]);
      normal += target.weight * Vector(target.normals[i]);
      uv += target.weight * Point2(target.uvs[i]);
      color += glm::dvec4(target.weight * Vector(target.colors[i]), 0);
    }
    if (!influences_.empty()) {
      const glm::dmat4 skin = skin_at(i);
      position = skin * glm::dvec4(position, 1);
      normal = glm::transpose(glm::inverse(glm::dmat3(skin))) * normal;
    }
    if (!uses_alpha_) color.a = 1;
    return {position, normal, uv, to_vertex_color(saturated(color))};
  }

 private:
  struct Target {
    double weight;
    Accessor positions, normals, uvs, colors;
  };
  struct Influence {
    Accessor joints, weights;
  };

  Accessor named(const Json& owner, const std::string& name) const {
    const Json& index = member(owner, name.c_str());
    return index.is_null() ? Accessor() : Accessor(document_, index);
  }

  Accessor attribute(const std::string& name) const {
    const auto found = unpacked_.attributes.find(name);
    return found != unpacked_.attributes.end() ? found->second
                                               : named(member(primitive_, "attributes"), name);
  }

  glm::dmat4 skin_at(std::size_t i) const {
    glm::dmat4 sum(0);
    double total = 0;
    for (const Influence& influence : influences_) {
      const glm::dvec4 joints = influence.joints[i];
      const glm::dvec4 weights = influence.weights[i];
      for (int k = 0; k < influence.weights.components() && k < 4; ++k) {
        if (weights[k] == 0) continue;
        const Index joint = to_index(joints[k]);
        if (joint >= pose_.joints.size()) throw Error("a vertex uses a joint that does not exist");
        sum += weights[k] * pose_.joints[joint];
        total += weights[k];
      }
    }
    return total > 0 ? sum / total : pose_.joints[0];
  }

  Document& document_;
  const Json& primitive_;
  const Pose& pose_;
  bool uses_alpha_;
  Arrays unpacked_;
  Accessor positions_, normals_, uvs_, colors_;
  std::vector<Target> targets_;
  std::vector<Influence> influences_;
};

/// The places in the list of indices of a triangle's corners.
std::array<std::size_t, 3> corners_of(std::size_t mode, std::size_t triangle) {
  if (mode == triangles) return {3 * triangle, 3 * triangle + 1, 3 * triangle + 2};
  return triangle_in_run(mode == triangle_fan, triangle);
}

}  // namespace

Shape shape_of(Document& document, const Json& primitive, const Paint& paint, const Pose& pose) {
  std::size_t mode = whole(primitive, "mode", triangles);
  if (mode < triangles || mode > triangle_fan) return {};
  if (!extension(primitive, "KHR_draco_mesh_compression").is_null()) mode = triangles;
  const Vertices vertices(document, primitive, paint, pose);
  if (vertices.positions().size() == 0) return {};
  const std::optional<Accessor> indices = vertices.indices();
  const Accessor& counted = indices ? *indices : vertices.positions();
  constexpr std::size_t most_without_data = 1 << 16;
  if (!counted.has_data() && counted.size() > most_without_data) {
    throw Error("a large mesh has no data: it may be packed in a way that is not read");
  }
  const std::size_t count =
      mode == triangles ? counted.size() / 3 : std::max<std::size_t>(counted.size(), 2) - 2;

  Shape shape;
  tsl::robin_map<Index, Index> taken;
  const auto vertex_at = [&](std::size_t place) {
    const Index index = to_index(indices ? (*indices)[place].x : static_cast<double>(place));
    const auto [entry, is_new] = taken.try_emplace(index, count_of(shape.vertices));
    if (is_new) shape.vertices.push_back(vertices[entry->first]);
    return entry->second;
  };
  for (std::size_t triangle = 0; triangle < count; ++triangle) {
    const auto [a, b, c] = corners_of(mode, triangle);
    const std::array face{vertex_at(a), vertex_at(b), vertex_at(c)};
    // Strips are joined by triangles with a corner doubled.
    const bool is_join = face[0] == face[1] || face[1] == face[2] || face[2] == face[0];
    if (mode == triangles || !is_join) shape.add_face(face);
  }
  if (!vertices.has_normals()) make_flat(shape);
  return shape;
}

}  // namespace bspwalk::gltf
