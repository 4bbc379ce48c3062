#include "scene/twin_materials.h"

#include <tsl/robin_map.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/random.h"

namespace bspwalk {
namespace {

/// Copies each material at most once, changed by `alter`.
class Twins {
 public:
  Twins(Scene& scene, void (*alter)(Material&))
      : scene_(scene), alter_(alter), twins_(scene.materials.size(), no_index) {}

  Index of(Index material) {
    if (twins_[material] == no_index) {
      twins_[material] = count_of(scene_.materials);
      scene_.materials.push_back(scene_.materials[material]);
      alter_(scene_.materials.back());
    }
    return twins_[material];
  }

 private:
  Scene& scene_;
  void (*alter_)(Material&);
  std::vector<Index> twins_;
};

/// Tells in constant time whether a rectangle of an image is fully opaque: a summed-area table
/// (Crow 1984) of the blocks that are not.
class OpaqueAreas {
 public:
  explicit OpaqueAreas(const Image& image)
      : block_((image.size + most_blocks - 1) / most_blocks),
        size_((image.size - 1) / block_ + 2),
        sums_(static_cast<std::size_t>(size_.x) * size_.y) {
    for (int y = 0; y < image.size.y; ++y) {
      for (int x = 0; x < image.size.x; ++x) {
        if (image.at(x, y).a < 255) sums_[cell(x / block_.x + 1, y / block_.y + 1)] = 1;
      }
    }
    for (int y = 1; y < size_.y; ++y) {
      for (int x = 1; x < size_.x; ++x) {
        sums_[cell(x, y)] += sum(x - 1, y) + sum(x, y - 1) - sum(x - 1, y - 1);
      }
    }
  }

  /// Each range is a first and a last texel.
  bool contain(glm::ivec2 columns, glm::ivec2 rows) const {
    const glm::ivec2 x = columns / block_.x + glm::ivec2(0, 1);
    const glm::ivec2 y = rows / block_.y + glm::ivec2(0, 1);
    return sum(x[1], y[1]) + sum(x[0], y[0]) == sum(x[0], y[1]) + sum(x[1], y[0]);
  }

 private:
  static constexpr int most_blocks = 1024;

  std::size_t cell(int x, int y) const { return static_cast<std::size_t>(y) * size_.x + x; }
  int sum(int x, int y) const { return sums_[cell(x, y)]; }

