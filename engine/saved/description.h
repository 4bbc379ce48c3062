#pragma once

#include <string>
#include <string_view>

#include "scene/scene.h"

namespace bspwalk::saved {

/// All of a scene but its mesh, its planes and its textures' pixels.
std::string describe(const Scene& scene);

/// The textures have their sizes, and no pixels yet. Throws Error unless every index and number is
/// in range.
Scene described_by(std::string_view bytes);

std::string describe(const Terrain& terrain);
/// Throws Error if it is damaged.
Terrain terrain_described_by(std::string_view bytes);

}  // namespace bspwalk::saved
