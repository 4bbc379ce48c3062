#include "teach/diagrams/plan_labels.h"

#include <algorithm>

namespace bspwalk {
namespace {

constexpr double stand_off = 0.7;  ///< From a wall to the middle of its label, in labels.

}  // namespace

bool PlanLabels::is_free(Point2 place) const {
  return std::ranges::none_of(taken_,
                              [&](Point2 other) { return glm::distance(place, other) < size_; });
}

bool PlanLabels::claim(Point2 place) {
  if (!is_free(place)) return false;
  taken_.push_back(place);
  return true;
}

std::optional<Point2> PlanLabels::beside(const Segment& piece, std::span<const Segment> walls) {
  std::optional<Point2> best;
  double most_room = 0;
  for (const auto& [share, side] :
       {std::pair(0.5, -1.0), std::pair(0.2, -1.0), std::pair(0.8, -1.0), std::pair(0.15, 1.0),
        std::pair(0.85, 1.0), std::pair(0.5, 1.4)}) {
    const Point2 place =
        glm::mix(piece.from, piece.to, share) + side * stand_off * size_ * piece.front();
    double room = 1.1 * size_;  // With that much, there is no doubt whose label it is.
    for (const Segment& wall : walls) {
      if (wall.name != piece.name) room = std::min(room, distance_to(wall, place));
    }
    const bool is_inside = glm::clamp(place, size_ / 2, Sketch::side - size_ / 2) == place;
    if (room <= most_room || !is_inside || !is_free(place)) continue;
    most_room = room;
    best = place;
  }
  if (best) taken_.push_back(*best);
  return best;
}

Point2 PlanLabels::always_beside(const Segment& piece, std::span<const Segment> walls) {
  return beside(piece, walls).value_or(piece.middle() - stand_off * size_ * piece.front());
}

}  // namespace bspwalk
