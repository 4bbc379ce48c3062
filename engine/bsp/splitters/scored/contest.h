#pragma once

#include <vector>

#include "bsp/splitters/scored/tally.h"

namespace bspwalk {

/// Candidate planes for one node, and their scores: cuts for the progress made, lowest best.
/// Any beyond `PlaneBatch::capacity` are turned away. It is too large for a stack.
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

  void start() {
    planes_.size = 0;
    raw_.size = 0;
    forget_scores();
  }
  void add_piece(const Region& region, Index piece) {
    add(region.scene.planes[region.pieces[piece].polygon], piece);
  }
  /// `normal` may be of any length. If it is zero, nothing is added. The entry is not there until
  /// the next `score`.
  void add_dividing_plane(const Point& point, const Vector& normal) {
    const std::size_t i = raw_.size++;
    raw_.point[0][i] = point.x;
    raw_.point[1][i] = point.y;
    raw_.point[2][i] = point.z;
    raw_.normal[0][i] = normal.x;
    raw_.normal[1][i] = normal.y;
    raw_.normal[2][i] = normal.z;
    if (i + 1 == RawPlanes::capacity) normalise(raw_, planes_);
  }

  /// Scores the entries that are not yet scored.
  void score(const Sample& sample);
  /// Has every entry scored again, on the next sample.
  void forget_scores() {
    scored_ = 0;
    leaders_ = {};
  }
  /// While set, an entry that gives both sides a fair share beats any that does not.
  void demand_balance(bool demanded) { balance_demanded_ = demanded; }

  /// Drops all but the `count` best, which must be scored, and puts the best first.
  void keep_best(Index count);
  Entry best() const { return (*this)[best_entry()]; }

  Index size() const { return planes_.size; }
  Entry operator[](Index i) const {
    const PlaneBatch& all = planes_;
    return {{{all.x[i], all.y[i], all.z[i]}, all.offset[i]},
            all.piece[i],
            all.cuts[i],
            all.score[i],
            all.heavier_side[i]};
  }

 private:
  struct Ranked {
    std::uint64_t rank = ~std::uint64_t{0};
    Index entry = 0;
  };

  void add(const Plane& plane, Index piece) {
    if (size() == PlaneBatch::capacity) return;
    const Index i = planes_.size++;
    planes_.x[i] = plane.normal.x;
    planes_.y[i] = plane.normal.y;
    planes_.z[i] = plane.normal.z;
    planes_.offset[i] = plane.offset;
    planes_.piece[i] = piece;
  }
  /// The lower, the better.
  std::uint64_t rank_of(Index entry, bool needs_balance) const;
  Index best_entry() const { return leaders_[balance_demanded_].entry; }
  /// Takes in the scores up to `size()`.
  void find_leaders();

  PlaneBatch planes_{};
  RawPlanes raw_{};
  Index scored_ = 0;
  bool balance_demanded_ = false;
  std::array<Ranked, 2> leaders_;  ///< Without the demand for balance, and with it.
  std::vector<Ranked> ranked_;
  std::vector<Entry> kept_;
};

}  // namespace bspwalk
