#pragma once

#include <span>
#include <vector>

#include "base/buckets.h"
#include "bsp/draft.h"

namespace bspwalk {

/// The cut points of a finished draft, welded and in order along their lines.
///
/// Where one polygon's edge was cut and its neighbour's was not, the two no longer rasterise alike
/// and a crack opens. Giving every point on a line to every edge on that line closes it.
class Junctions {
 public:
  struct Entry {
    Index far_end;  ///< With the bucket, this names the line.
    Index welded;
    double along;
    CutPoint* point;
  };

  /// Sets `welded` in each of the draft's cut points.
  explicit Junctions(Draft& draft);

  /// Calls `visit(welded)` for each point strictly inside the edge from `a` to `b`, in that order.
  template <class Visit>
  void for_each_inside(LineId line, Point a, Point b, Visit visit) const {
    bool backward = false;
    const std::span<const Entry> entries = inside(line, a, b, backward);
    Index last = no_index;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      const Index welded = entries[backward ? entries.size() - 1 - i : i].welded;
      if (welded != last) visit(last = welded);
    }
  }

  /// One more than the highest `welded`.
  Index size() const { return count_of(entries_.all()); }
  Point position(Index welded) const { return entries_.all()[welded].point->position; }

  /// The corner at which a scene polygon's edge ends.
  Index end_corner(LineId edge) const;
  /// If not, there is nothing inside any part of it.
  bool has_points(LineId line) const { return draft_.is_cut(line) || edges_[line].has_points; }
  [[gnu::always_inline]] void prefetch(LineId edge) const { __builtin_prefetch(&edges_[edge]); }

 private:
  struct Line {
    Index bucket;
    Index far_end;
  };
  /// Of a scene polygon.
  struct Edge {
    std::uint8_t is_last : 1;
    std::uint8_t has_points : 1;
    std::uint8_t axis : 2;  ///< Set if it has points.
  };
  Line identify(LineId line) const;
  int axis_of(LineId line) const {
    return draft_.is_cut(line) ? draft_.cut_axis(line) : edges_[line].axis;
  }
  void mark_edges(const Polygon& polygon);
  void weld(std::span<Entry> bucket);
  std::span<const Entry> inside(LineId line, Point a, Point b, bool& backward) const;

  const Draft& draft_;
  double weld_gap_;
  std::vector<Edge> edges_;
  Buckets<Entry> entries_;
};

}  // namespace bspwalk
