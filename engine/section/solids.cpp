#include "section/solids.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace bspwalk::section {
namespace {

/// An outline that has been turned to run anticlockwise.
struct Region : Outline {
  double area = 0;
  int facing = 0;  ///< 1 if its faces look outward, -1 if inward, and 0 if they do both.
  Box bounds;
  bool is_hole = false;
  bool is_solid = false;

  double width() const { return thickness_of(area, perimeter); }
};

Region region_of(Outline outline) {
  Region region{std::move(outline)};
  for (const Ring2& ring : region.rings) {
    region.area += signed_area(ring);
    for (const Point2 corner : ring) region.bounds.add({corner, 0});
  }
  region.facing = region.is_mixed ? 0 : region.area > 0 ? 1 : -1;
  if (region.area < 0) {
    for (Ring2& ring : region.rings) std::ranges::reverse(ring);
    region.area = -region.area;
  }
  return region;
}

/// A long perimeter must not make a room pass for a wall, so each trapezoid is measured too.
double greatest_width(std::span<const Ring2> trapezoids, double perimeter) {
  double area = 0;
  double most = 0;
  for (const Ring2& ring : trapezoids) {
    double own = 0;
    for (std::size_t i = 0; i < ring.size(); ++i)
      own += glm::distance(ring[i], ring[(i + 1) % ring.size()]);
    area += signed_area(ring);
    most = std::max(most, thickness_of(signed_area(ring), own));
  }
  return std::max(most, thickness_of(area, perimeter));
}

class SolidFinder {
 public:
  SolidFinder(std::span<const Edge> edges, Loops loops, const Sizes& sizes,
              const Clearance& clearance)
      : edges_(edges), sizes_(sizes), clearance_(clearance), loose_(std::move(loops.loose_edges)) {
    for (Outline& outline : loops.outlines) regions_.push_back(region_of(std::move(outline)));
    std::erase_if(regions_, [&](const Region& region) { return region.width() < sizes.weld / 8; });
    std::ranges::stable_sort(regions_, {}, left_of);
  }

  Solids run() {
    std::vector<Region*> largest_first;
    largest_first.reserve(regions_.size());
    for (Region& region : regions_) largest_first.push_back(&region);
    std::ranges::stable_sort(largest_first, std::greater(), &Region::area);
    for (Region* region : largest_first) {
      if (!region->is_hole) judge(*region);
    }
    Solids solids{std::move(solids_)};
    for (const Region& region : regions_) {
      if (!region.is_solid && !region.is_hole)
        loose_.insert(loose_.end(), region.edges.begin(), region.edges.end());
    }
    for (const Index edge : loose_) solids.other_edges.push_back(edges_[edge]);
    return solids;
  }

 private:
  static double left_of(const Region& region) { return region.bounds.low.x; }

  /// Two that touch still count, so it asks only that most of a few points be inside.
  bool contains(const Region& outer, const Region& inner) const {
    const Box room = outer.bounds.grown(sizes_.weld);
    if (inner.area > 0.999 * outer.area || !room.overlaps({inner.bounds.low, inner.bounds.low}) ||
        !room.overlaps({inner.bounds.high, inner.bounds.high})) {
      return false;
    }
    const Ring2& ring = inner.rings.front();
    constexpr std::size_t samples = 5;
    std::size_t outside = 0;
    for (std::size_t i = 0; i < samples && outside < 2; ++i) {
      const std::size_t corner = i * ring.size() / samples;
      const Point2 middle = (ring[corner] + ring[(corner + 1) % ring.size()]) / 2.0;
      outside += winding_number(outer.rings, middle) <= 0;
    }
    return outside < 2;
  }

  /// Largest first.
  std::vector<Region*> contents_of(const Region& outer) {
    std::vector<Region*> contents;
    auto inner = std::ranges::lower_bound(regions_, left_of(outer) - sizes_.weld, {}, left_of);
    for (; inner != regions_.end() && left_of(*inner) < outer.bounds.high.x; ++inner) {
      if (contains(outer, *inner)) contents.push_back(&*inner);
    }
    std::ranges::stable_sort(contents, std::greater(), &Region::area);
    return contents;
  }

