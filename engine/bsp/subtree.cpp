#include "bsp/subtree.h"

#include <algorithm>
#include <tuple>

#include "base/large_pages.h"

namespace bspwalk {

Subtree whole_scene(Draft& draft, std::uint64_t seed) {
  Subtree all{{}, &draft.root, seed, 0, 1};
  const Index count = count_of(draft.scene.mesh.polygons);
  reserve_to_fill(all.pieces, count);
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
  resize_to_fill((front_is_larger ? back : front).pieces,
                 std::min(sorted.front_count, sorted.back_count));

  // The larger side is written over the pieces that have been read.
  std::array<Piece*, 2> next{front.pieces.data(), back.pieces.data()};
  for (std::size_t i = 0; i < pieces.size(); ++i) {
    const Piece piece = pieces[i];
    const Side side = sorted.sides[i];
    if (side == Side::front || side == Side::back) {
      *next[side == Side::back]++ = piece;
    } else if (side == Side::on) {
      worker.place(node, piece);
    } else {
      std::tie(*next[0]++, *next[1]++) = worker.split(piece, sorted.plane);
    }
  }
  larger.pieces.resize(std::max(sorted.front_count, sorted.back_count));
  if (larger.pieces.capacity() > 4 * larger.pieces.size() + 4096) larger.pieces.shrink_to_fit();
  return {std::move(back), std::move(front)};
}

}  // namespace bspwalk
