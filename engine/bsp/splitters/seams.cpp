#include "bsp/splitters/seams.h"

#include <algorithm>

namespace bspwalk {

std::optional<Choice> choose_seam(const Region& region) {
  if (!region.scene.terrain) return std::nullopt;
  const Terrain& terrain = *region.scene.terrain;
  const auto piece_from = [&](Index polygon) {
    return std::ranges::lower_bound(region.pieces, polygon, {}, &Piece::polygon);
  };
  const std::span<const Piece> land(piece_from(terrain.first_polygon),
                                    piece_from(terrain.first_polygon + terrain.polygon_count));
  if (2 * land.size() < region.pieces.size()) return std::nullopt;
  const auto seam_after = [&](const Piece& piece) {
    return std::ranges::upper_bound(terrain.seams, piece.polygon - terrain.first_polygon, {},
                                    &Terrain::Seam::polygon);
  };
  const std::span<const Terrain::Seam> between(seam_after(land.front()), seam_after(land.back()));
  if (between.empty()) return std::nullopt;
  const Choice choice{.dividing_plane = std::ranges::min(between, {}, &Terrain::Seam::depth).plane};
  region.report(choice, 0);
  return choice;
}

}  // namespace bspwalk
