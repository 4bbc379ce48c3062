#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "session/inspector.h"

namespace bspwalk {

/// Writes lengths in the unit that the user has chosen to see.
class Lengths {
 public:
  Lengths(const Inspector& inspector, const World& world)
      : world_(world), unit_(inspector.unit(world)) {}

  /// To about a millimetre, or finer if a small length needs it to show three figures.
  std::string operator()(double file_units) const {
    const double length = file_units * world_.metres_per_unit / unit_.value;
    const double millimetre = std::round(std::log10(unit_.value * 1000));
    const double three_figures = 2 - std::floor(std::log10(std::abs(length)));
    const double decimals = three_figures > 8 ? millimetre : std::max(millimetre, three_figures);
    return fmt::format("{:.{}f} {}", length, static_cast<int>(decimals), unit_.name);
  }

  /// In square metres for a metric unit, and otherwise in square feet; but a small one is in the
  /// unit's own square.
  std::string area(double square_file_units) const {
    const double square_metres =
        square_file_units * world_.metres_per_unit * world_.metres_per_unit;
    const bool is_metric = std::string_view(unit_.name).ends_with('m');
    const Named<double>& unit = square_metres < 0.1 ? unit_ : units[is_metric ? 0 : 3];
    const double area = square_metres / (unit.value * unit.value);
    return fmt::format(fmt::runtime(area < 1 ? "{:.3g} {}²" : "{:.2f} {}²"), area, unit.name);
  }

 private:
  World world_;
  const Named<double>& unit_;
};

/// A row that chooses that unit.
void unit_row(Inspector& inspector, const World& world);

}  // namespace bspwalk
