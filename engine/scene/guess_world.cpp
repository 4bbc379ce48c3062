#include "scene/guess_world.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/mat3x3.hpp>
#include <optional>
#include <span>

#include "geometry/polygon.h"
#include "scene/subject.h"

namespace bspwalk {
namespace {

/// Fewer faces than this are a diagram, not a place.
constexpr Index least_faces = 50;
/// A face is level if the cosine between its normal and the vertical is over this.
constexpr double level_cosine = 0.999;

/// How a scene's surface lies if one axis is the vertical. Shares are of the whole area.
struct Stance {
  double level = 0;     ///< The share that is floors and ceilings.
  double askew = 0;     ///< The share that is neither those nor plumb walls.
  double facing = 0;    ///< The mean normal: 0 if closed, towards 1 or -1 for open ground.
  double balance = 0;   ///< The height of the centre of area: -1 at the bottom, 1 at the top.
  double lopsided = 0;  ///< The share that has no match in its mirror image.
  double height = 0;
  bool on_zero = false;  ///< Its lowest part is about at the file's zero.
};

/// The subject's polygons and those of its ground, which shows which way is up and may be a floor.
std::vector<Index> with_ground(const Subject& subject) {
  std::vector<Index> polygons = subject.polygons;
  polygons.insert(polygons.end(), subject.ground.begin(), subject.ground.end());
  return polygons;
}

Stance stance_along(const Scene& scene, std::span<const Index> polygons, int axis) {
  Box bounds;
  for (const Index polygon : polygons) bounds.add(bounds_of(scene.mesh, polygon));
  Stance stance{.height = std::max(bounds.size()[axis], 1e-6 * bounds.diagonal())};
  double whole = 0;
  constexpr int layer_count = 15;
  std::array<double, layer_count> layers{};
  for (const Index polygon : polygons) {
    const double area = area_of(scene.mesh, polygon);
    const double cosine = scene.planes[polygon].normal[axis];
    whole += area;
    if (std::abs(cosine) > level_cosine) {
      stance.level += area;
    } else if (std::abs(cosine) > 0.02) {
      stance.askew += area;
    }
    stance.facing += area * cosine;
    const double place = (centroid_of(scene.mesh, polygon) - bounds.centre())[axis] / stance.height;
    stance.balance += area * 2 * place;
    layers[std::clamp(static_cast<int>((place + 0.5) * layer_count), 0, layer_count - 1)] += area;
  }
  for (int i = 0; i < layer_count / 2; ++i) {
    stance.lopsided += std::abs(layers[i] - layers[layer_count - 1 - i]) / whole;
  }
  stance.level /= whole;
  stance.askew /= whole;
  stance.facing /= whole;
  stance.balance /= whole;
  stance.on_zero = std::abs(scene.to_file(bounds.low)[axis]) < 0.1 * stance.height;
  return stance;
}

/// Each sign of standing upright adds to the score. No one of them is true of every model.
double upright_score(const Stance& own, const Stance& rival) {
  const auto ratio = [](double a, double b) { return std::clamp(std::log2(a / b), 0.0, 1.5); };
  return ratio(rival.height, own.height)                // Places are wider than they are high,
         + ratio(own.level + 0.05, rival.level + 0.05)  // have more floor than any one wall,
         + ratio(rival.askew + 0.1, own.askew + 0.1)    // keep their walls plumb,
         + 2 * std::abs(own.facing)                     // may be open below,
         + 2 * std::abs(own.balance)                    // are heavier at one end,
         + ratio(own.lopsided + 0.05, rival.lopsided + 0.05)  // may mirror left and right only,
         + (own.on_zero ? 1 : 0);                             // and are modelled on the ground.
}

struct Crossing {
  double height;
  double facing;  ///< 1 on a floor, -1 under a ceiling, if the winding can be trusted.
};

using Soundings = std::vector<std::vector<Crossing>>;

/// Where each of a grid of vertical lines over the subject passes through it, from the bottom up.
Soundings sound(const Scene& scene, const Subject& subject) {
  constexpr int side = 24;
  const Vector up = scene.world.up();
  const int x = (longest_axis(up) + 1) % 3;
  const int y = (x + 1) % 3;
  const Box& bounds = subject.bounds;
  const Vector cell = glm::max(bounds.size(), 1e-6 * bounds.diagonal()) / double{side};
  const auto on_grid = [&](Point point) {
    const Vector place = (point - bounds.low) / cell;
    return Point2(place[x] - 0.47, place[y] - 0.59);  // Off centre, to miss regular edges.
  };
  Soundings lines(std::size_t{side} * side);
  for (const Index polygon : with_ground(subject)) {
    const double facing = glm::dot(scene.planes[polygon].normal, up);
    for (auto rest = scene.mesh.triangles_of(polygon); !rest.empty(); rest = rest.subspan(3)) {
      const glm::dmat3 corners(scene.mesh.position(rest[0]), scene.mesh.position(rest[1]),
                               scene.mesh.position(rest[2]));
      const Point2 a = on_grid(corners[0]);
      const Point2 b = on_grid(corners[1]);
      const Point2 c = on_grid(corners[2]);
      if (cross(b - a, c - a) == 0) continue;
      const glm::ivec2 first = glm::ceil(glm::clamp(glm::min(a, glm::min(b, c)), 0.0, 1.0 * side));
      const glm::ivec2 last = glm::floor(glm::clamp(glm::max(a, glm::max(b, c)), -1.0, side - 1.0));
      for (int row = first.y; row <= last.y; ++row) {
        for (int column = first.x; column <= last.x; ++column) {
          const Vector weights = barycentric(Point2(column, row), a, b, c);
          if (std::min({weights.x, weights.y, weights.z}) < 0) continue;
          lines[row * side + column].push_back({glm::dot(corners * weights, up), facing});
        }
      }
    }
  }
  for (std::vector<Crossing>& line : lines) std::ranges::sort(line, {}, &Crossing::height);
  return lines;
}

/// The clear height over a level floor that is typical of the space in a scene, if it has rooms.
/// With `skip_base`, a solid at the bottom, such as a block of ground, is not taken for one.
std::optional<double> typical_headroom(const Soundings& lines, bool skip_base) {
  std::vector<double> gaps;
  double total = 0;
  for (const std::vector<Crossing>& line : lines) {
    for (std::size_t i = 1; i < line.size(); ++i) {
      if (std::abs(line[i - 1].facing) < level_cosine) continue;
      if (skip_base && i == 1 && line[0].facing < 0 && line[1].facing > 0) continue;
      total += gaps.emplace_back(line[i].height - line[i - 1].height);
    }
  }
  if (gaps.size() < 10) return std::nullopt;
  // By length, so that slabs and shelves count for little; and below the median, so that halls and
  // stairwells do too.
  std::ranges::sort(gaps);
  double below = 0;
  return *std::ranges::find_if(gaps, [&](double gap) { return (below += gap) >= 0.4 * total; });
}

/// The area over which there is most of `headroom` clear, in squares of that height.
double roominess(const Soundings& lines, double headroom, const Box& bounds, const World& world) {
  const auto has_room = [&](const std::vector<Crossing>& line) {
    return std::ranges::adjacent_find(line, [&](const Crossing& floor, const Crossing& ceiling) {
             return ceiling.height - floor.height > 0.7 * headroom;
           }) != line.end();
  };
  const double plot = 4 * bounds.reach_along(world.east()) * bounds.reach_along(world.south());
  return plot * static_cast<double>(std::ranges::count_if(lines, has_room)) / count_of(lines) /
         (headroom * headroom);
}

}  // namespace

Axis guess_up_axis(const Scene& scene) {
  if (scene.face_count < least_faces) return Axis::plus_y;
  const std::vector<Index> site = with_ground(find_subject(scene, std::nullopt));
  const Stance y = stance_along(scene, site, 1);
  const Stance z = stance_along(scene, site, 2);
  constexpr double custom = 0.5;  // Most files that do not say have Y up.
  const bool z_up = upright_score(z, y) > upright_score(y, z) + custom;
  const Stance& stance = z_up ? z : y;
  // Open ground faces the sky and has more plain than peak. Only if both are the other way round
  // is it upside down: either alone may be careless winding, or a canyon.
  const bool inverted = stance.facing < -0.3 && stance.balance > 0.2 && stance.level < stance.askew;
  if (z_up) return inverted ? Axis::minus_z : Axis::plus_z;
  return inverted ? Axis::minus_y : Axis::plus_y;
}

double guess_unit(const Scene& scene) {
  if (scene.face_count < least_faces) return 1;
  const Subject subject = find_subject(scene, scene.world.up_axis);
  const Soundings lines = sound(scene, subject);
  const std::optional<double> rooms = typical_headroom(lines, true);
  const std::optional<double> headroom = rooms ? rooms : typical_headroom(lines, false);
  // What is far wider than its rooms are high is a district, whose "rooms" are whole buildings.
  if (!headroom || subject.bounds.diagonal() > 40 * *headroom) return 1;
  // The air in a mast, or under a nacelle, is far higher than it is wide. So is a cupboard's, which
  // is told apart only where it would be taller than any mast.
  const double least_roominess = *headroom < 50 ? 0.4 : *headroom < 400 ? 0.08 : 0;
  if (roominess(lines, *headroom, subject.bounds, scene.world) < least_roominess) return 1;
  constexpr double usual_room = 2.7;
  const auto misfit = [&](const Named<double>& unit) {
    return std::abs(std::log(*headroom * unit.value / usual_room));
  };
  const Named<double> best = std::ranges::min(units, {}, misfit);
  // Metres stand unless another unit fits well, or they would make rooms taller than any nave.
  return (rooms && misfit(best) < std::log(1.3)) || *headroom > 50 ? best.value : 1;
}

}  // namespace bspwalk
