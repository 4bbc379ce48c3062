#include "physics/walker_collision.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numbers>

#include "bsp/trace.h"

namespace bspwalk {
namespace {

constexpr double least_upward = 0.35;  ///< Of the normal of ground: a slope of 70 degrees.
constexpr int most_slides = 5;

/// The part of `wish` that leads into none of the surfaces with these normals.
Vector along(std::span<const Vector> normals, Vector wish) {
  const double rounding = 1e-9 * glm::length(wish);
  const auto is_free = [&](Vector motion) {
    return std::ranges::all_of(normals, [&](Vector n) { return glm::dot(n, motion) > -rounding; });
  };
  for (const Vector& normal : normals) {
    const double into = glm::dot(wish, normal);
    if (into < 0 && is_free(wish - into * normal)) return wish - into * normal;
  }
  for (const Vector& normal : normals.first(normals.size() - 1)) {
    const Vector crease = glm::cross(normal, normals.back());
    if (glm::length(crease) < 1e-6) continue;
    const Vector motion = crease * glm::dot(wish, crease) / glm::dot(crease, crease);
    if (is_free(motion)) return motion;
  }
  return Vector(0);
}

}  // namespace

WalkerCollision::WalkerCollision(const Surroundings& around, double stoop)
    : around_(around),
      up_(around.world.up()),
      eye_height_(around.world.from_metres(around.eye_height)),
      radius_(std::min(around.world.from_metres(0.2), eye_height_ / 6)),
      knee_height_(std::min(around.world.from_metres(0.35), eye_height_ / 3)),
      stoop_(stoop),
      deepest_stoop_(0.3 * eye_height_) {
  eye_height_ -= stoop;
}

Capsule WalkerCollision::capsule_at(Point eye) const {
  return {eye - (eye_height_ - knee_height_ - radius_) * up_, eye, radius_};
}

bool WalkerCollision::is_solid(const Polygon& fragment) const {
  return !around_.hides(fragment.part);
}

bool WalkerCollision::fits(Point eye) const {
  return !overlaps(around_.scene, around_.tree, capsule_at(eye),
                   [this](const Polygon& fragment) { return is_solid(fragment); });
}

// The foot is a ball, so that it bridges cracks and rolls over the noses of stairs.
std::optional<double> WalkerCollision::drop_of_foot(Point eye, double foot_radius) const {
  const Capsule foot = Capsule::sphere(capsule_at(eye).a, foot_radius);
  const double proper = knee_height_ + radius_ - foot.radius;
  const double reach = proper + 1.5 * knee_height_;
  const auto ground =
      sweep(around_.scene, around_.tree, foot, -reach * up_, [this](const Polygon& fragment) {
        const Vector normal = around_.scene.planes[fragment.source].normal;
        return std::abs(glm::dot(normal, up_)) > least_upward && is_solid(fragment);
      });
  if (!ground) return std::nullopt;
  return ground->share * reach - proper;
}

// A narrow foot climbs, so that furniture is not stepped on from afar. One as wide as the body
// descends, so that it never sinks into a gap where it would be wedged.
std::optional<double> WalkerCollision::height_to_lose(Point eye) const {
  const auto narrow = drop_of_foot(eye, radius_ / 2);
  if (narrow && *narrow < 1e-9 * eye_height_) return narrow;
  const auto wide = drop_of_foot(eye, 0.99 * radius_);
  if (wide || narrow) return wide ? std::max(0.0, *wide) : narrow;
  const double excess =
      drop_to_implied_ground(eye - (eye_height_ - knee_height_) * up_) - knee_height_;
  return excess <= 1.5 * knee_height_ ? std::optional(excess) : std::nullopt;
}

double WalkerCollision::drop_to_implied_ground(Point point) const {
  const Scene& scene = around_.scene;
  const double to_plain = around_.height_over_plain(point).value_or(HUGE_VAL);
  if (!scene.building.ground_level || around_.world.up_axis != Axis::plus_z) return to_plain;
  const double level = *scene.building.ground_level - scene.origin().z;
  if (point.z < level || level < scene.bounds.low.z - knee_height_) return to_plain;
  // It reaches a pace in under the model, or a footing would leave a ditch before the door.
  const double pace = around_.world.from_metres(1);
  for (const Vector aside :
       {Vector(0), Vector(1, 0, 0), Vector(-1, 0, 0), Vector(0, 1, 0), Vector(0, -1, 0)}) {
    if (std::isinf(clearance(point + pace * aside, -up_))) return point.z - level;
  }
  return to_plain;
}

double WalkerCollision::drop_from(Point point) const {
  return std::min(clearance(point, -up_), drop_to_implied_ground(point));
}

Point WalkerCollision::slid(Point eye, Vector motion, bool ducks) const {
  const bool is_level = glm::dot(motion, up_) == 0;
  std::array<Vector, most_slides> normals{};
  Vector wish = motion;
  for (std::size_t touched = 0; touched < normals.size() && motion != Vector(0);) {
    const auto contact = sweep(around_.scene, around_.tree, capsule_at(eye), motion,
                               [this](const Polygon& fragment) { return is_solid(fragment); });
    if (!contact) return eye + motion;
    eye += contact->share * motion;
    wish *= 1 - contact->share;
    Vector normal = contact->normal;
    const double upward = glm::dot(normal, up_);
    const bool is_wall = is_level && (upward > 0 || !ducks) && std::abs(upward) < 0.999;
    if (is_wall) normal = glm::normalize(normal - upward * up_);
    normals[touched++] = normal;
    motion = along(std::span(normals).first(touched), wish);
  }
  return eye;
}

Point WalkerCollision::strode(Point eye, Vector stride) const {
  const Point ducked = slid(eye, stride, true);
  const bool is_upright = stoop_ == 0 && glm::dot(ducked - eye, up_) >= 0;
  if (is_upright || headroom_lacking(ducked) == 0) return ducked;
  // A body that is cramped already may still get out.
  const Point level = slid(eye, stride);
  return headroom_lacking(level) <= headroom_lacking(eye) + 1e-5 * radius_ ? level : eye;
}

double WalkerCollision::headroom_lacking(Point eye) const {
  const double excess = height_to_lose(eye).value_or(HUGE_VAL);
  const double wanted = stoop_ - deepest_stoop_ - excess;
  const double lacking = wanted > 0 ? wanted - headroom(eye, wanted) : 0;
  if (lacking == 0) return 0;
  // On a stair one foot is a step lower, and bears the body under a low landing.
  double step_down = 0;
  for (int i = 0; i < 8; ++i) {
    const double angle = i * std::numbers::pi / 4;
    const Vector aside =
        std::cos(angle) * around_.world.east() + std::sin(angle) * around_.world.south();
    const double lower = clearance(capsule_at(eye).a + 0.99 * radius_ * aside, -up_) -
                         (knee_height_ + radius_ + excess);
    if (lower < 1.5 * knee_height_) step_down = std::max(step_down, lower);
  }
  return std::max(0.0, lacking - step_down);
}

double WalkerCollision::headroom(Point eye, double wanted) const {
  const auto contact = sweep(around_.scene, around_.tree, capsule_at(eye), wanted * up_,
                             [this](const Polygon& fragment) { return is_solid(fragment); });
  return contact ? contact->share * wanted : wanted;
}

double WalkerCollision::clearance(Point from, Vector direction, double reach) const {
  const auto hit =
      trace(around_.scene, around_.tree, {from, direction}, reach,
            [this](const Hit& met) { return is_solid(around_.tree.mesh.polygons[met.fragment]); });
  return hit ? hit->distance : HUGE_VAL;
}

std::optional<Point> WalkerCollision::standing_on(Point foot) const {
  Point eye = foot + eye_height_ * up_;
  const auto excess = height_to_lose(eye);
  if (!excess) return std::nullopt;
  eye -= *excess * up_;
  return fits(eye) ? std::optional(eye) : std::nullopt;
}

}  // namespace bspwalk
