#pragma once

#include <optional>
#include <set>
#include <string>

#include "appearance/cutaway.h"

namespace bspwalk {

/// Cuts away what lies beyond `position` in the direction of `axis`.
struct Section {
  Axis axis = Axis::plus_y;
  double position = 0;  ///< The file's own coordinate on that axis, whichever way it points.

  bool operator==(const Section&) const = default;
};

/// A Cutaway as users give it and store it: by names, and in the file's coordinates.
struct CutawaySettings {
  std::optional<Section> section;
  double xray = 0;
  std::set<std::string> hidden;  ///< Names of objects or of materials.
  std::set<std::string> translucent;

  bool operator==(const CutawaySettings&) const = default;
};

inline bool is_negative(Axis axis) {
  return static_cast<int>(axis) % 2 == 1;
}

inline Axis opposite(Axis axis) {
  return static_cast<Axis>(static_cast<int>(axis) ^ 1);
}

/// The least and the greatest position at which a section meets the model.
std::pair<double, double> extent_along(const Scene& scene, Axis axis);

/// `base` with the names of `over` as well, and with its section and x-ray if it has them.
CutawaySettings combined(CutawaySettings base, const CutawaySettings& over);

/// Names that match nothing are ignored.
Cutaway resolve(const CutawaySettings& settings, const Scene& scene);

/// Throws UsageError for a name that matches nothing.
void check_names(const CutawaySettings& settings, const Scene& scene);

}  // namespace bspwalk
