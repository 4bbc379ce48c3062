#include "import/ifc/placement.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "import/ifc/curves.h"
#include "import/ifc/points.h"

namespace bspwalk::ifc {
namespace {

constexpr int most_placements = 1000;

/// Where two axes of a grid meet, and the way that the first runs there.
Ray crossing_of(const Value& intersection, Context context) {
  context.fixed_step = glm::radians(0.1);  // A chord's direction must do for an arc's.
  const std::vector<Value> axes = intersection[0].items();
  std::vector<Value> offsets = intersection[1].items();
  offsets.resize(3);
  if (axes.size() != 2) intersection.fail("a grid's intersection needs two axes");
  const auto line_of = [&](std::size_t i) {
    Path path = path_of(axes[i][1], context);
    if (axes[i][2].is_false()) path.reverse();
    return offset_path(std::move(path), offsets[i].number_or(0), {0, 0, 1}, context).points;
  };
  const std::vector<Point> a = line_of(0);
  const std::vector<Point> b = line_of(1);
  context.spend(a.size() * b.size() / 64);

  // Axes that stop short of each other are extended.
  std::optional<Ray> best;
  double least_overrun = HUGE_VAL;
  const auto overrun = [](double share, Point2 chord) {
    return std::max({0.0, -share, share - 1}) * glm::length(chord);
  };
  for (std::size_t i = 0; i + 1 < a.size(); ++i) {
    for (std::size_t k = 0; k + 1 < b.size(); ++k) {
      const Point2 along_a = a[i + 1] - a[i];
      const Point2 along_b = b[k + 1] - b[k];
      const Point2 between = b[k] - a[i];
      const double on_a = cross(between, along_b) / cross(along_a, along_b);
      const double on_b = cross(between, along_a) / cross(along_a, along_b);
      const double beyond = overrun(on_a, along_a) + overrun(on_b, along_b);
      if (!std::isfinite(on_a + on_b) || beyond >= least_overrun) continue;
      least_overrun = beyond;
      best = {a[i] + Vector(on_a * along_a, offsets[2].number_or(0)),
              Vector(glm::normalize(along_a), 0)};
    }
  }
  if (!best) intersection.fail("two axes of a grid do not meet");
  return *best;
}

glm::dmat4 frame_on_grid(const Value& location, const Value& toward, const Context& context) {
  const Ray crossing = crossing_of(location, context);
  const Vector x = toward.type() == "IFCVIRTUALGRIDINTERSECTION"
                       ? unit_or_zero(crossing_of(toward, context).origin - crossing.origin)
                       : direction_or(toward, crossing.direction);
  return frame_at(crossing.origin, {0, 0, 1}, x);
}

}  // namespace

Placements::Placements(const StepFile& file, const Value& project, Faults& faults) {
  for (const Value& context : project[7].items()) {
    if (context[1].text() != "Model" || !context[4]) continue;
    model_context = context;
    world = frame_of(context[4]);
  }
  for (const Value& grid : file.entities_of("IFCGRID")) {
    attempt(Loss::data, faults, [&] {
      for (const std::size_t row : {7, 8, 9}) {
        for (const Value& axis : grid[row].items()) grids_.try_emplace(axis.id(), grid);
      }
    });
  }
}

glm::dmat4 Placements::of(Value placement, const Context& context) const {
  glm::dmat4 transform(1);
  for (int depth = 1; placement; ++depth) {
    if (depth > most_placements) refuse_ring(placement);
    context.spend(8);
    const std::string_view type = placement.type();
    Value parent = placement[0];
    if (type == "IFCGRIDPLACEMENT") {
      // IFC 4.3 puts what it is relative to first.
      const std::size_t at = parent.type() == "IFCVIRTUALGRIDINTERSECTION" ? 0 : 1;
      transform = frame_on_grid(placement[at], placement[at + 1], context) * transform;
      const auto grid = grids_.find(placement[at][0].items()[0].id());
      parent = grid != grids_.end() ? grid->second[5] : at == 1 ? parent : Value();
    } else if (type == "IFCLOCALPLACEMENT") {
      transform = frame_of(placement[1]) * transform;
    } else if (type == "IFCLINEARPLACEMENT" && placement[2]) {
      transform = frame_of(placement[2]) * transform;  // It also says where that comes to.
    } else {
      throw Unsupported(type);
    }
    placement = parent;
  }
  return world * transform;
}

}  // namespace bspwalk::ifc
