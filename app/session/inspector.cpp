#include "session/inspector.h"

#include <algorithm>

namespace bspwalk {

namespace {

/// In pixels.
double snap_reach(const Picker& picker) {
  return std::max(10.0, picker.frustum().resolution.y / 72.0);
}

}  // namespace

void Inspector::click(const Picker& picker, Point2 place) {
  if (!measuring_) {
    picked = picker.surface_at(place);
    return;
  }
  const auto is_under_click = [&](Point point) {
    const auto pixel = picker.frustum().project(point);
    return pixel &&
           glm::distance(*pixel, place * Point2(picker.frustum().resolution)) < snap_reach(picker);
  };
  if (!is_complete_ && ends_.size() >= 3 &&
      (is_under_click(ends_.front()) || is_under_click(ends_.back()))) {
    is_complete_ = true;
  } else if (const auto target = target_at(picker, place)) {
    if (is_complete_) ends_.clear();
    ends_.push_back(target->point);
    is_complete_ =
        measure_ != Measure::area && ends_.size() == (measure_ == Measure::angle ? 3 : 2);
  }
}

std::optional<Inspector::Target> Inspector::target_at(const Picker& picker, Point2 place) {
  if (const auto corner = picker.corner_near(place, snap_reach(picker)))
    return Target{*corner, true};
  if (const auto surface = picker.surface_at(place)) return Target{surface->point()};
  return std::nullopt;
}

void Inspector::set_measuring(bool measuring) {
  measuring_ = measuring;
  set_measure(measure_);
  picked.reset();
}

void Inspector::set_measure(Measure measure) {
  measure_ = measure;
  ends_.clear();
  is_complete_ = false;
}

void Inspector::follow_reload(Vector shift) {
  for (Point& end : ends_) end += shift;
  picked.reset();
}

const Named<double>& Inspector::unit(const World& world) const {
  const auto* found =
      std::ranges::find(units, chosen_unit.value_or(world.metres_per_unit), &Named<double>::value);
  return found == units.end() ? units.front() : *found;
}

}  // namespace bspwalk
