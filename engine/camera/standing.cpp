#include "camera/standing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "camera/motion.h"
#include "camera/survey.h"
#include "physics/walker_collision.h"
#include "scene/sampling.h"

namespace bspwalk {
namespace {

constexpr double full_turn = 2 * std::numbers::pi;

/// The ground under `eye`, unless that is a roof seen from the air.
std::optional<Point> ground_under(Point eye, const WalkerCollision& body, const World& world) {
  const Vector up = world.up();
  if (const double near = body.drop_from(eye); near < 2 * body.eye_height()) return eye - near * up;
  const double drop = body.clearance(eye, -up);
  if (std::isinf(drop)) return std::nullopt;
  const Point foot = eye - drop * up;
  const bool indoors = std::isfinite(body.clearance(eye, up));
  const bool lowest = std::isinf(body.clearance(foot - world.from_metres(1.5) * up, -up));
  return indoors || lowest ? std::optional(foot) : std::nullopt;
}

struct Prospect {
  double room = 0;  ///< The geometric mean of the level sight lines, in metres.
  Vector longest{0};
};

/// Sight lines that leave the model count as short, so that roofs and bare ground do not win.
Prospect prospect_from(Point eye, const WalkerCollision& body, const World& world) {
  constexpr int rays = 16;
  Prospect prospect;
  double longest = 0;
  for (int i = 0; i < rays; ++i) {
    const Vector direction = heading(world, full_turn * i / rays, 0);
    const double seen = body.clearance(eye, direction) * world.metres_per_unit;
    const double metres = std::isinf(seen) ? 0.5 : seen;
    prospect.room += std::log(metres) / rays;
    if (metres <= longest) continue;
    longest = metres;
    prospect.longest = direction;
  }
  prospect.room = std::exp(prospect.room);
  return prospect;
}

/// How far a level sight line goes before it meets a wall, or leaves the roof that it began under.
/// Out of doors it is 0 if it meets nothing.
double depth_of_room(const Ray& sight, const WalkerCollision& body, const World& world) {
  const auto is_covered = [&](double distance) {
    return std::isfinite(body.clearance(sight.at(distance), world.up()));
  };
  const double seen = body.clearance(sight.origin, sight.direction);
  if (!is_covered(0)) return std::isinf(seen) ? 0 : seen;
  double depth = world.from_metres(0.2);
  while (depth < seen && is_covered(depth)) depth *= 1.3;
  return std::min(depth, seen);
}

/// Whether the ground goes on all round, as the top of a cupboard does not.
bool is_on_open_floor(Point eye, const WalkerCollision& body, const World& world) {
  for (int i = 0; i < 6; ++i) {
    const Point beside = eye + body.eye_height() / 2 * heading(world, full_turn * i / 6, 0);
    if (std::abs(body.clearance(beside, -world.up()) / body.eye_height() - 1) > 0.2) return false;
  }
  return true;
}

/// Whether it sees the backs of faces on most sides, as inside a site's earth.
bool is_within_a_solid(Point eye, const Surroundings& around) {
  const auto meets_a_back = [&](const Named<Axis>& axis) {
    const Vector way = direction_of(axis.value);
    const auto hit = first_in_sight({eye, way}, around);
    if (!hit) return false;
    const Index polygon = around.tree.mesh.polygons[hit->fragment].source;
    return glm::dot(around.scene.planes[polygon].normal, way) > 0;
  };
  return std::ranges::count_if(axes, meets_a_back) > 3;
}

/// The roomiest of some random places, with a bias to low ones and those near the focal point.
std::optional<View> roomiest(const View& view, const WalkerCollision& body,
                             const Surroundings& around) {
  const World& world = around.world;
  const Scene& scene = around.scene;
  std::vector<Index> floors;
  for (Index polygon = 0; polygon < count_of(scene.planes); ++polygon) {
    const double upward = glm::dot(scene.planes[polygon].normal, world.up());
    if (std::abs(upward) > 0.8) floors.push_back(polygon);
  }
  std::optional<View> best;
  double best_score = 0;
  for (const auto& sample : sample_surface(scene.mesh, floors, 400, world.from_metres(7))) {
    const auto eye = body.standing_on(sample.point);
    if (!eye) continue;
    const Prospect prospect = prospect_from(*eye, body, world);
    const Vector away = (*eye - view.focal_point) * world.metres_per_unit;
    const double remoteness = glm::length(away) / 20 + std::max(0.0, glm::dot(away, world.up()));
    double score = prospect.room / (1 + remoteness);
    if (!is_on_open_floor(*eye, body, world)) score *= 0.01;
    // It is not refused, since a room that is modelled inside out looks the same.
    if (is_within_a_solid(*eye, around)) score *= 0.1;
    if (score <= best_score) continue;
    best_score = score;
    best = View{*eye, *eye + world.from_metres(3) * prospect.longest, view.view_angle};
  }
  return best;
}

}  // namespace

std::optional<Point> standing_near(Point foot, const Surroundings& around) {
  const WalkerCollision body(around);
  const World& world = around.world;
  const Vector up = world.up();
  constexpr int places = 200;
  const double golden_angle = full_turn / (std::numbers::phi * std::numbers::phi);
  for (int i = 0; i < places; ++i) {
    const double metres = 2 * std::sqrt(static_cast<double>(i) / places);
    const Point above = foot + body.eye_height() / 4 * up +
                        world.from_metres(metres) * heading(world, i * golden_angle, 0);
    const double drop = body.drop_from(above);
    if (drop > body.eye_height() / 4 + world.from_metres(1.3)) continue;
    if (const auto eye = body.standing_on(above - drop * up)) return eye;
  }
  return std::nullopt;
}

Point ground_at(const Ray& ray, const Hit& hit, const Surroundings& around) {
  const Vector up = around.world.up();
  const Vector normal = around.scene.planes[around.tree.mesh.polygons[hit.fragment].source].normal;
  const bool is_floor = std::abs(glm::dot(normal, up)) > 0.7 && glm::dot(ray.direction, up) < 0;
  if (is_floor) return ray.at(hit.distance);
  const Point before = ray.at(std::max(0.0, hit.distance - around.world.from_metres(1.5)));
  const double drop = WalkerCollision(around).drop_from(before);
  return std::isinf(drop) ? before : before - drop * up;
}

std::optional<View> standing_view(const View& view, const Surroundings& around) {
  const WalkerCollision body(around);
  if (const auto foot = ground_under(view.position, body, around.world)) {
    if (const auto eye = standing_near(*foot, around)) return stood_at(view, *eye, around.world);
  }
  return roomiest(view, body, around);
}

// A whole field of view is weighed, so that a glimpse through a doorway does not win.
Vector into_the_room(Point eye, const Surroundings& around) {
  constexpr int rays = 72;
  constexpr int half_field = rays / 8;
  const WalkerCollision body(around);
  const World& world = around.world;
  std::array<double, rays> depths{};
  for (int i = 0; i < rays; ++i) {
    const Vector direction = heading(world, full_turn * i / rays, 0);
    depths[i] = std::log1p(depth_of_room({eye, direction}, body, world) * world.metres_per_unit);
  }
  std::array<double, rays> in_view{};
  for (int i = 0; i < rays; ++i) {
    for (int aside = -half_field; aside <= half_field; ++aside) {
      in_view[i] += (half_field + 1 - std::abs(aside)) * depths[(i + aside + rays) % rays];
    }
  }
  const auto best = static_cast<double>(std::ranges::max_element(in_view) - in_view.begin());
  return heading(world, full_turn * best / rays, 0);
}

View stood_at(View view, Point eye, const World& world) {
  Vector forward = view.forward();
  const double upward = glm::dot(forward, world.up());
  const bool far_moved = glm::distance(eye, view.position) > world.from_metres(1);
  if (far_moved && std::abs(upward) > 0.2) forward = turned(forward, {0, std::asin(upward)}, world);
  return {eye, eye + world.from_metres(3) * forward, view.view_angle};
}

}  // namespace bspwalk
