#include "import/ifc/building_data.h"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>

#include "import/ifc/points.h"
#include "import/ifc/properties.h"
#include "import/ifc/units.h"

namespace bspwalk::ifc {
namespace {

/// From degrees, minutes, seconds and millionths. Some programs give a sign to only the first.
double degrees_of(const Value& angle) {
  constexpr std::array shares{1.0, 1.0 / 60, 1.0 / 3600, 1e-6 / 3600};
  const std::vector<Value> parts = angle.items();
  double degrees = 0;
  bool is_negative = false;
  for (std::size_t i = 0; i < std::min(parts.size(), shares.size()); ++i) {
    degrees += shares[i] * std::abs(parts[i].number());
    is_negative |= parts[i].number() < 0;
  }
  return is_negative ? -degrees : degrees;
}

Site::MapConversion map_conversion_of(const Value& conversion, const Context& context) {
  const Vector x = unit_or_zero({conversion[5].number_or(1), conversion[6].number_or(0), 0});
  const Value unit = conversion[1].type() == "IFCPROJECTEDCRS" ? conversion[1][6] : Value();
  const Point origin(conversion[2].number(), conversion[3].number(), conversion[4].number());
  return {frame_at(Point(0), {0, 0, 1}, x),
          origin * size_of(unit).value_or(context.metres_per_unit)};
}

Site site_of(const StepFile& file, const Placements& placements, const Context& context) {
  Site site;
  for (const Value& entity : file.entities_of("IFCSITE")) {
    const Site::Location location{degrees_of(entity[9]), degrees_of(entity[10])};
    // A site at 0, 0 is one whose place was never set.
    const bool is_set = location.latitude != 0 || location.longitude != 0;
    if (!site.location && is_set && std::abs(location.latitude) <= 90) site.location = location;
  }
  if (const Value model = placements.model_context; model && model[5]) {
    site.north = glm::dmat3(placements.world) * direction_or(model[5], {0, 1, 0});
  }
  for (const char* type : {"IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED"}) {
    for (const Value& conversion : file.entities_of(type)) {
      if (!site.to_map) site.to_map = map_conversion_of(conversion, context);
    }
  }
  // Where a file has both, the standard makes the map's north the one to trust.
  if (site.to_map && site.to_map->turn != glm::dmat3(1))
    site.north = glm::transpose(site.to_map->turn)[1];
  return site;
}

}  // namespace

Building building_of(const StepFile& file, std::span<Element> elements, const Relations& relations,
                     const Placements& placements, const Context& context) {
  Building building;
  attempt(Loss::data, *context.faults, [&] { building.site = site_of(file, placements, context); });
  std::unordered_map<Id, Index> storey_places;
  double nearest_zero = HUGE_VAL;
  for (const Value& storey : file.entities_of("IFCBUILDINGSTOREY")) {
    attempt(Loss::data, *context.faults, [&] {
      const double elevation =
          storey[5] ? placements.of(storey[5], context)[3].z : storey[9].number_or(0);
      storey_places[storey.id()] = count_of(building.storeys);
      building.storeys.push_back({storey[2].text(), elevation});
      const double from_zero = std::abs(storey[9].number_or(elevation));
      if (from_zero < nearest_zero) building.ground_level = elevation;
      nearest_zero = std::min(nearest_zero, from_zero);
    });
  }

  std::vector<Value> sets;
  std::unordered_map<Id, Index> set_places;
  for (Element& element : elements) {
    const Value product = element.product;
    BuildingElement& made = building.elements.emplace_back(
        BuildingElement{product[0].text(), std::string(product.type())});
    attempt(Loss::data, element.faults, [&] {
      Context outward = context;
      for (Value owner = product; owner && made.storey == no_index;
           owner = relations.container.first(owner)) {
        outward = outward.within(owner);
        if (const auto found = storey_places.find(owner.id()); found != storey_places.end()) {
          made.storey = found->second;
        }
      }
      const Value type = relations.type.first(product);
      std::vector<Value> own = type ? type[5].items() : std::vector<Value>();
      std::ranges::copy(relations.property_sets.all(product), std::back_inserter(own));
      context.spend(own.size());
      for (const Value& set : own) {
        if (!is_property_set(set)) continue;
        const auto [entry, is_new] = set_places.try_emplace(set.id(), count_of(sets));
        if (is_new) sets.push_back(set);
        made.property_sets.push_back(entry->second);
      }
    });
  }

  building.property_sets.resize(sets.size());
  std::vector<Faults> faults(sets.size());
  context.for_each(sets.size(), 256, [&](std::size_t i) {
    building.property_sets[i] = property_set_of(sets[i], context.reporting_to(faults[i]));
  });
  for (const Faults& some : faults) std::ranges::copy(some, std::back_inserter(*context.faults));
  return building;
}

}  // namespace bspwalk::ifc
