#pragma once

#include <optional>
#include <vector>

#include "lines/fragment_view.h"

namespace bspwalk::lines {

/// Decides which parts of an edge are lines, and of what kind.
///
/// It does not trust the mesh to say what meets what. It finds every surface that touches the edge,
/// and compares the one nearest the eye on each side. So triangle soups, T-junctions, overlaps and
/// surfaces that pierce each other all come under one rule. For one thread at a time.
class FeatureFinder {
 public:
  explicit FeatureFinder(const Subject& subject) : subject_(subject) {}

  /// Appends the lines that lie along `stretch`.
  void find(const Stretch& stretch, std::vector<Segment>& segments);

 private:
  /// A surface that leads away from the edge, over part of its length.
  struct Wing {
    double from;
    double to;
    Vector direction;  ///< At right angles to the edge.
    double nearness;   ///< Its angle from the eye, negated.
    bool on_left;
    bool can_show;
    bool faces_eye;
    Index polygon;
  };

  void gather_wings();
  void add_wings(Index fragment);
  bool is_air(const Polygon& fragment, Point point) const;
  bool is_edge_on(Index polygon, Vector direction, double sideways) const;
  std::optional<Kind> kind_at(double place) const;
  std::optional<Kind> kind_between(const Wing& left, const Wing& right, double place) const;
  const Wing* nearest_wing(double place, bool on_left) const;

  const Subject& subject_;
  Stretch stretch_{};
  double length_ = 0;
  Vector along_{0};
  Vector to_eye_{0};  ///< At right angles to the edge.
  double pixel_ = 0;  ///< The size of one at the edge.
  double reach_ = 0;  ///< What is this near the edge touches it.
  std::vector<Wing> wings_;
  std::vector<Index> stack_;
  std::vector<double> places_;
};

}  // namespace bspwalk::lines
