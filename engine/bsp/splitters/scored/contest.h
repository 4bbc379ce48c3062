#pragma once

#include <cmath>
#include <memory>
#include <vector>

#include "bsp/splitters/scored/tally.h"

namespace bspwalk {

/// Candidate planes for one node, and their scores: cuts for the progress made, lowest best.
/// Any beyond `PlaneBatch::capacity` are turned away.
class Contest {
 public:
  struct Entry {
    Plane plane;
    Index piece = no_index;  ///< `no_index` for a dividing plane.
    float cuts = 0;
    float score = 0;
    float heavier_side = 0;  ///< Its share of the sample.

    Choice choice() const { return {piece, plane}; }
  };

  void start() { planes_->size = scored_ = 0; }
  void add_piece(const Region& region, Index piece) {
    const Plane& plane = region.scene.planes[region.pieces[piece].polygon];
    add(plane.normal, plane.offset, piece, true);
  }
  /// `normal` may be of any length. If it is zero, nothing is added.
  [[gnu::always_inline]] void add_dividing_plane(const Point& point, const Vector& normal) {
    const double square = glm::dot(normal, normal);
    const Vector unit = normal * (1 / std::sqrt(square));
    add(unit, glm::dot(unit, point), no_index, square > 0);
  }

  /// Scores the entries that are not yet scored.
  void score(const Sample& sample);
  /// Has every entry scored again, on the next sample.
  void forget_scores() { scored_ = 0; }
  /// While set, an entry that gives both sides a fair share beats any that does not.
  void demand_balance(bool demanded) { balance_demanded_ = demanded; }

  /// Drops all but the `count` best, which must be scored, and puts the best first.
  void keep_best(Index count);
  Entry best() const;

  Index size() const { return planes_->size; }
  Entry operator[](Index i) const {
    const PlaneBatch& all = *planes_;
    return {{{all.x[i], all.y[i], all.z[i]}, all.offset[i]},
            all.piece[i],
            all.cuts[i],
            all.score[i],
            all.heavier_side[i]};
  }

 private:
  struct Ranked {
    std::uint64_t rank;
    Index entry;
  };

  /// It is written whether or not it `counts`, which saves a branch that is hard to predict.
  void add(const Vector& normal, double offset, Index piece, bool counts) {
    PlaneBatch& all = *planes_;
    const Index i = all.size;
    all.x[i] = normal.x;
    all.y[i] = normal.y;
    all.z[i] = normal.z;
    all.offset[i] = offset;
    all.piece[i] = piece;
    all.size = i + (Index{counts} & Index{i < PlaneBatch::capacity});
  }
  /// The lower, the better.
  std::uint64_t rank_of(Index entry) const;

  std::unique_ptr<PlaneBatch> planes_ = std::make_unique<PlaneBatch>();
  Index scored_ = 0;
  bool balance_demanded_ = false;
  std::vector<Ranked> ranked_;
  std::vector<Entry> kept_;
};

}  // namespace bspwalk
