#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

namespace bspwalk::ifc {

/// A class as people would say it: "Stair flight" for IFCSTAIRFLIGHT.
std::string kind_of(std::string_view type);

/// Gives each element a name of its own that people can read, such as "Stair flight West (2)".
class ElementNames {
 public:
  /// `type` is its class, such as IFCSTAIRFLIGHT, and `label` is its name in the file.
  std::string next(std::string_view type, const std::string& label);

 private:
  std::map<std::string, int> uses_;
  std::set<std::string> given_;
};

}  // namespace bspwalk::ifc
