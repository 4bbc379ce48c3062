#pragma once

#include "camera/view.h"
#include "physics/surroundings.h"

namespace bspwalk {

/// An orthographic picture starts at the plane of the eye, which slices a building beside the eye.
/// Returns the frustum moved straight back until that plane cuts nothing in the picture.
///
/// It stays where it is if it is a perspective one, if its eye is indoors, or if it would have to
/// pass through something that is behind the eye.
Frustum set_back(Frustum frustum, const Surroundings& around);

/// The frustum of a view's picture: `frustum_of`, set back.
Frustum pictured_frustum(const View& view, const Surroundings& around, glm::ivec2 resolution);

}  // namespace bspwalk
