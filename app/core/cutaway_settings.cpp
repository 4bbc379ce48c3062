#include "core/cutaway_settings.h"

#include <fmt/core.h>

#include "base/error.h"

namespace bspwalk {
namespace {

bool is_named(const Scene& scene, Index part, const std::set<std::string>& names) {
  return names.contains(name_of_part(scene, part)) ||
         names.contains(scene.materials[scene.parts[part].material].name);
}

}  // namespace

std::pair<double, double> extent_along(const Scene& scene, Axis axis) {
  const Vector along = glm::abs(direction_of(axis));
  return {glm::dot(along, scene.to_file(scene.bounds.low)),
          glm::dot(along, scene.to_file(scene.bounds.high))};
}

CutawaySettings combined(CutawaySettings base, const CutawaySettings& over) {
  if (over.section) base.section = over.section;
  if (over.xray > 0) base.xray = over.xray;
  base.hidden.insert(over.hidden.begin(), over.hidden.end());
  base.translucent.insert(over.translucent.begin(), over.translucent.end());
  return base;
}

Cutaway resolve(const CutawaySettings& settings, const Scene& scene) {
  Cutaway cutaway{.xray = static_cast<float>(settings.xray)};
  if (const auto& section = settings.section) {
    cutaway.section =
        Plane::through(scene.to_local(Point(section->position)), direction_of(section->axis));
  }
  if (settings.hidden.empty() && settings.translucent.empty()) return cutaway;
  cutaway.parts.resize(scene.parts.size());
  for (Index part = 0; part < count_of(scene.parts); ++part) {
    if (is_named(scene, part, settings.translucent)) cutaway.parts[part] = Presence::translucent;
    if (is_named(scene, part, settings.hidden)) cutaway.parts[part] = Presence::hidden;
  }
  return cutaway;
}

void check_names(const CutawaySettings& settings, const Scene& scene) {
  for (const auto* names : {&settings.hidden, &settings.translucent}) {
    for (const std::string& name : *names) {
      const std::set<std::string> one{name};
      Index part = 0;
      while (part < scene.parts.size() && !is_named(scene, part, one)) ++part;
      if (part < scene.parts.size()) continue;
      throw UsageError(fmt::format(
          "the model has no object or material named '{}'; bspwalk objects lists them", name));
    }
  }
}

}  // namespace bspwalk
