#include "import/ifc/names.h"

#include <fmt/core.h>

#include <algorithm>

#include "base/files.h"

namespace bspwalk::ifc {

std::string kind_of(std::string_view type) {
  if (type == "IFCBUILDINGELEMENTPROXY" || type.size() <= 3) return "Element";
  const std::size_t end = std::min(type.find("STANDARDCASE", 4), type.find("ELEMENTEDCASE", 4));
  std::string kind = type[3] + ascii_lower_case(type.substr(0, end).substr(4));
  // The file runs a class's words together, in capitals.
  for (const std::string_view word :
       {"accessory", "appliance", "assembly", "bar", "device", "element", "fitting", "fixture",
        "flight", "heater", "segment", "terminal", "wall"}) {
    if (const std::size_t at = kind.find(word); at != std::string::npos) kind.insert(at, 1, ' ');
  }
  return kind;
}

std::string ElementNames::next(std::string_view type, const std::string& label) {
  const std::string kind = kind_of(type);
  const bool tells_kind = ascii_lower_case(label).find(ascii_lower_case(kind)) != std::string::npos;
  const std::string plain = label.empty()                     ? kind
                            : tells_kind || kind == "Element" ? label
                                                              : kind + " " + label;
  std::string name = plain;
  while (!given_.insert(name).second) name = fmt::format("{} ({})", plain, 1 + ++uses_[plain]);
  return name;
}

}  // namespace bspwalk::ifc
