// The stages are in the order that keeps the peak of memory low: the nodes, which are the largest
// array, are made only once the draft is gone.

#include "bsp/finish.h"

#include <algorithm>

#include "base/memory.h"
#include "base/threads.h"
#include "bsp/fragment_mesh.h"
#include "bsp/invariants.h"

namespace bspwalk {
namespace {

/// What a Node cannot be worked out from.
struct Skeleton {
  struct Joint {
    Index plane : 30;  ///< A scene polygon, or past those an index into `dividing_planes`.
    Index has_front : 1;
    Index back;
    Index end_fragment;
  };
  std::vector<Joint> joints;
  std::vector<Plane> dividing_planes;
  Index height = 0;

  Index first_fragment(Index joint) const {
    return joint == 0 ? 0 : joints[joint - 1].end_fragment;
  }
};

bool is_flipped(const Scene& scene, Index polygon, const Plane& plane) {
  return glm::dot(scene.planes[polygon].normal, plane.normal) < 0;
}

struct RankedPiece {
  std::uint64_t rank;
  Piece piece;
};

/// Appends the node's pieces: those that face as it does, then the others, each in file order.
void take_pieces(const Draft& draft, const DraftNode& node, std::vector<RankedPiece>& scratch,
                 Fragments& fragments) {
  scratch.clear();
  if (node.holds_polygon) scratch.push_back({0, {nullptr, 0, node.polygon}});
  for (const PlacedPiece* placed = node.pieces; placed; placed = placed->next) {
    scratch.push_back({0, placed->piece});
  }
  if (scratch.size() > 1) {
    const Plane& plane = draft.plane_of(node);
    for (auto& [rank, piece] : scratch) {
      rank = std::uint64_t{is_flipped(draft.scene, piece.polygon, plane)} << 32 | piece.polygon;
    }
    std::ranges::sort(scratch, {}, &RankedPiece::rank);
  }
  for (const auto& [rank, piece] : scratch) {
    fragments.polygons.push_back({.corner_count = piece.corner_count, .source = piece.polygon});
    fragments.outlines.push_back(draft.is_whole(piece) ? nullptr : piece.first_corner);
  }
}

Skeleton flatten_nodes(const Draft& draft, Fragments& fragments) {
  const Index polygons = count_of(draft.scene.mesh.polygons);
  Skeleton skeleton;
  reserve_populated(fragments.polygons, polygons + draft.cut_count());
  reserve_populated(fragments.outlines, polygons + draft.cut_count());
  reserve_populated(skeleton.joints, draft.node_count());
  skeleton.dividing_planes.reserve(draft.dividing_node_count());
  struct Pending {
    const DraftNode* node;
    Index behind;  ///< The joint that it is the back child of, if any.
    Index depth;
  };
  std::vector<RankedPiece> scratch;
  for (std::vector<Pending> stack{{draft.root, no_index, 1}}; !stack.empty();) {
    const auto [node, behind, depth] = stack.back();
    stack.pop_back();
    const Index number = count_of(skeleton.joints);
    if (behind != no_index) skeleton.joints[behind].back = number;
    take_pieces(draft, *node, scratch, fragments);
    Index plane = node->polygon;
    if (plane == DraftNode::no_polygon) {
      plane = polygons + count_of(skeleton.dividing_planes);
      skeleton.dividing_planes.push_back(draft.plane_of(*node));
    }
    skeleton.joints.push_back(
        {plane, node->front != nullptr, no_index, count_of(fragments.polygons)});
    skeleton.height = std::max(skeleton.height, depth);
    if (node->back) stack.push_back({node->back, number, depth + 1});
    if (node->front) stack.push_back({node->front, no_index, depth + 1});
  }
  return skeleton;
}

/// Its bounds are those of its own fragments alone.
Node flesh_out(const Scene& scene, const Skeleton& skeleton, const Mesh& mesh, Index number) {
  const Skeleton::Joint joint = skeleton.joints[number];
  const Index plane = joint.plane;
  Node node{.plane = plane < scene.planes.size()
                         ? scene.planes[plane]
                         : skeleton.dividing_planes[plane - scene.planes.size()],
            .front = joint.has_front ? number + 1 : no_index,
            .back = joint.back,
            .first_fragment = skeleton.first_fragment(number),
            .first_flipped = joint.end_fragment,
            .end_fragment = joint.end_fragment};
  Box box;
  for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
    node.first_flipped -= Index{is_flipped(scene, mesh.polygons[fragment].source, node.plane)};
    for (const Corner corner : mesh.corners_of(fragment)) box.add(mesh.position(corner));
  }
  node.bounds = compact(box);
  return node;
}

/// Their planes and points are scattered over the scene. Short loops wait for many at once.
[[gnu::always_inline]] inline void prefetch_fragments(const Scene& scene, const Mesh& mesh,
                                                      Index first, Index end) {
  if (first == end) return;
  for (Index i = first; i < end; ++i) __builtin_prefetch(&scene.planes[mesh.polygons[i].source]);
  const Polygon& last = mesh.polygons[end - 1];
  for (Index i = mesh.polygons[first].first_corner; i < last.first_corner + last.corner_count;
       ++i) {
    __builtin_prefetch(&mesh.points[mesh.vertices[mesh.corners[i].vertex].point]);
  }
}

std::vector<Node> make_nodes(const Scene& scene, Skeleton skeleton, const Mesh& mesh) {
  std::vector<Node> nodes;
  resize_populated(nodes, skeleton.joints.size());
  constexpr Index run = 64;
  parallel_each((count_of(nodes) + run - 1) / run, 64, [&](Index number) {
    const Index end = std::min(count_of(nodes), (number + 1) * run);
    prefetch_fragments(scene, mesh, skeleton.first_fragment(number * run),
                       skeleton.first_fragment(end));
    for (Index i = number * run; i < end; ++i) nodes[i] = flesh_out(scene, skeleton, mesh, i);
  });
  skeleton = {};
  // Children come after their parent.
  for (auto node = nodes.rbegin(); node != nodes.rend(); ++node) {
    for (const Index child : {node->front, node->back}) {
      if (child != no_index) node->bounds.add(nodes[child].bounds);
    }
  }
  return nodes;
}

double widest_tolerance(const Scene& scene) {
  const Point reach = glm::max(glm::abs(scene.to_file(scene.bounds.low)),
                               glm::abs(scene.to_file(scene.bounds.high)));
  const double of_point = scene.precision.along(glm::normalize(reach), scene.to_local(reach));
  const double most_slack = scene.precision.absolute - scene.precision.limit;
  double of_plane = of_point;
  for (Index polygon = 0; polygon < count_of(scene.planes) && of_plane < most_slack; ++polygon) {
    of_plane = std::max(of_plane, slack_of(scene, polygon));
  }
  // A little more for the plane's thickness being a float.
  return of_point + 1.001 * of_plane;
}

}  // namespace

Tree finish_tree(Draft& draft) {
  const Scene& scene = draft.scene;
  Tree tree{.tolerance = widest_tolerance(scene)};
  draft.drop_whole_corners();
  Fragments fragments;
  Skeleton skeleton = flatten_nodes(draft, fragments);
  draft.drop_nodes();
  tree.height = skeleton.height;
  tree.mesh = make_fragment_mesh(draft, std::move(fragments));
  draft.return_memory();
  tree.nodes = make_nodes(scene, std::move(skeleton), tree.mesh);
  draft.return_memory();
  triangulate(tree.mesh);
  assert(holds(broken_invariant(scene, tree)));
  return tree;
}

}  // namespace bspwalk
