#pragma once

#include "bsp/splitters/scored/contest.h"

// The ways of thinking up candidate planes. Every dividing plane passes exactly through corners of
// the mesh, since only such a plane can run between neighbours and cut neither.
namespace bspwalk {

/// All the region's polygon planes if there are at most `count`; else half at random, half large.
void propose_polygon_planes(const Region& region, Index count, Contest& contest);

/// Planes through an edge, turned to some other feature of the model. They come in eights.
void propose_edge_planes(const Region& region, Index count, Contest& contest);

/// The best places along the three axes, and along the normals of `extra` large pieces.
void propose_sweeps(const Region& region, const Sample& sample, Index extra, Contest& contest);

/// Tilts of `leader` on to corners that it passes near, in the hope of saving its few cuts.
void propose_pivots(const Region& region, const Sample& sample, const Plane& leader, Index count,
                    Contest& contest);

}  // namespace bspwalk
