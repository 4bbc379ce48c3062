// From the settings to what one frame is sorted and painted with, in the window and on a page.

#pragma once

#include <span>

#include "camera/view.h"
#include "core/model.h"
#include "light/footing.h"
#include "visibility/mover.h"

namespace bspwalk {

inline constexpr int taps_in_a_still = 4;  ///< For Look::texture_taps.

/// With its haze and its sun, and only the light that its shading shows. It has no ground yet.
Look look_of(const Model& model, const Settings& settings, const View& view);
/// The plain ground, if there is one and the eye is over it.
std::optional<Plane> ground_seen(const Model& model, const Settings& settings,
                                 const light::Footing& footing, Eye eye);

/// A frame that `stops_short` paints only the start of its list.
DrawOptions draw_options(const Settings& settings, std::span<const Mover> movers, bool stops_short);
/// Whether the order kept between frames can serve. The colours of priority need the polygons.
inline bool may_be_kept(const DrawOptions& options, const Look& look) {
  return uses_tree(options.order) && look.shading != Shading::priority;
}
/// `samples`, with the reach of the lines that the settings call for.
SamplePattern with_lines(const Settings& settings, SamplePattern samples);

}  // namespace bspwalk
