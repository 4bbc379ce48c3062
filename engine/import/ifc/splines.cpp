#include "import/ifc/splines.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "import/ifc/points.h"

namespace bspwalk::ifc {
namespace {

constexpr std::size_t most_degree = 25;

/// A control point times its weight, and the weight.
using Weighted = glm::dvec4;

Point to_place(Weighted point) {
  return Point(point) / point.w;
}

std::vector<Weighted> weighted_points(const Value& points, const Value& weights) {
  const std::vector<Value> listed = weights.items();
  std::vector<Weighted> result;
  for (const Value& point : points.items()) {
    const double weight = result.size() < listed.size() ? listed[result.size()].number() : 1;
    if (weight <= 0) weights.fail("a B-spline has a weight that is not positive");
    result.emplace_back(weight * point_of(point), weight);
  }
  return result;
}

class Basis {
 public:
  /// With no knots, it is that of Bézier curves joined end to end.
  Basis(const Value& degree, std::size_t count, const Value& multiplicities, const Value& knots)
      : degree_(degree.index(most_degree) + 1), count_(count) {
    const std::size_t needed = count + degree_ + 1;
    const std::vector<Value> repeats = multiplicities.items();
    const std::vector<Value> values = knots.items();
    for (std::size_t i = 0; i < std::min(repeats.size(), values.size()); ++i) {
      knots_.insert(knots_.end(), repeats[i].index(degree_ + 1) + 1, values[i].number());
    }
    for (std::size_t i = 0; values.empty() && i < needed; ++i) {
      const std::size_t piece = (std::clamp<std::size_t>(i, 1, needed - 2) - 1) / degree_;
      knots_.push_back(static_cast<double>(piece));
    }
    if (count <= degree_ || knots_.size() != needed || !std::ranges::is_sorted(knots_) ||
        !std::isnormal(knots_[count] - knots_[degree_])) {
      degree.fail("a B-spline's knots do not suit its degree and its points");
    }
  }

  std::size_t cost() const { return 1 + degree_ * degree_ / 8; }

  /// The distinct knots within its range.
  std::vector<double> breaks() const {
    std::vector<double> distinct;
    std::unique_copy(&knots_[degree_], &knots_[count_] + 1, std::back_inserter(distinct));
    return distinct;
  }

  /// De Boor's algorithm.
  Weighted evaluate(std::span<const Weighted> points, double t) const {
    const double* first = knots_.data() + degree_ + 1;
    const double* last = knots_.data() + count_;
    const double* after =
        t < *last ? std::upper_bound(first, last, t) : std::lower_bound(first, last, *last);
    const auto start = static_cast<std::size_t>(after - first);
    std::array<Weighted, most_degree + 1> d;
    std::copy_n(&points[start], degree_ + 1, d.begin());
    for (std::size_t level = 1; level <= degree_; ++level) {
      for (std::size_t j = degree_; j >= level; --j) {
        const double low = knots_[start + j];
        const double width = knots_[start + j + 1 + degree_ - level] - low;
        d[j] = glm::mix(d[j - 1], d[j], width > 0 ? (t - low) / width : 0);
      }
    }
    return d[degree_];
  }

  /// Parameters that divide each of several curves on this basis finely enough.
  std::vector<double> divide(std::span<const std::vector<Weighted>> curves,
                             const Context& context) const {
    const std::vector<double> knots = breaks();
    context.spend(knots.size() * curves.size() * cost());
    std::vector<double> parameters{knots[0]};
    for (std::size_t i = 1; i < knots.size(); ++i) {
      double needed = 1;
      for (const auto& curve : curves) {
        needed = std::max(needed, steps_between(curve, knots[i - 1], knots[i], context));
      }
      const int steps = static_cast<int>(std::ceil(std::min(needed, 256.0)));
      context.spend(steps * cost());
      for (int step = 1; step <= steps; ++step) {
        parameters.push_back(std::lerp(knots[i - 1], knots[i], static_cast<double>(step) / steps));
      }
    }
    return parameters;
  }

 private:
  /// Judged by the sharpest bend among a few samples, as if it were an arc.
  double steps_between(std::span<const Weighted> points, double from, double to,
                       const Context& context) const {
    constexpr int samples = 8;
    std::array<Point, samples + 1> at;
    for (int i = 0; i <= samples; ++i) {
      at[i] = to_place(evaluate(points, std::lerp(from, to, static_cast<double>(i) / samples)));
    }
    double steps = 1;
    for (int i = 1; i < samples; ++i) {
      const Vector in = at[i] - at[i - 1];
      const Vector out = at[i + 1] - at[i];
      const double bend = std::atan2(glm::length(glm::cross(in, out)), glm::dot(in, out));
      const double chord = std::max(glm::length(in), glm::length(out));
      if (!(bend * chord > 1e-3 * context.chord_tolerance())) continue;
      steps = std::max(steps, samples * bend / context.angle_step(chord / bend));
    }
    return steps;
  }

