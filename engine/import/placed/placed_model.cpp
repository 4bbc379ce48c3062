#include "import/placed/placed_model.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

namespace bspwalk {

void Shape::add_face(std::span<const Index> indices, Index slot) {
  if (indices.size() < 3) return;
  for (const Index index : indices) {
    if (index >= vertices.size()) throw Error("a face uses a vertex that does not exist");
    corners.push_back(index);
  }
  faces.push_back({count_of(indices), slot});
}

void Shape::add_face(std::span<const FaceCorner> ring, Index slot) {
  if (ring.size() < 3) return;
  for (const FaceCorner& corner : ring) {
    corners.push_back(count_of(vertices));
    vertices.push_back(corner);
  }
  faces.push_back({count_of(ring), slot});
}

Index PlacedModel::add(Node node) {
  nodes.push_back(std::move(node));
  return count_of(nodes) - 1;
}

Index PlacedModel::add(Shape shape) {
  shapes.push_back(std::move(shape));
  return count_of(shapes) - 1;
}

Index PlacedModel::add(Finish finish) {
  finishes.push_back(std::move(finish));
  return count_of(finishes) - 1;
}

Index PlacedModel::add_child(Index parent, Node node) {
  return nodes[parent].children.emplace_back(add(std::move(node)));
}

void PlacedModel::leave_out(std::string_view kind) {
  constexpr std::size_t most_listed = 24;
  if (left_out.size() < most_listed && std::ranges::count(left_out, kind) == 0) {
    left_out.emplace_back(kind);
  }
}

Index PlacedModel::graft(PlacedModel other, const std::string& folder) {
  const Index root = count_of(nodes);
  for (Node& node : other.nodes) {
    for (Index& child : node.children) child += root;
    for (Use& use : node.uses) {
      use.shape += count_of(shapes);
      for (Index& finish : use.finishes) finish += count_of(finishes);
    }
    add(std::move(node));
  }
  const auto rename = [&](std::string& name) {
    if (!name.empty() && !folder.empty()) name = folder + '/' + name;
  };
  for (Shape& shape : other.shapes) add(std::move(shape));
  for (Finish& finish : other.finishes) {
    rename(finish.images.color);
    rename(finish.images.opacity);
    add(std::move(finish));
  }
  for (EmbeddedImage& image : other.images) rename(images.emplace_back(std::move(image)).name);
  warnings.insert(warnings.end(), other.warnings.begin(), other.warnings.end());
  for (const std::string& kind : other.left_out) leave_out(kind);
  return root;
}

glm::dmat4 looking(Point eye, Point target) {
  glm::dmat4 place(1);
  place[2] = {eye - target, 0};  // A camera's other axes are not used.
  place[3] = {eye, 1};
  return place;
}

double vertical_degrees(double horizontal, double aspect) {
  return glm::degrees(2 * std::atan(std::tan(glm::radians(horizontal) / 2) / aspect));
}

}  // namespace bspwalk
