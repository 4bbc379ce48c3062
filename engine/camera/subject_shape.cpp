#include "camera/subject_shape.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <utility>

#include "camera/motion.h"

namespace bspwalk {
namespace {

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
  const double height = 2 * subject.reach_along(world.up());
  if (height < 1e-4 * subject.diagonal() && subject.diagonal() < world.from_metres(50)) {
    return upward < 0 ? world.up() : -world.up();
  }
  for (const Vector side : {world.south(), world.east()}) {
    if (2 * subject.reach_along(side) < 0.3 * height &&
        2 * subject.reach_along(glm::cross(side, world.up())) > 6 * subject.reach_along(side)) {
      return glm::dot(level, side) < -0.01 ? side : -side;
    }
  }
  return std::nullopt;
}

/// Marks each point that lies further out in the picture than all those well before it. A frame
/// that holds these holds the rest, whatever its angles.
void mark_outermost(std::span<const Point> points, const Box& box, const Frustum& from_centre,
                    std::vector<bool>& marks) {
  constexpr int slices = 4096;
  const double scale = slices / box.diagonal();
  const auto slice_of = [&](Vector seen) {
    return std::clamp(static_cast<int>(seen.z * scale + 0.5 * slices), 0, slices - 1);
  };
  std::vector<Point2> widest_before(slices + 1, Point2(-1));
  for (const Point& point : points) {
    const Vector seen = from_centre.to_view(point);
    Point2& widest = widest_before[slice_of(seen) + 1];
    widest = glm::max(widest, glm::abs(Point2(seen)));
  }
  for (int i = 0; i < slices; ++i)
    widest_before[i + 1] = glm::max(widest_before[i + 1], widest_before[i]);
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Vector seen = from_centre.to_view(points[i]);
    const Point2 widest = widest_before[slice_of(seen)];
    if (std::abs(seen.x) > widest.x || std::abs(seen.y) > widest.y) marks[i] = true;
  }
}

}  // namespace

SubjectShape shape_of(const Subject& subject, const Scene& scene, const World& world) {
  SubjectShape shape{subject.bounds, mean_normal(scene, subject), points_of(subject, scene.mesh)};
  if (approach_to(shape, world).kind != Approach::Kind::scenery) return shape;
  const Box core = core_of(shape.points, 0.05);
  if (core.diagonal() == 0) return shape;
  for (Point& point : shape.points) point = glm::clamp(point, core.low, core.high);
  return shape;
}

Approach approach_to(const SubjectShape& shape, const World& world) {
  const Box& bounds = shape.bounds;
  if (const auto forward = face_on(bounds, shape.mean_normal, world)) {
    return {Approach::Kind::face_on, {*forward}, 0.85};
  }
  // Three-quarter views. Files mostly face south, so that side comes first.
  const auto at_pitch = [&](double pitch) {
    std::vector<Vector> forwards;
    for (const double bearing : {-35.0, 35.0, -145.0, 145.0}) {
      forwards.push_back(heading(world, glm::radians(bearing), glm::radians(pitch)));
    }
    return forwards;
  };
  const double flatness = 2 * bounds.reach_along(world.up()) / bounds.diagonal();
  if (flatness < 0.15 && bounds.diagonal() > world.from_metres(200)) {
    return {Approach::Kind::scenery, at_pitch(-27), 1.1};
  }
  // The lower a thing is, the more of it is seen from above.
  return {Approach::Kind::thing, at_pitch(flatness < 0.2 ? -38 : -20), 0.94};
}

SubjectShape thinned(SubjectShape shape, const World& world) {
  const std::vector<Point> all = std::exchange(shape.points, {});
  Box box;
  for (const Point& point : all) box.add(point);
  std::vector<bool> marks(all.size());
  for (const Vector forward : approach_to(shape, world).forwards) {
    const View view{box.centre(), box.centre() + forward};
    mark_outermost(all, box, frustum_of(view, world, box, {1, 1}), marks);
  }
  // A frame is centred on the box, so a point on each of its sides is kept too.
  for (int axis = 0; axis < 3; ++axis) {
    const auto [low, high] = std::ranges::minmax_element(all, {}, [&](Point p) { return p[axis]; });
    marks[low - all.begin()] = marks[high - all.begin()] = true;
  }
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (marks[i]) shape.points.push_back(all[i]);
  }
  return shape;
}

}  // namespace bspwalk
