#include "camera/first_view.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <optional>
#include <vector>

#include "base/random.h"
#include "camera/motion.h"
#include "camera/standing.h"
#include "camera/survey.h"
#include "scene/subject.h"

namespace bspwalk {
namespace {

constexpr glm::ivec2 survey_rays{24, 16};

double extent_along(const Box& box, Vector axis) {
  return glm::dot(box.size(), glm::abs(axis));
}

/// The box that is left when `share` of the points are set aside at each of its six faces.
Box core_of(std::vector<Point> points, double share) {
  const auto strays = static_cast<std::ptrdiff_t>(share * static_cast<double>(points.size()));
  Box core;
  for (int axis = 0; axis < 3; ++axis) {
    const auto ranked = [&](std::ptrdiff_t rank) {
      std::ranges::nth_element(points, points.begin() + rank, {}, [&](Point p) { return p[axis]; });
      return points[rank][axis];
    };
    core.low[axis] = ranked(strays);
    core.high[axis] = ranked(std::ssize(points) - 1 - strays);
  }
  return core;
}

/// Frames a set of points from any direction.
struct Framer {
  std::vector<Point> points;
  World world;
  double aspect;
  double view_angle;

  /// Narrows the points to `box`, unless that is a mere point.
  void crop(const Box& box) {
    if (box.diagonal() == 0) return;
    for (Point& point : points) point = glm::clamp(point, box.low, box.high);
  }

