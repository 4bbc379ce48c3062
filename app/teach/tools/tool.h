#pragma once

#include <array>
#include <cstdint>

#include "base/named.h"

namespace bspwalk {

enum class Tool : std::uint8_t { none, traversal, stepper, frozen_eye, side_by_side };
inline constexpr std::array<Named<Tool>, 4> tool_names{{
    {Tool::traversal, "Traversal", "Step through a frame: its painting, its recursion, its tree"},
    {Tool::stepper, "Build stepper", "Build the tree a choice at a time"},
    {Tool::frozen_eye, "Frozen eye", "Fly round the eye, to see its order and what it culls"},
    {Tool::side_by_side, "Side by side", "Two orders, with their wrong pixels marked"},
}};

/// How closely the traversal tool looks at a frame.
enum class TraversalMode : std::uint8_t { painting, recursion, sides };
inline constexpr std::array<Named<TraversalMode>, 3> traversal_modes{{
    {TraversalMode::painting, "Painting", "A polygon at a time, in any order"},
    {TraversalMode::recursion, "Recursion", "A line of the procedure at a time"},
    {TraversalMode::sides, "Sides", "The whole picture, tinted by the sides of a node's plane"},
}};

}  // namespace bspwalk
