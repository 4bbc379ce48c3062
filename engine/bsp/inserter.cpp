#include "bsp/inserter.h"

#include <algorithm>

namespace bspwalk {
namespace {

/// The corner whose diagonal leaves the plumpest halves. Corners may lie in a row, and a diagonal
/// along that row would leave a half with no area.
Index best_diagonal(const Piece& piece) {
  const Index n = piece.corner_count;
  Index best = 0;
  double plumpest = 0;
  for (Index corner = 0; corner < n; ++corner) {
    const auto to = [&](Index steps) {
      return piece.point((corner + steps) % n) - piece.point(corner);
    };
    const auto bulge = [&](Index steps) { return glm::length(glm::cross(to(n / 2), to(steps))); };
    const double plumpness = std::min(bulge(n / 4), bulge((n / 2 + n) / 2));
    if (plumpness > plumpest) {
      best = corner;
      plumpest = plumpness;
    }
  }
  return best;
}

}  // namespace

void Inserter::add(Index polygon, Homes homes) {
  if (shape_ == Shape::triangles) {
    add_triangles_of(draft_.whole(polygon), homes);
  } else {
    drop(draft_.whole(polygon), homes);
  }
}

void Inserter::add_triangles_of(const Piece& whole, Homes& homes) {
  for (std::vector<Piece> parts{whole}; !parts.empty();) {
    const Piece part = parts.back();
    parts.pop_back();
    if (part.corner_count == 3) {
      drop(part, homes);
    } else {
      const auto [first, second] = worker_.halve(part, best_diagonal(part));
      parts.insert(parts.end(), {second, first});
    }
  }
}

void Inserter::drop(const Piece& piece, Homes& homes) {
  stack_.push_back({piece, &draft_.root});
  while (!stack_.empty()) {
    const Falling next = stack_.back();
    stack_.pop_back();
    fall(next, homes);
  }
}

// Takes a piece down until it finds its place or is cut. The parts of a cut go on the stack.
void Inserter::fall(Falling falling, Homes& homes) {
  const Piece& piece = falling.piece;
  while (DraftNode* node = *falling.subtree) {
    const ThickPlane plane(draft_.scene, node->plane, node->thickness);
    switch (homes.contains(node) ? Side::on : plane.side_of(piece)) {
      case Side::on:
        return worker_.place(*node, piece);
      case Side::front:
        falling.subtree = &node->front;
        break;
      case Side::back:
        falling.subtree = &node->back;
        break;
      case Side::both:
        const auto [front_part, back_part] = worker_.split(piece, plane);
        push_part(back_part, node->back);
        return push_part(front_part, node->front);
    }
  }
  DraftNode* leaf = *falling.subtree = worker_.add_node(ThickPlane::of(draft_.scene, piece));
  worker_.place(*leaf, piece);
  homes.insert(leaf);
}

// A triangle abc that is cut at A and B leaves the quad AabB, which the notes divide along Ab.
void Inserter::push_part(const Piece& part, DraftNode*& subtree) {
  if (shape_ == Shape::triangles && part.corner_count > 3) {
    const auto [first, second] = worker_.halve(part, 0);
    stack_.insert(stack_.end(), {{second, &subtree}, {first, &subtree}});
  } else {
    stack_.push_back({part, &subtree});
  }
}

}  // namespace bspwalk
