#include "core/journey.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

/// Moved on until it cuts nothing away.
Section clear_of(const Scene& scene, const Section& section) {
  return {section.point() + reach_from(section, scene).second * section.normal(), section.normal()};
}

std::optional<Section> section_between(const std::optional<Section>& from,
                                       const std::optional<Section>& to, double share,
                                       const Scene& scene) {
  if (share <= 0 || from == to) return from;
  // Too far apart for one to turn into the other: one slides out, and then the other in.
  if (from && to && glm::dot(from->normal(), to->normal()) < 0.01) {
    return share < 0.5 ? section_between(from, {}, 2 * share, scene)
                       : section_between({}, to, 2 * share - 1, scene);
  }
  const Section first = from ? *from : clear_of(scene, *to);
  const Section last = to ? *to : clear_of(scene, *from);
  const Point centre = file_bounds(scene).centre();
  return Section(glm::mix(first.nearest_to(centre), last.nearest_to(centre), share),
                 glm::mix(first.normal(), last.normal(), share));
}

std::optional<Box> box_between(const std::optional<Box>& from, const std::optional<Box>& to,
                               double share, const Scene& scene) {
  if (share <= 0 || from == to) return from;
  const Box first = from.value_or(file_bounds(scene));
  const Box last = to.value_or(file_bounds(scene));
  return Box{glm::mix(first.low, last.low, share), glm::mix(first.high, last.high, share)};
}

/// What stays hidden or cut away all the way from one to the other.
Cutaway removed_throughout(const CutawaySettings& from, const CutawaySettings& to,
                           const Scene& scene) {
  Cutaway both = resolve(from, scene);
  const Cutaway other = resolve(to, scene);
  for (Index part = 0; part < count_of(both.parts); ++part) {
    if (!other.hides(part)) both.parts[part] = Presence::solid;
  }
  std::vector<Plane> kept;
  for (const Plane& cut : both.cuts) {
    const auto parallel = std::ranges::find(other.cuts, cut.normal, &Plane::normal);
    if (parallel != other.cuts.end())
      kept.push_back({cut.normal, std::max(cut.offset, parallel->offset)});
  }
  both.cuts = std::move(kept);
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

void Journey::fill_in_suns(SunSettings present) {
  for (NamedView& stop : stops) stop.sun = present = stop.sun.value_or(present);
}

Shot Journey::at(double seconds, const Scene& scene, const World& world) const {
  const auto [first, second, share, steady_share] = timing.moment(legs.size() + 1, seconds);
  const NamedView& from = stops[first];
  const NamedView& to = stops[second];
  const NamedView& nearest = share < 0.5 ? from : to;
  Shot shot{local_view(nearest, scene), nearest.cutaway, nearest.navigation};
  const auto sun_of = [](const NamedView& stop) { return stop.sun.value_or(SunSettings()); };
  shot.sun = sun_of(nearest);
  shot.stop = nearest.name;
  if (flight) {
    shot.flight = flight->log.at(seconds);
    shot.flight->aircraft.position -= scene.origin();
    shot.view = local_view({.camera = shot.flight->view}, scene);
  }
  if (first == second) return shot;
  if (legs[first].kind == Passage::Kind::fade) {
    const NamedView& other = share < 0.5 ? to : from;
    shot.afterimage = {local_view(other, scene), other.cutaway, std::min(share, 1 - share),
                       sun_of(other)};
    return shot;
  }
  shot.view = legs[first].at(local_view(from, scene), local_view(to, scene),
                             legs[first].route ? steady_share : share, world);
  for (const OpenedDoor& door : legs[first].doors) {
    if (door.is_open(shot.view.position, world)) shot.cutaway.hidden.insert(door.object);
  }
  shot.sun = sun_between(sun_of(from), sun_of(to), steady_share, scene, world);
  shot.cutaway.xray = std::lerp(from.cutaway.xray, to.cutaway.xray, share);
  shot.cutaway.section = section_between(from.cutaway.section, to.cutaway.section, share, scene);
  shot.cutaway.box = box_between(from.cutaway.box, to.cutaway.box, share, scene);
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

Glide::Glide(const NamedView& start, Journey whole, const Model& model, const Settings& settings)
    : journey(std::move(whole)) {
  journey.fill_in_suns(*start.sun);
  approach = {{start, journey.stops.front()}, {.glide_seconds = 1.2, .pause_seconds = 0}};
  approach.legs.push_back(approach.direct_next_leg(model, settings));
}

void Glide::advance(double elapsed_seconds, const Scene& scene, const World& world) {
  seconds += elapsed_seconds;
  if (!journey.has_all_legs())
    seconds = std::min(seconds, approach.duration() + journey.seconds_ready());
  const double touring = seconds - approach.duration();
  shot = touring < 0 ? approach.at(seconds, scene, world) : journey.at(touring, scene, world);
}

}  // namespace bspwalk
