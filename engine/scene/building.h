// What a building model says about itself, besides its shape.

#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/index.h"
#include "geometry/point.h"

namespace bspwalk {

struct PropertySet {
  std::string name;
  /// Names and values, as text. Measures are in the units of the file that gave them.
  std::vector<std::pair<std::string, std::string>> properties;
};

struct BuildingStorey {
  std::string name;
  double elevation = 0;  ///< A Z in the file's coordinates.
};

/// A wall, a door, a chair.
struct BuildingElement {
  std::string id;         ///< Its GlobalId.
  std::string ifc_class;  ///< As files spell it: IFCWALLSTANDARDCASE.
  Index storey = no_index;
  /// Its type's come first, and its own override them.
  std::vector<Index> property_sets;
};

struct Site {
  struct Location {
    double latitude;   ///< Degrees north.
    double longitude;  ///< Degrees east.

    bool operator==(const Location&) const = default;
  };
  /// From the file's axes to east, north and up, and where its origin is, in metres.
  struct MapConversion {
    glm::dmat3 turn;
    Point origin;

    bool operator==(const MapConversion&) const = default;
  };

  std::optional<Location> location;
  std::optional<Vector> north;  ///< True north, of unit length.
  std::optional<MapConversion> to_map;
};

/// Empty for formats other than IFC.
struct Building {
  std::vector<BuildingElement> elements;
  std::vector<BuildingStorey> storeys;
  std::vector<PropertySet> property_sets;
  Site site;
  /// The Z of the storey that is nearest the building's own zero, where its doors usually are.
  std::optional<double> ground_level;

  /// One set for each name, with one value for each property.
  std::vector<PropertySet> properties_of(const BuildingElement& element) const;
  /// `transform` is from the other's coordinates to these. Storeys of one name at about one height
  /// become one.
  void append(Building other, const glm::dmat4& transform, double metres_per_unit);
};

}  // namespace bspwalk
