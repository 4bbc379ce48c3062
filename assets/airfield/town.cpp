#include "airfield/site.h"
#include "base/random.h"

namespace bspwalk::airfield {
namespace {

constexpr double block = 90;
constexpr double street_half_width = 5;

/// Four walls and a pitched roof whose ridge runs along Z. `size` is to the eaves.
void add_gabled(const Shapes& spot, Finish wall, Finish gable, Finish roof, Vector size) {
  const double x = size.x / 2;
  const double z = size.z / 2;
  const double eaves = size.y;
  const double ridge = eaves + 0.85 * x;
  for (const double degrees : {0, 180}) {
    const Shapes half = spot.at({0, 0, 0}, degrees);
    const auto flat = [&](Finish finish, const std::vector<Point>& outline) {
      half.flat(finish, outline);
    };
    flat(wall, {{-x, 0, z}, {x, 0, z}, {x, eaves, z}, {-x, eaves, z}});
    flat(wall, {{x, 0, z}, {x, 0, -z}, {x, eaves, -z}, {x, eaves, z}});
    flat(gable, {{-x, eaves, z}, {x, eaves, z}, {0, ridge, z}});
    flat(roof, {{x, eaves, z}, {x, eaves, -z}, {0, ridge, -z}, {0, ridge, z}});
  }
}

void add_house(const Shapes& spot, const Palette& p, Random& random, Index most_storeys) {
  const Finish wall = p.walls[random.below(p.walls.size())];
  const Finish roof = p.roofs[random.below(p.roofs.size())];
  // Whole bays and storeys, so that no window is cut.
  const Vector size{12, 3 * (2 + random.below(most_storeys - 1)), 18 + 6 * random.below(2)};
  add_gabled(spot, wall, p.white, roof, size);
}

void add_church(const Shapes& spot, const Palette& p) {
  lay(spot, p.concrete, Point2(-40), Point2(40));
  add_gabled(spot.at({-6, 0, 0}, 90), p.stone, p.stone, p.roofs[2], {18, 15, 44});
  const Shapes tower = spot.at({21, 0, 0});
  tower.box(p.stone, {-5, 0, -5}, {5, 36, 5});
  tower.lathe(p.copper, {{5, 36}, {2.8, 42}, {0.1, 64}}, 8);
  for (int side = 0; side < 4; ++side) {
    const Shapes face = tower.at({0, 0, 0}, 90 * side);
    for (const double x : {-1.6, 1.6}) face.sheet(p.steel, {x, 30, 5}, {1.6, 0, 0}, {0, 6, 0});
  }
  tower.sheet(p.roofs[1], {5, 3, 0}, {0, 0, -3.6}, {0, 6, 0});
  for (int bay = 0; bay < 6; ++bay) {
    for (const double side : {-1, 1}) {
      spot.sheet(p.steel, {-23 + 7 * bay, 8, 9 * side}, {2 * side, 0, 0}, {0, 8, 0});
    }
  }
}

/// Houses round a garden. `density` is the share of the plots that are built on.
void add_block(const Shapes& spot, const Palette& p, Random& random, double density) {
  for (int side = 0; side < 4; ++side) {
    for (const double along : {-13, 16}) {
      const Shapes plot = spot.at({0, 0, 0}, 90 * side).at({32, 0, along - 4});
      if (random.between(0, 1) < density) {
        add_house(plot, p, random, density > 0.7 ? 4 : 2);
      } else if (random.below(3) == 0) {
        add_broadleaf(plot.named("Trees"), p, random.between(10, 14));
      }
    }
  }
  add_broadleaf(spot.named("Trees"), p, random.between(14, 20));
}

void add_streets(const Shapes& streets, const Palette& p) {
  constexpr double half = street_half_width;
  const glm::ivec2 blocks((town.high - town.low) / block);
  for (int i = 0; i <= blocks.x; ++i) {
    const double x = town.low.x + block * i;
    lay(streets, p.road, {x - half, town.low.y}, {x + half, town.high.y});
  }
  for (int i = 0; i <= blocks.y; ++i) {
    const double z = town.low.y + block * i;
    lay(streets, p.road, {town.low.x - half, z - half}, {town.high.x + half, z + half});
  }
  // From the bridge, along the fence of the aerodrome.
  lay(streets, p.road, {-600, -half}, {aerodrome.low.x, half});
  lay(streets, p.road, {aerodrome.low.x - half, -half}, {aerodrome.low.x + half, aerodrome.high.y});
  lay(streets, p.road, {aerodrome.low.x - half, aerodrome.high.y - half}, aerodrome.high + half);
  lay(streets, p.road, {aerodrome.high.x - half, 345}, aerodrome.high + half);
  lay(streets, p.road, {225, 345}, {aerodrome.high.x, 355});
}

}  // namespace

void add_town(const Shapes& site, const Palette& p) {
  add_streets(site.named("Streets"), p);
  Random random(5);
  const glm::ivec2 blocks((town.high - town.low) / block);
  constexpr glm::ivec2 church(4, 3);
  for (int row = 0; row < blocks.y; ++row) {
    for (int column = 0; column < blocks.x; ++column) {
      const Shapes spot = site.at(on_ground(town.low + block * (Point2(column, row) + 0.5)));
      const double from_church = glm::distance(Point2(column, row), Point2(church));
      if (from_church == 0) {
        add_church(spot.named("Church"), p);
      } else {
        add_block(spot.named("Houses"), p, random, 1.25 - 0.22 * from_church);
      }
    }
  }
}

}  // namespace bspwalk::airfield