  std::size_t degree_;
  std::size_t count_;
  std::vector<double> knots_;
};

using Net = std::vector<std::vector<Weighted>>;

/// For each parameter, the control points of the curve that crosses `curves` there.
Net cross_curves(const Net& curves, const Basis& basis, std::span<const double> parameters,
                 const Context& context) {
  context.spend(curves.size() * parameters.size() * basis.cost());
  Net crossing(parameters.size());
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    for (const auto& curve : curves) crossing[i].push_back(basis.evaluate(curve, parameters[i]));
  }
  return crossing;
}

/// How far the most twisted cell's middle is from either of its diagonals.
double largest_twist(const SurfaceGrid& grid) {
  double largest = 0;
  for (int v = 0; v < grid.cells.y; ++v) {
    for (int u = 0; u < grid.cells.x; ++u) {
      const Ring cell{grid.node(u, v), grid.node(u + 1, v), grid.node(u + 1, v + 1),
                      grid.node(u, v + 1)};
      if (const auto plane = fit_plane(cell, 0))
        largest = std::max(largest, largest_distance(*plane, cell));
    }
  }
  return largest;
}

std::vector<double> subdivided(std::span<const double> parameters, int parts) {
  std::vector<double> finer{parameters[0]};
  for (std::size_t i = 1; i < parameters.size(); ++i) {
    for (int part = 1; part <= parts; ++part) {
      finer.push_back(
          std::lerp(parameters[i - 1], parameters[i], static_cast<double>(part) / parts));
    }
  }
  return finer;
}

}  // namespace

Path spline_path(const Value& curve, const Context& context) {
  const bool has_knots = curve.type().ends_with("WITHKNOTS");
  const Net points{weighted_points(curve[1], curve[has_knots ? 8 : 5])};
  const Basis basis(curve[0], points[0].size(), has_knots ? curve[5] : Value(), curve[6]);
  Path path{.parameters = basis.divide(points, context)};
  const auto at = [&](double t) { return to_place(basis.evaluate(points[0], t)); };
  for (const double t : path.parameters) path.points.push_back(at(t));
  const double nudge = 1e-6 * path.span();
  path.start_tangent = unit_or_zero(at(path.parameters.front() + nudge) - path.points.front());
  path.end_tangent = unit_or_zero(path.points.back() - at(path.parameters.back() - nudge));
  return path;
}

SurfaceGrid spline_grid(const Value& surface, const Context& context) {
  const std::vector<Value> weights = surface[12].items();
  Net along_v;
  for (const Value& row : surface[2].items()) {
    const std::size_t i = along_v.size();
    along_v.push_back(weighted_points(row, i < weights.size() ? weights[i] : Value()));
    if (along_v[i].size() != along_v[0].size()) row.fail("a B-spline's rows differ in length");
  }
  const Basis u(surface[0], along_v.size(), surface[7], surface[9]);
  const Basis v(surface[1], along_v[0].size(), surface[8], surface[10]);

  std::vector<double> us =
      u.divide(cross_curves(along_v, v, subdivided(v.breaks(), 2), context), context);
  const auto columns_at = [&](std::span<const double> vs) {
    return cross_curves(cross_curves(along_v, v, vs, context), u, us, context);
  };
  Net along_u(along_v[0].size());
  for (const auto& row : along_v) {
    for (std::size_t i = 0; i < row.size(); ++i) along_u[i].push_back(row[i]);
  }
  std::vector<double> vs =
      v.divide(cross_curves(along_u, u, subdivided(u.breaks(), 2), context), context);
  const auto sample = [&] {
    const Net columns = columns_at(vs);
    return SurfaceGrid(
        {us.size() - 1, vs.size() - 1}, [&](int i, int j) { return to_place(columns[i][j]); },
        context);
  };
  // A saddle bends though every line of the grid is straight.
  SurfaceGrid grid = sample();
  const double parts = std::ceil(std::sqrt(largest_twist(grid) / context.chord_tolerance()));
  if (!(parts > 1)) return grid;
  us = subdivided(us, static_cast<int>(std::min(parts, 32.0)));
  vs = subdivided(vs, static_cast<int>(std::min(parts, 32.0)));
  return sample();
}

}  // namespace bspwalk::ifc
