#include "core/frame_look.h"

#include <algorithm>

#include "core/flight.h"

namespace bspwalk {

Look look_of(const Model& model, const Settings& settings, const View& view) {
  constexpr int taps_in_flight = 2;
  const World world = settings.world_of(*model.scene);
  Look look = settings.look;
  look.haze = haze_for(model, settings, view);
  look.sun = resolve(settings.sun, *model.scene, world);
  const bool lit = is_lit(look.shading);
  const bool is_solid = settings.cutaway.xray == 0;
  look.shadows = (look.shading == Shading::sunlit || (lit && look.shadows)) && is_solid &&
                 look.sun.shines_in(world);
  look.ambient_occlusion &= lit && is_solid;
  if (lit && is_aloft(model, settings)) look.texture_taps = taps_in_flight;
  return look;
}

std::optional<Plane> ground_seen(const Model& model, const Settings& settings,
                                 const light::Footing& footing, Eye eye) {
  if (!eye.in_front_of(footing.ground) || !has_plain_ground(model, settings, footing)) return {};
  return footing.ground;
}

// A wireframe hides nothing, and priority colours would shift with what is left out.
DrawOptions draw_options(const Settings& settings, std::span<const Mover> movers,
                         bool stops_short) {
  const Shading shading = settings.look.shading;
  DrawOptions options = settings.draw;
  options.occlusion &= shading != Shading::wireframe && shading != Shading::priority;
  if (stops_short) options.occlusion &= options.order != Order::back_to_front;
  options.movers = std::ranges::any_of(movers, &Mover::is_seen);
  return options;
}

SamplePattern with_lines(const Settings& settings, SamplePattern samples) {
  const Look& look = settings.look;
  if (look.split_edges || is_line_art(look.shading)) samples.line_reach = look.line_width;
  if (settings.cutaway.is_cut()) samples.line_reach = look.section_line_width();
  return samples;
}

}  // namespace bspwalk
