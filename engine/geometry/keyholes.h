#pragma once

#include <vector>

#include "geometry/polygon.h"

namespace bspwalk {

/// Makes one ring of a planar face and its holes, by cutting a slit to each hole. The ring goes
/// round as `outline` does; the holes may go either way.
Ring join_holes(Ring outline, std::vector<Ring> holes);

/// Joins each ring that runs clockwise about `normal` to the smallest anticlockwise one round it.
/// Each must have three corners or more.
std::vector<Ring> join_holes_to_outlines(std::vector<Ring> rings, Vector normal);

}  // namespace bspwalk
