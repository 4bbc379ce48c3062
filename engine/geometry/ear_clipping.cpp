// Meisters, "Polygons have ears" (1975).

#include "geometry/ear_clipping.h"

#include <algorithm>

#include "geometry/corner_tree.h"

namespace bspwalk {
namespace {

/// Zero for vectors that are parallel but for rounding. Otherwise corners in a slanting row, like
/// those of stairs, give ears with no area, and dropping those leaves T-junctions.
double left_turn(Point2 a, Point2 b) {
  const double turn = cross(a, b);
  return turn * turn <= 1e-24 * glm::dot(a, a) * glm::dot(b, b) ? 0 : turn;
}

/// For each corner of a ring, the one that is `steps` further on.
std::vector<Index> shifted(Index size, Index steps) {
  std::vector<Index> corners(size);
  for (Index i = 0; i < size; ++i) corners[i] = (i + steps) % size;
  return corners;
}

class EarClipper {
 public:
  explicit EarClipper(std::span<const Point2> ring)
      : ring_(ring),
        before_(shifted(count_of(ring), count_of(ring) - 1)),
        after_(shifted(count_of(ring), 1)),
        dents_(ring, find_dents()) {}

  std::vector<std::array<Index, 3>> run(const Progress& progress) {
    std::vector<std::array<Index, 3>> triangles;
    Index left = count_of(ring_);
    Index tip = 1;
    Index failures = 0;
    bool crosses_itself = false;
    while (left > 3) {
      progress.throw_if_cancelled();
      // A whole lap with no ear: from here on, any convex corner will do; after two, any corner.
      crosses_itself |= failures > left;
      const bool spike = is_spike(tip);
      if (!spike && failures <= 2 * left && (turn(tip) <= 0 || (!crosses_itself && blocked(tip)))) {
        tip = after_[tip];
        ++failures;
        continue;
      }
      if (!spike) triangles.push_back({before_[tip], tip, after_[tip]});
      remove(tip);
      --left;
      if (failures <= 2 * left) failures = 0;
      // Stepping past a corner keeps the ears of a large ring small, and so quick to test.
      tip = left > fan_limit ? after_[after_[tip]] : after_[tip];
    }
    triangles.push_back({before_[tip], tip, after_[tip]});
    return triangles;
  }

 private:
  static constexpr Index fan_limit = 16;

  double turn(Index i) const {
    return left_turn(ring_[i] - ring_[before_[i]], ring_[after_[i]] - ring_[i]);
  }
  /// The ring doubles back here, as at the end of a keyhole's slit once all around it is clipped.
  bool is_spike(Index i) const {
    return turn(i) == 0 && glm::dot(ring_[i] - ring_[before_[i]], ring_[after_[i]] - ring_[i]) <= 0;
  }
  void remove(Index i) {
    dents_.remove(i);
    after_[before_[i]] = after_[i];
    before_[after_[i]] = before_[i];
  }

  /// Only a corner that is not convex can lie in an ear.
  std::vector<Index> find_dents() const {
    std::vector<Index> dents;
    for (Index i = 0; i < count_of(ring_); ++i) {
      if (turn(i) <= 0 || beside_dent(i)) dents.push_back(i);
    }
    return dents;
  }
  /// A corner beside a dent may end a keyhole's slit, and so be in the ring twice.
  bool beside_dent(Index i) const { return turn(before_[i]) <= 0 || turn(after_[i]) <= 0; }

  bool blocked(Index tip) const {
    const std::array ear{ring_[before_[tip]], ring_[tip], ring_[after_[tip]]};
    return dents_.any_near(ear, [&](Index i) {
      return i != tip && i != before_[tip] && i != after_[tip] && intrudes(i, ear);
    });
  }

  bool intrudes(Index i, const std::array<Point2, 3>& ear) const {
    const auto inward = [&](int edge, Point2 point) {
      return left_turn(ear[(edge + 1) % 3] - ear[edge], point - ear[edge]);
    };
    for (int k = 0; k < 3; ++k) {
      if (ring_[i] != ear[k]) continue;
      // The ring touches itself here: what counts is whether its edges lead into the ear.
      return std::ranges::any_of(std::array{before_[i], after_[i]}, [&](Index end) {
        return inward(k, ring_[end]) > 0 && inward((k + 2) % 3, ring_[end]) > 0;
      });
    }
    return inward(0, ring_[i]) >= 0 && inward(1, ring_[i]) >= 0 && inward(2, ring_[i]) >= 0;
  }

  std::span<const Point2> ring_;
  std::vector<Index> before_;
  std::vector<Index> after_;
  CornerTree dents_;
};

}  // namespace

std::vector<std::array<Index, 3>> clip_ears(std::span<const Point2> ring,
                                            const Progress& progress) {
  if (ring.size() < 3) return {};
  return EarClipper(ring).run(progress);
}

std::vector<std::array<Index, 3>> clip_ears(std::span<const Point> ring, Vector normal,
                                            const Progress& progress) {
  std::vector<Point2> flat;
  flat.reserve(ring.size());
  for (const Point point : ring) flat.push_back(flatten(point, normal));
  return clip_ears(flat, progress);
}

std::vector<Ring> triangles_of(std::span<const Point> ring, Vector normal,
                               const Progress& progress) {
  std::vector<Ring> triangles;
  for (const auto [a, b, c] : clip_ears(ring, normal, progress)) {
    triangles.push_back({ring[a], ring[b], ring[c]});
  }
  return triangles;
}

}  // namespace bspwalk
