#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/picking.h"
#include "teach/tools/overlay.h"
#include "teach/tools/tools.h"

// What more than one tool draws on the picture.
namespace bspwalk {

/// The frozen eye and its frustum, if there is one.
void draw_frozen_eye(const Tools& tools, Overlay& overlay);
inline constexpr Index most_priorities = 16;
/// Numbers the latest few of the first `count` in the frame's whole list. The last is lit, and
/// those that are painted over are muted.
void draw_priorities(const Painter& painter, Index count, Overlay& overlay);
/// Tags a part of the scene's `polygon` where it is the nearest surface. False if that is nowhere.
bool tag_where_seen(const Picker& picker, Index polygon, std::span<const Point> ring,
                    const std::string& words, Overlay& overlay);
/// A plane within its cell and the scene's surroundings.
std::vector<Point> drawn_part_of(const Plane& plane, std::span<const Plane> cell,
                                 const Scene& scene);
void draw_plane(const Plane& plane, std::span<const Plane> cell, const Scene& scene, ImU32 color,
                Overlay& overlay);

}  // namespace bspwalk
