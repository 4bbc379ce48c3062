#include "bsp/names.h"

#include <algorithm>

namespace bspwalk {

bool is_lettered(const Scene& scene) {
  return scene.mesh.polygons.size() <= 26;
}

std::string polygon_name(const Scene& scene, Index polygon) {
  if (!is_lettered(scene)) return '#' + std::to_string(polygon + 1);
  if (scene.face_letters.empty()) return {static_cast<char>('a' + polygon)};
  return {scene.face_letters[scene.mesh.polygons[polygon].source]};
}

std::string dividing_plane_name(Index earlier_ones) {
  return 'P' + std::to_string(earlier_ones + 1);
}

TreeNames::TreeNames(const Scene& scene, const Tree& tree) : scene_(scene), tree_(tree) {
  for (Index node = 0; node < count_of(tree.nodes); ++node) {
    if (tree.nodes[node].is_dividing_plane()) dividing_planes_.push_back(node);
  }
}

std::string TreeNames::of_fragment(Index fragment) const {
  const Index polygon = tree_.mesh.polygons[fragment].source;
  std::string name = polygon_name(scene_, polygon);
  if (!is_lettered(scene_)) return name;
  const auto corners = scene_.mesh.corners_of(polygon);
  const Vector edge = scene_.mesh.position(corners[1]) - scene_.mesh.position(corners[0]);
  const auto place_of = [&](Index piece) {
    return std::pair(glm::dot(centroid_of(tree_.mesh, piece), edge), piece);
  };
  int pieces = 0;
  int earlier = 0;
  for (Index other = 0; other < count_of(tree_.mesh.polygons); ++other) {
    if (tree_.mesh.polygons[other].source != polygon) continue;
    ++pieces;
    earlier += place_of(other) < place_of(fragment) ? 1 : 0;
  }
  return pieces == 1 ? name : name + std::to_string(earlier + 1);
}

std::string TreeNames::of_node(Index node) const {
  const Node& own = tree_.nodes[node];
  if (own.is_dividing_plane()) {
    return dividing_plane_name(std::ranges::lower_bound(dividing_planes_, node) -
                               dividing_planes_.begin());
  }
  return of_fragment(own.first_fragment) + (own.end_fragment > own.first_fragment + 1 ? "+" : "");
}

}  // namespace bspwalk