  glm::ivec2 block_;
  glm::ivec2 size_;
  std::vector<int> sums_;
};

/// The first and last texel that bilinear filtering reads between two coordinates, or all of them
/// if the range runs over the image's edge and comes back in.
glm::ivec2 texel_range(double low, double high, int size, Wrap wrap) {
  const double tile = wrap == Wrap::repeat ? std::floor(low) : 0;
  const glm::dvec2 range = glm::floor((glm::dvec2(low, high) - tile) * static_cast<double>(size) +
                                      glm::dvec2(-0.5, 0.5));
  if (wrap != Wrap::clamp && (range[0] < 0 || range[1] >= size)) return {0, size - 1};
  return glm::clamp(range, 0.0, size - 1.0);
}

bool is_solid(const Scene& scene, Index polygon, std::map<Index, OpaqueAreas>& areas) {
  const Material& material = scene.material_of(scene.mesh.polygons[polygon]);
  if (material.alpha == Alpha::opaque || material.texture == no_index) return false;
  if (material.color.a < 1 || material.alpha_cutoff > 1) return false;
  glm::vec2 low(INFINITY);
  glm::vec2 high(-INFINITY);
  for (const Corner& corner : scene.mesh.corners_of(polygon)) {
    const Vertex& vertex = scene.mesh.vertices[corner.vertex];
    if (vertex.color.a < 65535) return false;
    low = glm::min(low, vertex.uv);
    high = glm::max(high, vertex.uv);
  }
  const Image& image = scene.textures[material.texture].image;
  return areas.try_emplace(material.texture, image)
      .first->second.contain(texel_range(low.x, high.x, image.size.x, material.wrap_u),
                             texel_range(low.y, high.y, image.size.y, material.wrap_v));
}

void move_to_part(Mesh& mesh, Polygon& polygon, Index part) {
  polygon.part = part;
  for (Corner& corner :
       std::span(mesh.corners).subspan(polygon.first_corner, polygon.corner_count)) {
    Vertex moved = mesh.vertices[corner.vertex];
    moved.part = part;
    mesh.vertices.push_back(moved);
    check_vertex_count(mesh.vertices.size());
    corner.vertex = count_of(mesh.vertices) - 1;
  }
}

/// Gives each polygon that is `chosen` a twin of its part, whose material is changed by `alter`.
template <class Chosen>
void alter_polygons(Scene& scene, void (*alter)(Material&), Chosen chosen) {
  Twins twins(scene, alter);
  std::vector<Index> twin_parts(scene.parts.size(), no_index);
  for (Index index = 0; index < count_of(scene.mesh.polygons); ++index) {
    if (!chosen(index)) continue;
    Polygon& polygon = scene.mesh.polygons[index];
    Index& twin = twin_parts[polygon.part];
    if (twin == no_index) {
      twin = count_of(scene.parts);
      const Part& part = scene.parts[polygon.part];
      scene.parts.push_back({part.object, twins.of(part.material), part.element, part.group});
    }
    move_to_part(scene.mesh, polygon, twin);
  }
}

/// The same for polygons with the same points, in any order.
std::uint64_t hash_of_points(const Mesh& mesh, Index polygon) {
  std::uint64_t hash = 0;
  for (const Corner& corner : mesh.corners_of(polygon)) {
    hash += Random(mesh.vertices[corner.vertex].point).next();
  }
  return hash;
}

/// Marks the pairs of one object's polygons that lie back to back, where either is glass.
std::vector<bool> find_paired_glass(const Scene& scene) {
  const Mesh& mesh = scene.mesh;
  tsl::robin_map<std::uint64_t, Index> panes;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    if (scene.material_of(mesh.polygons[polygon]).alpha == Alpha::blend) {
      panes.try_emplace(hash_of_points(mesh, polygon), polygon);
    }
  }
  std::vector<bool> is_paired(mesh.polygons.size());
  const auto object_of = [&](Index polygon) -> const std::string& {
    return scene.parts[mesh.polygons[polygon].part].object;
  };
  for (Index polygon = 0; polygon < count_of(mesh.polygons) && !panes.empty(); ++polygon) {
    const auto found = panes.find(hash_of_points(mesh, polygon));
    if (found == panes.end()) continue;
    const Index pane = found->second;
    if (glm::dot(scene.planes[pane].normal, scene.planes[polygon].normal) < 0 &&
        object_of(pane) == object_of(polygon)) {
      is_paired[pane] = is_paired[polygon] = true;
    }
  }
  return is_paired;
}

}  // namespace

void show_both_sides_of_miswound_parts(Scene& scene, const std::vector<bool>& reversed) {
  Twins twins(scene, [](Material& material) { material.one_sided = false; });
  for (Index polygon = 0; polygon < count_of(reversed); ++polygon) {
    Index& material = scene.parts[scene.mesh.polygons[polygon].part].material;
    if (reversed[polygon] && scene.materials[material].one_sided) material = twins.of(material);
  }
}

void show_one_side_of_paired_glass(Scene& scene) {
  const std::vector<bool> is_paired = find_paired_glass(scene);
  alter_polygons(
      scene, [](Material& material) { material.one_sided = true; },
      [&](Index polygon) {
        return is_paired[polygon] && !scene.material_of(scene.mesh.polygons[polygon]).one_sided;
      });
}

void make_solid_polygons_opaque(Scene& scene) {
  std::map<Index, OpaqueAreas> areas;
  alter_polygons(
      scene, [](Material& material) { material.alpha = Alpha::opaque; },
      [&](Index polygon) { return is_solid(scene, polygon, areas); });
}

}  // namespace bspwalk
