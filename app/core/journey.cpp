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

/// What stays hidden or cut away all the way from one to the other.
Cutaway removed_throughout(const CutawaySettings& from, const CutawaySettings& to,
                           const Scene& scene) {
  Cutaway both = resolve(from, scene);
  const Cutaway other = resolve(to, scene);
  for (Index part = 0; part < count_of(both.parts); ++part) {
    if (!other.hides(part)) both.parts[part] = Presence::solid;
  }
  if (!both.section || !other.section || both.section->normal != other.section->normal) {
    both.section.reset();
  } else if (other.section->distance(Point(0)) < both.section->distance(Point(0))) {
    both.section = other.section;
  }
  return both;
}

View local_view(const NamedView& stop, const Scene& scene) {
  View view = stop.camera;
  view.position = scene.to_local(view.position);
  view.focal_point = scene.to_local(view.focal_point);
  return view;
}

template <class Find>
Passage next_leg(const Journey& journey, const Model& model, const Settings& settings, Find find) {
  const Scene& scene = *model.scene;
  const NamedView& from = journey.stops[journey.legs.size()];
  const NamedView& to = journey.stops[journey.legs.size() + 1];
  const Cutaway cutaway = removed_throughout(from.cutaway, to.cutaway, scene);
  return find(
      local_view(from, scene), local_view(to, scene),
      Surroundings{scene, model.tree, settings.world_of(scene), &cutaway, settings.eye_height});
}

}  // namespace

Shot Journey::at(double seconds, const Scene& scene, const World& world) const {
  const auto [first, second, share, steady_share] = timing.moment(legs.size() + 1, seconds);
  const NamedView& from = stops[first];
  const NamedView& to = stops[second];
  const NamedView& nearest = share < 0.5 ? from : to;
  Shot shot{local_view(nearest, scene), nearest.cutaway, nearest.navigation};
  if (first == second) return shot;
  if (legs[first].kind == Passage::Kind::fade) {
    const NamedView& other = share < 0.5 ? to : from;
    shot.afterimage = {local_view(other, scene), other.cutaway, std::min(share, 1 - share)};
    return shot;
  }
  shot.view = legs[first].at(local_view(from, scene), local_view(to, scene),
                             legs[first].route ? steady_share : share, world);
  for (const OpenedDoor& door : legs[first].doors) {
    if (door.is_open(shot.view.position, world)) shot.cutaway.hidden.insert(door.object);
  }
  shot.cutaway.xray = std::lerp(from.cutaway.xray, to.cutaway.xray, share);
  shot.cutaway.section = section_between(from.cutaway.section, to.cutaway.section, share, scene);
  return shot;
}

Passage Journey::find_next_leg(const Model& model, const Settings& settings,
                               const Progress& progress) const {
  return next_leg(*this, model, settings,
                  [&](const View& from, const View& to, const Surroundings& around) {
                    return find_passage(from, to, around, progress);
                  });
}

Passage Journey::direct_next_leg(const Model& model, const Settings& settings) const {
  return next_leg(*this, model, settings, direct_passage);
}

}  // namespace bspwalk