  View along(Vector forward, double fill) const {
    return framing(points, forward, world, {aspect, view_angle, fill});
  }
};

/// The mean of the normals by area: 0 for a closed solid, of unit length for a flat sheet.
Vector mean_normal(const Scene& scene, const Subject& subject) {
  Vector sum(0);
  double total = 0;
  for (const Index polygon : subject.polygons) {
    const double area = area_of(scene.mesh, polygon);
    sum += area * scene.planes[polygon].normal;
    total += area;
  }
  return total > 0 ? sum / total : sum;
}

/// The direction to look in, if the subject is a card, or a stage that is open on one side.
/// `normal` is its mean one.
std::optional<Vector> face_on(const Box& subject, Vector normal, const World& world) {
  const double upward = glm::dot(normal, world.up());
  const Vector level = normal - upward * world.up();
  if (glm::length(level) > std::max(0.1, std::abs(upward))) return -glm::normalize(level);
  const double height = extent_along(subject, world.up());
  if (height < 1e-4 * subject.diagonal() && subject.diagonal() < world.from_metres(50)) {
    return upward < 0 ? world.up() : -world.up();
  }
  for (const Vector side : {world.south(), world.east()}) {
    if (extent_along(subject, side) < 0.3 * height &&
        extent_along(subject, glm::cross(side, world.up())) > 3 * extent_along(subject, side)) {
      return glm::dot(level, side) < -0.01 ? side : -side;
    }
  }
  return std::nullopt;
}

/// The three-quarter view with most to see. Files mostly face south, so that side is favoured.
View from_outside(const Framer& framer, const Surroundings& around, double pitch, double fill) {
  View best;
  double best_score = -1;
  for (const double bearing : {-35.0, 35.0, -145.0, 145.0}) {
    const Vector forward = heading(around.world, glm::radians(bearing), glm::radians(pitch));
    const View view = framer.along(forward, fill);
    const double score = survey(view, around, survey_rays).variety;
    if (score > 1.4 * best_score) {
      best = view;
      best_score = score;
    }
  }
  return best;
}

/// A place to stand on the lowest floors of the scene, at eye height.
std::optional<Point> random_standpoint(const Surroundings& around, const Box& subject,
                                       Random& random) {
  const Vector up = around.world.up();
  const double height = extent_along(subject, up);
  const double eye = std::clamp(around.world.from_metres(1.7), 0.08 * height, 0.4 * height);
  Point point = subject.centre();
  for (const Vector side : {around.world.east(), around.world.south()}) {
    // Halls are mostly symmetric, and look best from their axis.
    if (random.below(3) > 0)
      point += side * extent_along(subject, side) * random.between(-0.45, 0.45);
  }
  point += up * height * random.between(-0.4, 0);
  const auto floor = first_in_sight({point, -up}, around);
  if (!floor) return std::nullopt;
  const Point foot = point - 0.999 * floor->distance * up;
  if (first_in_sight({foot, up}, around, 1.2 * eye)) return std::nullopt;
  return foot + eye * up;
}

/// The best view from within walls: deep, varied, and of the fronts of faces.
std::optional<View> from_inside(const Surroundings& around, const Box& subject, double view_angle) {
  Random random(1);
  std::optional<View> best;
  double best_score = 0;
  for (int attempt = 0; attempt < 96; ++attempt) {
    const auto eye = random_standpoint(around, subject, random);
    if (!eye) continue;
    for (const double bearing : {0.0, 90.0, 180.0, 270.0}) {
      const Vector forward = heading(around.world, glm::radians(bearing), glm::radians(8.0));
      const auto ahead = first_in_sight({*eye, forward}, around);
      if (!ahead || ahead->distance < 0.15 * subject.diagonal()) continue;
      const View view{*eye, *eye + ahead->distance / 2 * forward, view_angle};
      const Survey seen = survey(view, around, survey_rays / 2);
      const double score = seen.depth * std::sqrt(seen.variety * ahead->distance);
      if (seen.coverage > 0.85 && seen.fronts > 0.7 && score > best_score) {
        best = view;
        best_score = score;
      }
    }
  }
  return best;
}

/// Whether a model was made to be seen from within: its outside is the backs of faces, or is bare
/// beside its inside. A hall, far deeper than the rooms of a house, need only equal its outside.
bool is_interior(const Survey& inside, const Survey& outside, const World& world) {
  const bool is_hall = inside.depth > world.from_metres(8);
  return outside.fronts < 0.5 || inside.variety > (is_hall ? 1 : 4) * outside.variety;
}

/// An interior is walked in, unless it is not of a person's size.
FirstView on_foot(const View& inside, const Surroundings& around) {
  const auto standing = standing_view(inside, around);
  const bool suits = standing && glm::distance(standing->position, inside.position) <
                                     around.world.from_metres(1.5);
  if (!suits) return {inside, Navigation::free};
  const Vector sight = inside.focal_point - inside.position;
  return {{standing->position, standing->position + sight, inside.view_angle}, Navigation::walk};
}

}  // namespace

FirstView first_view(const Surroundings& around, double aspect, double view_angle) {
  const Scene& scene = around.scene;
  const World& world = around.world;
  for (const SceneCamera& camera : scene.cameras) {
    if (!camera.opening) continue;
    // The camera's own angle is kept as a ratio to the default, so that the caller's still counts.
    const double angle = std::min(camera.view_angle * view_angle / View{}.view_angle, 179.0);
    return {{camera.position, camera.focal_point, angle}, Navigation::orbit};
  }

  const Subject subject =
      find_subject(scene, world.up_axis, [&](Index part) { return around.hides(part); });
  const Box& bounds = subject.bounds;
  Framer framer{points_of(subject, scene.mesh), world, aspect, view_angle};
  if (const auto forward = face_on(bounds, mean_normal(scene, subject), world)) {
    return {framer.along(*forward, 0.85)};
  }

  const double flatness = extent_along(bounds, world.up()) / bounds.diagonal();
  if (flatness < 0.15 && bounds.diagonal() > world.from_metres(200)) {
    framer.crop(core_of(framer.points, 0.05));
    return {from_outside(framer, around, -27, 1.1), Navigation::free};
  }

  // The lower a thing is, the more of it is seen from above.
  const View outside = from_outside(framer, around, flatness < 0.2 ? -38 : -20, 0.94);
  const auto inside = from_inside(around, bounds, view_angle);
  if (inside && is_interior(survey(*inside, around, survey_rays),
                            survey(outside, around, 2 * survey_rays), world)) {
    return on_foot(*inside, around);
  }
  return {outside};
}

}  // namespace bspwalk
