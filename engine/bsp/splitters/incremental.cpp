// The lecture notes' tree (chapter 8, "BSP Trees"), which is also Gordon and Chen's on-line
// construction (1991): triangles are added one at a time, and one that crosses a plane is cut into
// three.

#include <set>
#include <vector>

#include "bsp/draft.h"
#include "bsp/splitters/papers.h"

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

class Inserter {
 public:
  explicit Inserter(Draft& draft) : draft_(draft), worker_(draft.add_worker()) {}

  void add(Index polygon) {
    homes_.clear();
    for (std::vector<Piece> parts{draft_.whole(polygon)}; !parts.empty();) {
      const Piece part = parts.back();
      parts.pop_back();
      if (part.corner_count == 3) {
        drop(part);
      } else {
        const auto [first, second] = worker_.halve(part, best_diagonal(part));
        parts.insert(parts.end(), {second, first});
      }
    }
  }

 private:
  struct Falling {
    Piece piece;
    DraftNode** subtree;
  };

  void drop(const Piece& triangle) {
    for (stack_.push_back({triangle, &draft_.root}); !stack_.empty();) {
      const Falling next = stack_.back();
      stack_.pop_back();
      fall(next);
    }
  }

  /// Takes a piece down until it finds its place or is cut. The parts of a cut go on the stack.
  void fall(Falling falling) {
    const Piece& piece = falling.piece;
    while (DraftNode* node = *falling.subtree) {
      const ThickPlane plane(draft_.scene, draft_.plane_of(*node), node->thickness);
      switch (homes_.contains(node) ? Side::on : plane.side_of(piece)) {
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
    DraftNode* leaf = *falling.subtree =
        worker_.add_node(piece.polygon, ThickPlane::of(draft_.scene, piece).thickness);
    worker_.place(*leaf, piece);
    homes_.insert(leaf);
  }

  /// A triangle abc that is cut at A and B leaves the quad AabB, which the notes divide along Ab.
  void push_part(const Piece& part, DraftNode*& subtree) {
    if (part.corner_count == 3) return stack_.push_back({part, &subtree});
    const auto [first, second] = worker_.halve(part, 0);
    stack_.insert(stack_.end(), {{second, &subtree}, {first, &subtree}});
  }

  Draft& draft_;
  Draft::Worker& worker_;
  std::vector<Falling> stack_;
  std::set<const DraftNode*>
      homes_;  ///< Known to be in the polygon's plane, whatever rounding says.
};

}  // namespace

void grow_incrementally(Draft& draft, Progress& progress) {
  Inserter inserter(draft);
  const Index count = count_of(draft.scene.mesh.polygons);
  for (Index polygon = 0; polygon < count; ++polygon) {
    inserter.add(polygon);
    progress.report(static_cast<double>(polygon) / count);
  }
}

}  // namespace bspwalk
