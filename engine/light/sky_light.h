// Ambient occlusion by obscurance (Zhukov, Iones and Kronin 1998), with interleaved sampling
// (Keller and Heidrich 2001).

#pragma once

#include <optional>
#include <vector>

#include "base/progress.h"
#include "light/receivers.h"

namespace bspwalk::light {

/// How open each pixel's surface is to the light around it, from 0 to 1. An occluder counts for
/// less the further it is, and for nothing beyond `reach`, which grows for distant surfaces. The
/// `ground` is an occluder too. Throws Cancelled.
std::vector<float> trace_openness(const Occluders& occluders, const Receivers& receivers,
                                  double reach, const std::optional<Plane>& ground,
                                  const Progress& progress);

}  // namespace bspwalk::light
