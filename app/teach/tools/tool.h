#pragma once

#include <array>
#include <cstdint>

#include "base/named.h"

namespace bspwalk {

enum class Tool : std::uint8_t { none, scrubber, tree, stepper, frozen_eye, side_by_side };
inline constexpr std::array<Named<Tool>, 5> tool_names{{
    {Tool::scrubber, "Paint scrubber", "Paint the frame a polygon at a time"},
    {Tool::tree, "Tree view", "Find a node's plane, or a polygon's node"},
    {Tool::stepper, "Build stepper", "Build the tree a choice at a time"},
    {Tool::frozen_eye, "Frozen eye", "Fly round the eye, to see its order and what it culls"},
    {Tool::side_by_side, "Side by side", "Two orders, with their wrong pixels marked"},
}};

}  // namespace bspwalk
