#pragma once

#include <span>

#include "bsp/piece.h"

namespace bspwalk {

/// The pieces of a larger region are seldom still in the cache.
inline constexpr Index cached_pieces = 512;

/// For a loop that has come to `pieces[i]`: fetches the points of a later piece, and the corners
/// of one later still. GCC drops a call that only prefetches, unless it is inlined.
[[gnu::always_inline]] inline void prefetch_ahead(std::span<const Piece> pieces, std::size_t i) {
  constexpr std::size_t lead = 16;
  if (i + 2 * lead >= pieces.size()) return;
  const PieceCorner* const corners = pieces[i + lead].first_corner;
  __builtin_prefetch(corners[0].position);
  __builtin_prefetch(corners[1].position);
  __builtin_prefetch(corners[2].position);
  __builtin_prefetch(pieces[i + 2 * lead].first_corner);
  __builtin_prefetch(pieces[i + 2 * lead].first_corner + 2);
}

}  // namespace bspwalk
