#pragma once

#include <span>
#include <vector>

#include "base/progress.h"
#include "camera/camera.h"

namespace bspwalk {

/// Heights are along the world's up axis, in local coordinates.
struct Storey {
  double floor = 0;
  Box rooms;  ///< About the floor that is under cover or within walls, with a margin.
};

/// The subject's levels, lowest first, that have a room or a good share of floor with headroom,
/// under cover or within walls. A split level or a mezzanine is a storey unless another shows it.
/// Roofs, tables, landings and open ground are not storeys, nor are hollows scattered over a
/// landscape, nor is the bottom of a pot. Names play no part. Throws Cancelled.
std::vector<Storey> find_storeys(const Surroundings& around, const Progress& progress = Progress());

/// The storey of someone whose feet are at `height`. `storeys` must not be empty.
std::size_t storey_at(std::span<const Storey> storeys, double height, const World& world);

/// The height above which a doll's house is lifted off: over the furniture, under the ceiling.
double dolls_house_height(const Storey& storey, const World& world);

/// A view down into a storey that shows all of it, with the bearing and the angle of `view`.
/// `aspect` is the picture's width over its height.
View dolls_house_view(const Storey& storey, const View& view, const World& world, double aspect);

}  // namespace bspwalk
