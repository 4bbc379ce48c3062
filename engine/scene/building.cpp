#include "scene/building.h"

#include <algorithm>
#include <cmath>

#include "geometry/polygon.h"

namespace bspwalk {

std::vector<PropertySet> Building::properties_of(const BuildingElement& element) const {
  std::vector<PropertySet> sets;
  for (const Index place : element.property_sets) {
    const PropertySet& given = property_sets[place];
    auto set = std::ranges::find(sets, given.name, &PropertySet::name);
    if (set == sets.end()) set = sets.insert(set, {given.name});
    for (const auto& property : given.properties) {
      const auto same = std::ranges::find(set->properties, property.first,
                                          &std::pair<std::string, std::string>::first);
      (same == set->properties.end() ? set->properties.emplace_back() : *same) = property;
    }
  }
  return sets;
}

void Building::append(Building other, const glm::dmat4& transform, double metres_per_unit) {
  // An engineer's level is the top of the slab, and an architect's is the finished floor.
  const double same_height = 0.5 / metres_per_unit;
  std::vector<Index> storey_places;
  for (BuildingStorey& storey : other.storeys) {
    storey.elevation = transformed(transform, {0, 0, storey.elevation}).z;
    const auto same = std::ranges::find_if(storeys, [&](const BuildingStorey& own) {
      return own.name == storey.name && std::abs(own.elevation - storey.elevation) < same_height;
    });
    storey_places.push_back(static_cast<Index>(same - storeys.begin()));
    if (same == storeys.end()) storeys.push_back(std::move(storey));
  }
  for (BuildingElement& element : other.elements) {
    if (element.storey != no_index) element.storey = storey_places[element.storey];
    for (Index& set : element.property_sets) set += count_of(property_sets);
    elements.push_back(std::move(element));
  }
  std::ranges::move(other.property_sets, std::back_inserter(property_sets));
  if (!ground_level && other.ground_level) {
    ground_level = transformed(transform, {0, 0, *other.ground_level}).z;
  }
  if (!site.location) site.location = other.site.location;
  if (!site.north && other.site.north) {
    site.north = glm::normalize(glm::dmat3(transform) * *other.site.north);
  }
  if (!site.to_map) site.to_map = other.site.to_map;
}

}  // namespace bspwalk
