#include "import/ifc/relations.h"

#include <algorithm>

namespace bspwalk::ifc {
namespace {

std::vector<Value> one_or_many(const Value& value) {
  return value.is_reference() ? std::vector{value} : value.items();
}

}  // namespace

void Links::add(const StepFile& file, std::string_view type, std::size_t from, std::size_t to,
                Faults& faults) {
  for (const Value& relation : file.entities_of(type)) {
    attempt(Loss::data, faults, [&] {
      const std::vector<Value> sources = one_or_many(relation[from]);
      const std::vector<Value> targets = one_or_many(relation[to]);
      constexpr std::size_t most_on_both_sides = 100;
      if (std::min(sources.size(), targets.size()) > most_on_both_sides) {
        relation.fail("a relationship ties too many entities to too many");
      }
      for (const Value& source : sources) {
        std::vector<Value>& linked = links_[source.id()];
        linked.insert(linked.end(), targets.begin(), targets.end());
      }
    });
  }
}

std::span<const Value> Links::all(const Value& entity) const {
  const auto found = entity ? links_.find(entity.id()) : links_.end();
  return found == links_.end() ? std::span<const Value>() : found->second;
}

Value Links::first(const Value& entity) const {
  const std::span<const Value> linked = all(entity);
  return linked.empty() ? Value() : linked[0];
}

Relations::Relations(const StepFile& file, Faults& faults) {
  openings.add(file, "IFCRELVOIDSELEMENT", 4, 5, faults);
  whole.add(file, "IFCRELAGGREGATES", 5, 4, faults);
  container.add(file, "IFCRELCONTAINEDINSPATIALSTRUCTURE", 4, 5, faults);
  for (const char* name : {"IFCRELAGGREGATES", "IFCRELNESTS", "IFCRELFILLSELEMENT",
                           "IFCRELVOIDSELEMENT", "IFCRELPROJECTSELEMENT"}) {
    container.add(file, name, 5, 4, faults);
  }
  type.add(file, "IFCRELDEFINESBYTYPE", 4, 5, faults);
  material.add(file, "IFCRELASSOCIATESMATERIAL", 4, 5, faults);
  property_sets.add(file, "IFCRELDEFINESBYPROPERTIES", 4, 5, faults);
}

}  // namespace bspwalk::ifc
