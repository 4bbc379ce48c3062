#include "core/cutaway_settings.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/error.h"
#include "geometry/clipping.h"

namespace bspwalk {
namespace {

/// For each part, whether one of the names or paths takes it in.
std::vector<bool> parts_named(const Scene& scene, const Names& names) {
  struct Match {
    bool is_named = false;
    std::optional<std::string> path;  ///< Kept only while a name goes on from it.
  };
  const auto match_of = [&](bool is_named, const std::string& path) {
    const auto next = names.lower_bound(path + '/');
    const bool goes_on = next != names.end() && next->starts_with(path + '/');
    return Match{is_named, goes_on ? std::optional(path) : std::nullopt};
  };
  const Match top = match_of(false, "");
  std::vector<Match> groups;
  groups.reserve(scene.groups.size());
  const auto match_within = [&](Index group, std::string_view name) {
    const Match& outer = group == no_index ? top : groups[group];
    if (outer.is_named || !outer.path) return Match{outer.is_named};
    const std::string path = path_within(*outer.path, name);
    return match_of(names.contains(path), path);
  };
  for (const Group& group : scene.groups) groups.push_back(match_within(group.parent, group.name));

  std::vector<bool> named(scene.parts.size());
  for (Index part = 0; part < count_of(named) && !names.empty(); ++part) {
    const std::string name = name_of_part(scene, part);
    named[part] = names.contains(name) ||
                  names.contains(scene.materials[scene.parts[part].material].name) ||
                  match_within(scene.parts[part].group, name).is_named;
  }
  return named;
}

}  // namespace

// One plane square to an axis has one value, and a unit normal keeps its bits when it is stored.
Section::Section(Point point, Vector normal) : point_(point), normal_(normal) {
  const int longest = longest_axis(normal);
  const Vector scaled = normal / std::abs(normal[longest]);
  if (std::abs(glm::length(normal) - 1) > 1e-12) normal_ = glm::normalize(scaled);
  if (glm::length(scaled) == 1) {
    normal_ = point_ = Point(0);
    normal_[longest] = scaled[longest];
    point_[longest] = point[longest];
  }
}

std::optional<Axis> Section::axis() const {
  for (const auto& axis : axes) {
    if (direction_of(axis.value) == normal_) return axis.value;
  }
  return std::nullopt;
}

std::pair<double, double> reach_from(const Section& section, const Scene& scene) {
  const double centre = section.plane(scene).distance(scene.bounds.centre());
  const double half = scene.bounds.reach_along(section.normal());
  return {centre - half, centre + half};
}

std::string path_within(std::string path, std::string_view name) {
  path += '/';
  for (const char c : name) {
    if (c == '/' || c == '\\') path += '\\';
    path += c;
  }
  return path;
}

std::string path_of_group(const Scene& scene, Index group) {
  std::string path;
  for (; group != no_index; group = scene.groups[group].parent)
    path.insert(0, path_within("", scene.groups[group].name));
  return path;
}

std::string path_of_part(const Scene& scene, Index part) {
  return path_within(path_of_group(scene, scene.parts[part].group), name_of_part(scene, part));
}

CutawaySettings combined(CutawaySettings base, const CutawaySettings& over) {
  if (over.section) base.section = over.section;
  if (over.box) base.box = over.box;
  if (over.xray > 0) base.xray = over.xray;
  base.hidden.insert(over.hidden.begin(), over.hidden.end());
  base.translucent.insert(over.translucent.begin(), over.translucent.end());
  base.isolated.insert(over.isolated.begin(), over.isolated.end());
  return base;
}

Cutaway resolve(const CutawaySettings& settings, const Scene& scene) {
  Cutaway cutaway{.xray = static_cast<float>(settings.xray)};
  if (settings.section) cutaway.cuts.push_back(settings.section->plane(scene));
  if (const auto& box = settings.box) {
    for (const Plane& side : inward_planes(scene.to_local(*box))) {
      if (std::ranges::count(cutaway.cuts, side.flipped()) == 0) {
        cutaway.cuts.push_back(side.flipped());
      }
    }
  }
  if (settings.hidden.empty() && settings.translucent.empty() && settings.isolated.empty()) {
    return cutaway;
  }
  const std::vector<bool> hidden = parts_named(scene, settings.hidden);
  const std::vector<bool> translucent = parts_named(scene, settings.translucent);
  const std::vector<bool> isolated = parts_named(scene, settings.isolated);
  const bool isolates = std::count(isolated.begin(), isolated.end(), true) > 0;
  cutaway.parts.resize(scene.parts.size());
  for (Index part = 0; part < count_of(scene.parts); ++part) {
    if (translucent[part]) cutaway.parts[part] = Presence::translucent;
    if (hidden[part] || (isolates && !isolated[part])) cutaway.parts[part] = Presence::hidden;
  }
  return cutaway;
}

void check_names(const CutawaySettings& settings, const Scene& scene) {
  for (const Names* names : {&settings.hidden, &settings.translucent, &settings.isolated}) {
    for (const std::string& name : *names) {
      const std::vector<bool> named = parts_named(scene, {name});
      if (std::count(named.begin(), named.end(), true) > 0) continue;
      throw UsageError(fmt::format(
          "the model has no object, material or path '{}'; bspwalk objects --json lists them",
          name));
    }
  }
}

}  // namespace bspwalk
