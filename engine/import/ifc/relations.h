#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "import/ifc/faults.h"
#include "import/ifc/step.h"

namespace bspwalk::ifc {

/// For each entity, the others that relationships tie it to.
class Links {
 public:
  /// Follows each entity of class `type` from one attribute to another. Either may be a list.
  void add(const StepFile& file, std::string_view type, std::size_t from, std::size_t to,
           Faults& faults);

  std::span<const Value> all(const Value& entity) const;
  /// Or nothing.
  Value first(const Value& entity) const;

 private:
  std::unordered_map<Id, std::vector<Value>> links_;
};

/// IFC keeps these apart from the elements that they are about.
struct Relations {
  Relations(const StepFile& file, Faults& faults);

  Links openings;
  Links whole;      ///< What an element is a part of.
  Links container;  ///< Its storey or room; or for want of one, what it is in.
  Links type;
  Links material;
  Links property_sets;
};

}  // namespace bspwalk::ifc
