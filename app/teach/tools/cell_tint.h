#pragma once

#include <optional>
#include <span>

#include "geometry/frustum.h"
#include "image/image.h"

namespace bspwalk {

/// A layer to lay over `picture`, which has these `distances`: surfaces in `cell` get the colour of
/// their side of `plane`, if there is one, and those outside it are dimmed.
Image tint_cell(const Image& picture, std::span<const float> distances, const Frustum& frustum,
                std::span<const Plane> cell, const std::optional<Plane>& plane, Pixel front,
                Pixel back);

}  // namespace bspwalk
