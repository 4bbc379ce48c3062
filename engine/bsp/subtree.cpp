#include "bsp/subtree.h"

#include <algorithm>

namespace bspwalk {

Subtree whole_scene(Draft& draft, std::uint64_t seed) {
  Subtree all{{}, &draft.root, seed, 0, 1};
  const Index count = count_of(draft.scene.mesh.polygons);
  all.pieces.reserve(count);
  for (Index polygon = 0; polygon < count; ++polygon) all.pieces.push_back(draft.whole(polygon));
  return all;
}

std::array<Subtree, 2> divide(Subtree& subtree, const Partition& sorted, Random& random,
                              Draft::Worker& worker) {
  const std::vector<Piece>& pieces = subtree.pieces;
  DraftNode& node = *(*subtree.root = worker.add_node(sorted.plane));

  const auto child = [&](DraftNode*& root, Index count) {
    const auto all = std::max<double>(count_of(pieces), sorted.front_count + sorted.back_count);
    Subtree side{{}, &root, random.next(), subtree.depth + 1, subtree.share * count / all};
    side.pieces.reserve(count);
    return side;
  };
  Subtree front = child(node.front, sorted.front_count);
  Subtree back = child(node.back, sorted.back_count);
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    switch (sorted.sides[i]) {
      case Side::on:
        worker.place(node, pieces[i]);
        break;
      case Side::front:
        front.pieces.push_back(pieces[i]);
        break;
      case Side::back:
        back.pieces.push_back(pieces[i]);
        break;
      case Side::both:
        const auto [front_part, back_part] = worker.split(pieces[i], sorted.plane);
        front.pieces.push_back(front_part);
        back.pieces.push_back(back_part);
        break;
    }
  }
  (sorted.front_count > sorted.back_count ? front : back).notes = std::move(subtree.notes);
  return {std::move(back), std::move(front)};
}

}  // namespace bspwalk
