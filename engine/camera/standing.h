#pragma once

#include <optional>

#include "bsp/trace.h"
#include "camera/camera.h"

namespace bspwalk {

/// The eye of a walker at the nearest place with room to stand, within 2 m of `foot`. The ground
/// may be up to 1.3 m lower.
std::optional<Point> standing_near(Point foot, const Surroundings& around);

/// The ground that is meant by pointing at `hit`: that place if it is a floor, or else the ground
/// a few paces before it.
Point ground_at(const Ray& ray, const Hit& hit, const Surroundings& around);

/// Where to begin walking, given the view so far: on the floor or the open ground under the eye, or
/// failing that in a spacious room. Nothing if the model has nowhere to stand.
std::optional<View> standing_view(const View& view, const Surroundings& around);

/// The level direction from `eye` that has the most of the room in view. Out of doors it is towards
/// what is built.
Vector into_the_room(Point eye, const Surroundings& around);

/// The view with its eye at `eye` and its bearing kept. A steep one is levelled.
View stood_at(View view, Point eye, const World& world);

}  // namespace bspwalk
