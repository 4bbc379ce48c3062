#pragma once

#include <optional>
#include <set>
#include <string>

#include "appearance/cutaway.h"

namespace bspwalk {

/// A plane, in the file's coordinates. What lies on the side that its normal points to is cut away.
class Section {
 public:
  /// `position` is the file's own coordinate on that axis, whichever way it points.
  Section(Axis axis, double position) : Section(Point(position), direction_of(axis)) {}
  /// `normal` may have any length but zero.
  Section(Point point, Vector normal);

  Point point() const { return point_; }
  Vector normal() const { return normal_; }
  /// Unset for a slanted one.
  std::optional<Axis> axis() const;
  /// Its coordinate on its axis; for a slanted one, on the axis that its normal is nearest.
  double position() const { return point_[longest_axis(normal_)]; }
  /// In local coordinates.
  Plane plane(const Scene& scene) const { return Plane::through(scene.to_local(point_), normal_); }
  /// The foot of the perpendicular from `other`.
  Point nearest_to(Point other) const {
    return other - glm::dot(other - point_, normal_) * normal_;
  }

  bool operator==(const Section&) const = default;

 private:
  Point point_;
  Vector normal_;
};

/// Names of objects or of materials, or paths such as `/Ground floor/Wall`.
using Names = std::set<std::string, std::less<>>;

/// A Cutaway as users give it and store it: by names, and in the file's coordinates.
struct CutawaySettings {
  std::optional<Section> section;
  double xray = 0;
  Names hidden;
  Names translucent;
  Names isolated;          ///< If there are any, all else is hidden.
  std::optional<Box> box;  ///< What is outside it is cut away.

  bool is_cut() const { return section || box; }
  bool hides_as(const CutawaySettings& other) const {
    return hidden == other.hidden && isolated == other.isolated;
  }
  bool operator==(const CutawaySettings&) const = default;
};

/// In the file's coordinates.
inline Box file_bounds(const Scene& scene) {
  return scene.to_file(scene.bounds);
}

/// How far the model's box reaches behind the section's point and in front of it.
std::pair<double, double> reach_from(const Section& section, const Scene& scene);

/// The path of what is called `name` within the group at `path`, which is empty for the top.
std::string path_within(std::string path, std::string_view name);
/// Empty for `no_index`.
std::string path_of_group(const Scene& scene, Index group);
std::string path_of_part(const Scene& scene, Index part);

/// `base` with the names of `over` as well, and with its cuts and x-ray if it has them.
CutawaySettings combined(CutawaySettings base, const CutawaySettings& over);

/// Names that match nothing are ignored.
Cutaway resolve(const CutawaySettings& settings, const Scene& scene);

/// Throws UsageError for a name that matches nothing.
void check_names(const CutawaySettings& settings, const Scene& scene);

}  // namespace bspwalk