  /// Over most of their area. It tells a room from a wall or a slab that is cut along its length.
  bool has_clearance(std::vector<Ring2> trapezoids, double least) const {
    constexpr std::size_t samples = 9;
    std::ranges::stable_sort(trapezoids, std::greater(),
                             [](const Ring2& ring) { return signed_area(ring); });
    trapezoids.resize(std::min(trapezoids.size(), samples));
    double vote = 0;
    for (const Ring2& ring : trapezoids) {
      // Several rays, since one may meet the furniture.
      const Point2 middle =
          std::accumulate(ring.begin(), ring.end(), Point2(0)) / static_cast<double>(ring.size());
      for (std::size_t i = 0; i < 4; ++i) {
        const bool is_clear = clearance_((middle + ring[i * ring.size() / 4]) / 2.0) > least;
        vote += is_clear ? signed_area(ring) : -signed_area(ring);
      }
    }
    return vote >= 0;
  }

  bool is_hole_in(const Region& outer, const Region& inner) const {
    const bool is_wide = inner.width() > sizes_.wall;
    const bool is_akin = outer.object == inner.object;
    // The reveal of an opening ends with its wall, but a pipe that is inside out goes on.
    const bool faces_back = outer.facing * inner.facing < 0 || outer.facing == 0;
    if (faces_back && (is_akin || is_wide || inner.depth < 1.5 * outer.depth)) return true;
    if (is_wide && inner.facing <= 0) return true;
    // It is wound as a solid is, but a room or a basin is no part of the wall round it.
    const bool is_a_room = is_wide && std::min(outer.depth, inner.depth) > sizes_.headroom;
    return is_a_room || (is_akin && inner.area > outer.area / 4 &&
                         has_clearance(trapezoids_of(inner.rings), sizes_.headroom));
  }

  double loose_length_in(const Region& region, std::span<const Ring2> holes) const {
    double length = 0;
    for (const Index edge : loose_) {
      const Point middle((edges_[edge].from + edges_[edge].to) / 2.0, 0);
      if (region.bounds.overlaps({middle, middle}) && winding_number(region.rings, middle) > 0 &&
          winding_number(holes, middle) == 0) {
        length += glm::distance(edges_[edge].from, edges_[edge].to);
      }
    }
    return length;
  }

  void judge(Region& region) {
    std::vector<Region*> holes;
    std::vector<Ring2> hole_rings;
    bool has_contents = false;
    double perimeter = region.perimeter;
    for (Region* inner : contents_of(region)) {
      if (std::ranges::any_of(holes, [&](const Region* hole) { return contains(*hole, *inner); })) {
        continue;
      }
      if (!is_hole_in(region, *inner)) {
        has_contents = true;
        continue;
      }
      holes.push_back(inner);
      hole_rings.insert(hole_rings.end(), inner->rings.begin(), inner->rings.end());
      perimeter += inner->perimeter;
    }

    Solid solid{edges_[region.edges[0]].fragment, trapezoids_of(region.rings, hole_rings)};
    const double width = greatest_width(solid.trapezoids, perimeter);
    if (width > sizes_.wall) {
      const double loose = loose_length_in(region, hole_rings);
      const bool is_doubtful = region.facing <= 0 || region.has_gaps;
      const bool is_furnished =
          loose > perimeter / 4 || (width > sizes_.room && (has_contents || loose > 0));
      if ((is_doubtful || is_furnished) &&
          has_clearance(solid.trapezoids, is_doubtful ? sizes_.wall : sizes_.headroom)) {
        return;
      }
    }
    region.is_solid = true;
    for (Region* hole : holes) hole->is_hole = true;
    hole_rings.insert(hole_rings.end(), region.rings.begin(), region.rings.end());
    for (const Ring2& ring : hole_rings)
      solid.corners.insert(solid.corners.end(), ring.begin(), ring.end());
    solids_.push_back(std::move(solid));
  }

  std::span<const Edge> edges_;
  Sizes sizes_;
  const Clearance& clearance_;
  std::vector<Index> loose_;
  std::vector<Region> regions_;  ///< From left to right.
  std::vector<Solid> solids_;
};

}  // namespace

double thickness_of(double area, double perimeter) {
  const double spare = perimeter * perimeter - 16 * area;
  return spare > 0 ? 4 * area / (perimeter + std::sqrt(spare)) : 4 * area / perimeter;
}

Solids find_solids(std::span<const Edge> edges, Loops loops, const Sizes& sizes,
                   const Clearance& clearance) {
  return SolidFinder(edges, std::move(loops), sizes, clearance).run();
}

}  // namespace bspwalk::section
