#include "support/tree_checks.h"

#include <fmt/core.h>

#include <cmath>
#include <map>

namespace bspwalk::testing {

std::string check_areas(const Scene& scene, const Tree& tree) {
  std::vector<double> areas(scene.mesh.polygons.size());
  for (Index fragment = 0; fragment < count_of(tree.mesh.polygons); ++fragment) {
    const auto triangles = tree.mesh.triangles_of(fragment);
    for (std::size_t i = 0; i < triangles.size(); i += 3) {
      const Point a = tree.mesh.position(triangles[i]);
      areas[tree.mesh.polygons[fragment].source] +=
          0.5 * glm::length(glm::cross(tree.mesh.position(triangles[i + 1]) - a,
                                       tree.mesh.position(triangles[i + 2]) - a));
    }
  }
  for (Index polygon = 0; polygon < count_of(areas); ++polygon) {
    const double area = area_of(scene.mesh, polygon);
    const double slack = 1e-9 * area + tree.tolerance * bounds_of(scene.mesh, polygon).diagonal();
    if (!(std::abs(areas[polygon] - area) <= slack)) {
      return fmt::format("polygon {} has area {}, its fragments {}", polygon, area, areas[polygon]);
    }
  }
  return "";
}

std::string check_sides(const Tree& tree) {
  std::vector<Index> parents(tree.nodes.size(), no_index);
  for (Index i = 0; i < count_of(tree.nodes); ++i) {
    const Node& node = tree.nodes[i];
    for (const Index child : {node.front, node.back}) {
      if (child != no_index) parents[child] = i;
    }
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
      for (const Corner& corner : tree.mesh.corners_of(fragment)) {
        const Point point = tree.mesh.position(corner);
        if (std::abs(node.plane.distance(point)) > tree.tolerance) {
          return fmt::format("fragment {} is off its node's plane", fragment);
        }
        for (Index child = i; parents[child] != no_index; child = parents[child]) {
          const Node& ancestor = tree.nodes[parents[child]];
          const double sign = ancestor.front == child ? 1 : -1;
          if (sign * ancestor.plane.distance(point) < -tree.tolerance) {
            return fmt::format("fragment {} crosses node {}", fragment, parents[child]);
          }
        }
      }
    }
  }
  return "";
}

std::string check_closed(const Mesh& mesh) {
  std::map<std::pair<Index, Index>, int> balance;
  for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
    const Index a = mesh.vertices[mesh.triangles[i]].point;
    const Index b = mesh.vertices[mesh.triangles[i % 3 == 2 ? i - 2 : i + 1]].point;
    if (a != b) balance[std::minmax(a, b)] += a < b ? 1 : -1;
  }
  for (const auto& [edge, sum] : balance) {
    if (sum != 0) return fmt::format("the edge from {} to {} is open", edge.first, edge.second);
  }
  return "";
}

double length_of_original_edges(const Mesh& mesh) {
  double length = 0;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    const auto corners = mesh.corners_of(polygon);
    for (std::size_t i = 0; i < corners.size(); ++i) {
      if (!is_in_the_file(corners[i].edge)) continue;
      length += glm::distance(mesh.position(corners[i]),
                              mesh.position(corners[(i + 1) % corners.size()]));
    }
  }
  return length;
}

}  // namespace bspwalk::testing
