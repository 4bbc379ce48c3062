#pragma once

#include <span>

#include "scene/scene.h"

namespace bspwalk {

/// The level direction nearest the world's east that the most wall runs along or across. It is east
/// itself if none of `polygons` is upright.
Vector east_of_walls(const Scene& scene, std::span<const Index> polygons, const World& world);

}  // namespace bspwalk
