#include "bsp/finish.h"

#include <algorithm>

#include "base/threads.h"
#include "bsp/fragment_mesh.h"
#include "bsp/invariants.h"

namespace bspwalk {
namespace {

/// Appends the node's pieces: those that face as it does, then the others, each in file order.
Node take_node(const Scene& scene, const DraftNode& draft, std::vector<Piece>& pieces) {
  Node node{.plane = draft.plane, .first_fragment = count_of(pieces)};
  for (const PlacedPiece* placed = draft.pieces; placed; placed = placed->next) {
    pieces.push_back(placed->piece);
  }
  node.end_fragment = count_of(pieces);

  const auto is_flipped = [&](const Piece& piece) {
    return glm::dot(scene.planes[piece.polygon].normal, node.plane.normal) < 0;
  };
  const auto own = std::span(pieces).subspan(node.first_fragment);
  if (own.size() > 1) {
    std::ranges::sort(
        own, {}, [&](const Piece& piece) { return std::pair(is_flipped(piece), piece.polygon); });
  }
  node.first_flipped = node.end_fragment - std::ranges::count_if(own, is_flipped);
  return node;
}

std::vector<Piece> flatten_nodes(const Draft& draft, Tree& tree) {
  std::vector<Piece> pieces;
  pieces.reserve(draft.scene.mesh.polygons.size() + draft.cut_count());
  tree.nodes.reserve(draft.node_count());
  struct Pending {
    const DraftNode* node;
    Index* link;
    Index depth;
  };
  Index root = 0;
  std::vector<Pending> stack{{draft.root, &root, 1}};
  while (!stack.empty()) {
    const Pending next = stack.back();
    stack.pop_back();
    *next.link = count_of(tree.nodes);
    Node& node = tree.nodes.emplace_back(take_node(draft.scene, *next.node, pieces));
    tree.height = std::max(tree.height, next.depth);
    if (next.node->back) stack.push_back({next.node->back, &node.back, next.depth + 1});
    if (next.node->front) stack.push_back({next.node->front, &node.front, next.depth + 1});
  }
  return pieces;
}

void bound_nodes(Tree& tree, std::span<const Piece> pieces) {
  parallel_each(tree.nodes.size(), 4096, [&](std::size_t i) {
    Node& node = tree.nodes[i];
    Box box;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
      for (const PieceCorner& corner : pieces[fragment].corners()) box.add(*corner.position);
    }
    node.bounds = compact(box);
  });
  // Children come after their parent.
  for (auto node = tree.nodes.rbegin(); node != tree.nodes.rend(); ++node) {
    for (const Index child : {node->front, node->back}) {
      if (child != no_index) node->bounds.add(tree.nodes[child].bounds);
    }
  }
}

double widest_tolerance(const Scene& scene) {
  const Point reach = glm::max(glm::abs(scene.to_file(scene.bounds.low)),
                               glm::abs(scene.to_file(scene.bounds.high)));
  const double of_point = scene.precision.along(glm::normalize(reach), scene.to_local(reach));
  double of_plane = of_point;
  for (Index polygon = 0; polygon < count_of(scene.planes); ++polygon) {
    of_plane = std::max(of_plane, slack_of(scene, polygon));
  }
  // A little more for the plane's thickness being a float.
  return of_point + 1.001 * of_plane;
}

}  // namespace

Tree finish_tree(Draft& draft) {
  Tree tree{.tolerance = widest_tolerance(draft.scene)};
  std::vector<Piece> pieces = flatten_nodes(draft, tree);
  draft.drop_nodes();
  bound_nodes(tree, pieces);
  tree.mesh = make_fragment_mesh(draft, std::move(pieces));
  assert(holds(broken_invariant(draft.scene, tree)));
  return tree;
}

}  // namespace bspwalk
