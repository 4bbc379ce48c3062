#include "import/ifc/faults.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace bspwalk::ifc {
namespace {

constexpr std::size_t most_names = 10;
constexpr std::size_t most_warnings = 20;

std::string listed(std::span<const std::string> names) {
  const std::size_t shown = std::min(names.size(), most_names);
  const std::string list = fmt::format("\"{}\"", fmt::join(names.first(shown), "\", \""));
  return shown == names.size() ? list : fmt::format("{} and {} more", list, names.size() - shown);
}

std::string sentence(Loss loss, std::span<const std::string> names, const std::string& cause) {
  if (names[0].empty()) return "left out some colours, storeys or properties: " + cause;
  const char* lost = loss == Loss::shape  ? "left out a shape of"
                     : loss == Loss::face ? "left out a face of"
                     : loss == Loss::cut  ? "could not make a cut in"
                                          : "left out the colour or the properties of";
  return fmt::format("{} {}: {}", lost, listed(names), cause);
}

}  // namespace

void FaultReport::add(const std::string& element, const Faults& faults) {
  for (const auto& [loss, cause] : faults) {
    std::vector<std::string>& names = elements_[{loss, cause}];
    if (names.empty() || names.back() != element) names.push_back(element);
  }
}

std::vector<std::string> FaultReport::warnings() const {
  std::vector<std::string> warnings;
  for (const auto& [fault, names] : elements_) {
    if (warnings.size() == most_warnings) {
      warnings.push_back(
          fmt::format("there are {} more such faults", elements_.size() - most_warnings));
      break;
    }
    warnings.push_back(sentence(fault.first, names, fault.second));
  }
  return warnings;
}

}  // namespace bspwalk::ifc
