#include "camera/doors.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "base/files.h"
#include "bsp/sweep.h"

namespace bspwalk {
namespace {

bool is_door(const Scene& scene, const Part& part) {
  if (part.element != no_index) {
    return scene.building.elements[part.element].ifc_class.starts_with("IFCDOOR");
  }
  const std::string name = ascii_lower_case(part.object);
  const auto has = [&](const char* word) { return name.find(word) != std::string::npos; };
  return has("door") &&
         std::ranges::none_of(std::array{"wall", "indoor", "outdoor", "doorway"}, has);
}

/// The parts of each door that is not hidden already.
std::map<std::string, std::set<Index>> shut_doors(const Surroundings& around) {
  std::map<std::string, std::set<Index>> doors;
  for (Index index = 0; index < count_of(around.scene.parts); ++index) {
    const Part& part = around.scene.parts[index];
    if (!around.hides(index) && !part.object.empty() && is_door(around.scene, part))
      doors[part.object].insert(index);
  }
  return doors;
}

}  // namespace

bool OpenedDoor::is_open(Point eye, const World& world) const {
  constexpr double reach = 1.2;  // Metres.
  return glm::distance(eye, place) < world.from_metres(reach);
}

std::optional<Cutaway> with_doors_open(const Surroundings& around) {
  const auto doors = shut_doors(around);
  if (doors.empty()) return std::nullopt;
  Cutaway cutaway = around.cutaway ? *around.cutaway : Cutaway();
  cutaway.parts.resize(around.scene.parts.size());
  for (const auto& [object, parts] : doors) {
    for (const Index part : parts) cutaway.parts[part] = Presence::hidden;
  }
  return cutaway;
}

std::vector<OpenedDoor> doors_along(const Route& route, const Surroundings& around) {
  const double margin = around.world.from_metres(0.15);
  std::vector<Point> eyes{route.eye(0)};
  const int steps = 64 + static_cast<int>(8 * route.length() / margin);
  for (int i = 1; i <= steps; ++i) {
    const Point eye = route.eye(static_cast<double>(i) / steps);
    if (glm::distance(eye, eyes.back()) > margin / 2) eyes.push_back(eye);
  }
  std::vector<OpenedDoor> opened;
  for (const auto& door : shut_doors(around)) {
    const SolidFilter is_of_door = [&](const Polygon& fragment) {
      return door.second.contains(fragment.part);
    };
    for (const Point eye : eyes) {
      if (overlaps(around.scene, around.tree, Capsule::sphere(eye, margin), is_of_door)) {
        opened.push_back({door.first, eye});
      }
    }
  }
  return opened;
}

}  // namespace bspwalk
