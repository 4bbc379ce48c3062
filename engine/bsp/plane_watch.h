// A node's children change places only when the eye crosses its plane: Schumacker's observation, as
// Fuchs, Kedem and Naylor (1980) report it.

#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "bsp/tree.h"
#include "geometry/frustum.h"

namespace bspwalk {

/// Finds the planes that a moving eye crosses, without testing them all.
///
/// Nodes are taken in groups. Each group notes its planes nearest to the eye, and tests only those
/// until the eye has gone as far as the nearest of the others.
class PlaneWatch {
 public:
  /// The tree must outlive it.
  PlaneWatch(const Tree& tree, Eye eye);

  /// The nodes whose side the eye has changed, in rising order. They last until the next call,
  /// which does not allocate.
  std::span<const Index> move_to(Eye eye);
  bool eye_in_front(Index node) const { return (state_[node] & in_front) != 0; }
  /// The node is no longer followed, and keeps the side that it has. Call before `move_to`.
  void ignore(Index node) { state_[node] |= ignored; }
  /// Chooses now the planes to watch, which the first move would otherwise do.
  void look_round();
  void prefetch(Index node) const { __builtin_prefetch(state_.data() + node); }

 private:
  static constexpr Index group_size = 1024;
  static constexpr Index most_watched = group_size / 8;
  static constexpr std::uint8_t in_front = 1;
  static constexpr std::uint8_t ignored = 2;

  struct Watched {
    Plane plane;
    Index node;
    bool eye_in_front;
  };
  /// The eyes that are less than `radius` from `centre`.
  struct Ball {
    Eye centre;
    double radius = 0;
  };
  struct Group {
    Ball watched;  ///< Only the watched planes pass through it.
    Ball clear;    ///< None does.
    Index count = 0;
  };

  void survey(Index group, double reach);
  void choose_watched(Index group, std::span<const Index> near, double reach);
  void test_watched(Index group, double reach);

  const Tree& tree_;
  Eye eye_;
  std::vector<std::uint8_t> state_;  ///< By node.
  std::vector<Group> groups_;
  std::vector<Watched> watched_;  ///< `most_watched` places for each group.
  std::vector<Index> crossed_;
};

}  // namespace bspwalk
