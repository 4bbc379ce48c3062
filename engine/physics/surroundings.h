#pragma once

#include <optional>

#include "appearance/cutaway.h"
#include "bsp/tree.h"

namespace bspwalk {

/// What a body or a camera moves through.
struct Surroundings {
  const Scene& scene;
  const Tree& tree;
  World world;
  const Cutaway* cutaway = nullptr;  ///< Its hidden parts stop nothing.
  double eye_height = 1.6;           ///< A walker's, in metres.
  // These two are known only for a flight.
  std::optional<Plane> ground;  ///< The plain one, if there is one.
  std::optional<Box> subject;   ///< What the model is of, without a far wider ground or strays.

  /// Nothing if there is no plain ground, or `point` is under it.
  std::optional<double> height_over_plain(Point point) const {
    const double height = ground ? ground->distance(point) : -1;
    return height >= 0 ? std::optional(height) : std::nullopt;
  }
  bool hides(Index part) const { return cutaway && cutaway->hides(part); }
};

}  // namespace bspwalk
