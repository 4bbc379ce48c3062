#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

enum class Presence : std::uint8_t { solid, translucent, hidden };

/// Ways of seeing into a model. None of them needs a new tree.
struct Cutaway {
  std::vector<Plane> cuts;      ///< What is in front of any of them is cut away.
  float xray = 0;               ///< From 0, solid, to 1, where each surface stops 4% of the light.
  std::vector<Presence> parts;  ///< Empty if all are solid.

  Presence presence_of(Index part) const {
    return part < parts.size() ? parts[part] : Presence::solid;
  }
  bool hides(Index part) const { return presence_of(part) == Presence::hidden; }
  bool cuts_away(Point point) const {
    return std::ranges::any_of(cuts, [&](const Plane& cut) { return cut.distance(point) > 0; });
  }
  /// Whether a point of this part is left in the picture.
  bool keeps(Index part, Point point) const { return !hides(part) && !cuts_away(point); }
  bool operator==(const Cutaway&) const = default;
};

/// What users call a part: its object's name, or failing that its material's, or a number.
inline std::string name_of_part(const Scene& scene, Index part) {
  const Part& named = scene.parts[part];
  if (!named.object.empty()) return named.object;
  const std::string& material = scene.materials[named.material].name;
  return material.empty() ? "part " + std::to_string(part + 1) : material;
}

}  // namespace bspwalk
