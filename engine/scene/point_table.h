#pragma once

#include <tsl/robin_set.h>

#include <bit>
#include <vector>

#include "base/index.h"
#include "base/random.h"
#include "geometry/point.h"

namespace bspwalk {

/// Gives one index to equal positions.
class PointTable {
 public:
  PointTable() = default;
  PointTable(const PointTable&) = delete;
  PointTable& operator=(const PointTable&) = delete;

  void reserve(std::size_t count) {
    points.reserve(count + 1);
    indices_.reserve(count);
  }

  Index add(Point point) {
    points.push_back(point + 0.0);  // Makes -0 into 0, so that equal points hash alike.
    const auto [found, is_new] = indices_.insert(count_of(points) - 1);
    if (!is_new) points.pop_back();
    return *found;
  }

  std::vector<Point> points;

 private:
  struct Hash {
    const std::vector<Point>* points;
    std::size_t operator()(Index i) const {
      std::uint64_t hash = 0;
      for (int axis = 0; axis < 3; ++axis) {
        hash += Random(std::bit_cast<std::uint64_t>((*points)[i][axis]) + axis).next();
      }
      return hash;
    }
  };
  struct Equal {
    const std::vector<Point>* points;
    bool operator()(Index a, Index b) const { return (*points)[a] == (*points)[b]; }
  };
  tsl::robin_set<Index, Hash, Equal, std::allocator<Index>, true> indices_{0, Hash{&points},
                                                                           Equal{&points}};
};

}  // namespace bspwalk
