#include "session/inspector.h"

#include <algorithm>

namespace bspwalk {

void Inspector::click(const Picker& picker, Point2 place) {
  if (!measuring_) {
    picked = picker.surface_at(place);
  } else if (const auto target = target_at(picker, place)) {
    if (ends_.size() == 2) ends_.clear();
    ends_.push_back(target->point);
  }
}

std::optional<Inspector::Target> Inspector::target_at(const Picker& picker, Point2 place) {
  const double reach = std::max(10.0, picker.frustum().resolution.y / 72.0);
  if (const auto corner = picker.corner_near(place, reach)) return Target{*corner, true};
  if (const auto surface = picker.surface_at(place)) return Target{surface->point()};
  return std::nullopt;
}

void Inspector::set_measuring(bool measuring) {
  measuring_ = measuring;
  ends_.clear();
  picked.reset();
}

const Named<double>& Inspector::unit(const World& world) const {
  const auto* found =
      std::ranges::find(units, chosen_unit.value_or(world.metres_per_unit), &Named<double>::value);
  return found == units.end() ? units.front() : *found;
}

}  // namespace bspwalk
