#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/picking.h"
#include "teach/diagrams/overlay.h"
#include "teach/tools/tools.h"

// What more than one tool draws on the picture.
namespace bspwalk {

/// The frozen eye and its frustum, if there is one.
void draw_frozen_eye(const Tools& tools, Overlay& overlay);
inline constexpr Index most_priorities = 16;
/// A tree of up to so many fragments has each named in the picture.
inline constexpr Index most_named = 24;
inline constexpr Index most_outlined = 200;
/// White for what is painted.
ImU32 color_of(Fate fate);

/// Gives the latest few of the first `count` in the frame's whole list their turns, and if there
/// are `names` those too. The tags of those that are painted over are muted.
void draw_priorities(const Painter& painter, Index count, Overlay& overlay,
                     const TreeNames* names = nullptr);
/// Those after the first `painted` of a short list.
void outline_unpainted(const Painter& painter, Index painted, Overlay& overlay);
/// Names every fragment in the list, the first `painted` with their turns.
void name_fragments(Tools& tools, Index painted, Overlay& overlay);
/// A tag on a stalk, for a polygon that may be too small to see.
void point_out(Point point, const std::string& words, Overlay& overlay);

std::array<std::pair<Point, Point>, 12> edges_of(const CompactBox& box);
void draw_box(const CompactBox& box, ImU32 color, Overlay& overlay);
/// Outlines a subtree's fragments, or its box if they are many, by their side of the node `above`.
void draw_subtree(Tools& tools, Index subtree, Index above, Overlay& overlay);
/// With the fragments that lie in it.
void draw_node_plane(Tools& tools, Index node, Overlay& overlay);
/// A plane within its cell and the scene's surroundings.
std::vector<Point> drawn_part_of(const Plane& plane, std::span<const Plane> cell,
                                 const Scene& scene);
void draw_plane(const Plane& plane, std::span<const Plane> cell, const Scene& scene, ImU32 color,
                Overlay& overlay);

}  // namespace bspwalk
