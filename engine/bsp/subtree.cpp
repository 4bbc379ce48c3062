#include "bsp/subtree.h"

#include <algorithm>
#include <tuple>

#include "base/memory.h"

namespace bspwalk {

Subtree whole_scene(Draft& draft, std::uint64_t seed) {
  Subtree all{{}, &draft.root, seed, 0, 1};
  const Index count = count_of(draft.scene.mesh.polygons);
  reserve_populated(all.pieces, count);
  for (Index polygon = 0; polygon < count; ++polygon) all.pieces.push_back(draft.whole(polygon));
  return all;
}

std::array<Subtree, 2> divide(Subtree& subtree, const Partition& sorted, Random& random,
                              Draft::Worker& worker) {
  DraftNode& node = *(*subtree.root = sorted.polygon == no_index ? worker.add_node(sorted.plane)
                                                                 : worker.add_node(sorted.polygon));
  const std::span<const Piece> pieces = subtree.pieces;
  const auto child = [&](DraftNode*& root, Index count) {
    const auto all = std::max<double>(count_of(pieces), sorted.front_count + sorted.back_count);
    return Subtree{{}, &root, random.next(), subtree.depth + 1, subtree.share * count / all};
  };
  Subtree front = child(node.front, sorted.front_count);
  Subtree back = child(node.back, sorted.back_count);
  const bool front_is_larger = sorted.front_count > sorted.back_count;
  Subtree& larger = front_is_larger ? front : back;
  larger.pieces = std::move(subtree.pieces);
  larger.notes = std::move(subtree.notes);
  resize_populated((front_is_larger ? back : front).pieces,
                   std::min(sorted.front_count, sorted.back_count));

  // The larger side is written over the pieces that have been read.
  Piece* next_front = front.pieces.data();
  Piece* next_back = back.pieces.data();
  const std::span<const Side> sides = sorted.sides;
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    switch (sides[i]) {
      case Side::on:
        worker.place(node, pieces[i]);
        break;
      case Side::front:
        *next_front++ = pieces[i];
        break;
      case Side::back:
        *next_back++ = pieces[i];
        break;
      case Side::both:
        const Piece crossing = pieces[i];
        std::tie(*next_front++, *next_back++) = worker.split(crossing, sorted.plane);
        worker.recycle(crossing);
        break;
    }
  }
  larger.pieces.resize(std::max(sorted.front_count, sorted.back_count));
  if (larger.pieces.capacity() > 4 * larger.pieces.size() + 4096) larger.pieces.shrink_to_fit();
  return {std::move(back), std::move(front)};
}

}  // namespace bspwalk
