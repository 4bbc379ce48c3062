#include "import/ifc/units.h"

#include <utility>

namespace bspwalk::ifc {
namespace {

constexpr std::pair<std::string_view, double> prefixes[]{
    {".KILO.", 1e3},   {".HECTO.", 1e2},  {".DECA.", 1e1},   {".DECI.", 1e-1},
    {".CENTI.", 1e-2}, {".MILLI.", 1e-3}, {".MICRO.", 1e-6}, {".NANO.", 1e-9}};

}  // namespace

// A foot may be given as 12 inches, and those in turn as millimetres.
std::optional<double> size_of(Value unit) {
  constexpr int most_conversions = 8;
  double size = 1;
  for (int i = 0; i < most_conversions && unit.type().starts_with("IFCCONVERSIONBASEDUNIT"); ++i) {
    size *= unit[3][0].number();
    unit = unit[3][1];
  }
  if (unit.type() != "IFCSIUNIT" || !(size > 1e-15 && size < 1e15)) return std::nullopt;
  for (const auto& [prefix, factor] : prefixes) {
    if (unit[2].spelling() == prefix) size *= factor;
  }
  return size;
}

std::optional<double> unit_of(const Value& project, std::string_view kind) {
  const Value assignment = project[8];
  if (!assignment) return std::nullopt;
  for (const Value& unit : assignment[0].items()) {
    if (unit[1].spelling() == kind) return size_of(unit);
  }
  return std::nullopt;
}

}  // namespace bspwalk::ifc
