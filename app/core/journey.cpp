#include "core/journey.h"

#include <cmath>

namespace bspwalk {
namespace {

/// The section along `axis` that cuts nothing away.
Section clear_of(const Scene& scene, Axis axis) {
  const auto [least, most] = extent_along(scene, axis);
  return {axis, is_negative(axis) ? least : most};
}

std::optional<Section> section_between(const std::optional<Section>& from,
                                       const std::optional<Section>& to, double share,
                                       const Scene& scene) {
  if (share <= 0 || from == to) return from;
  if (from && to && from->axis != to->axis) {  // One slides out, and then the other in.
    return share < 0.5 ? section_between(from, {}, 2 * share, scene)
                       : section_between({}, to, 2 * share - 1, scene);
  }
  const Axis axis = from ? from->axis : to->axis;
  const Section clear = clear_of(scene, axis);
  return Section{axis,
                 std::lerp(from.value_or(clear).position, to.value_or(clear).position, share)};
}

}  // namespace

Shot Journey::at(double seconds, const Scene& scene, const World& world) const {
  const auto [first, second, share, steady_share] = timing.moment(stops.size(), seconds);
  const NamedView& from = stops[first];
  const NamedView& to = stops[second];
  const NamedView& nearest = share < 0.5 ? from : to;
  Shot shot{view_between(from.camera, to.camera, share, world), nearest.cutaway,
            nearest.navigation};
  shot.view.position = scene.to_local(shot.view.position);
  shot.view.focal_point = scene.to_local(shot.view.focal_point);
  shot.cutaway.xray = std::lerp(from.cutaway.xray, to.cutaway.xray, share);
  shot.cutaway.section = section_between(from.cutaway.section, to.cutaway.section, share, scene);
  return shot;
}

}  // namespace bspwalk
