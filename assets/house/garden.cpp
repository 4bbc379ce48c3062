#include <array>

#include "house/furniture.h"
#include "house/layout.h"
#include "house/plants.h"
#include "kit/blocks.h"

namespace bspwalk::house {
namespace {

constexpr Point2 plot_low{-18, -15};
constexpr Point2 plot_high{18, 21};
constexpr Point2 pool_low{-2.5, 9};
constexpr Point2 pool_high{7.5, 13};

void add_ground(const Shapes& site, const Palette& p) {
  constexpr int pool_steps = 7;
  const Skin pool("Pool", p.pool_tiles);
  Blocks ground;
  ground
      .add({"Lawn", p.lawn, p.earth, p.earth}, {plot_low.x, -1.6, plot_low.y},
           {plot_high.x, lawn_level, plot_high.y})
      .add({"Terrace", p.decking}, {-7, lawn_level, 4}, {9, 0, 8.2})
      .add({"Terrace", p.decking}, {7, lawn_level, -1}, {9, 0, 4})
      .add({"Pool surround", p.paving}, {-7, lawn_level, 8.2},
           {pool_high.x + 0.7, 0, pool_high.y + 0.7})
      .add({"Doorstep", p.paving}, {0.6, lawn_level, -7}, {3.7, 0, -5})
      .add({"Front path", p.gravel}, {1.2, -0.3, plot_low.y}, {3.1, lawn_level, -7});
  for (int step = 0; step < pool_steps; ++step) {
    ground.carve(pool, {pool_low.x + 0.3 * step, -riser * (step + 1), pool_low.y},
                 {pool_high.x, 0, pool_high.y});
  }
  ground.build(site);
  constexpr double surface = -0.08;
  site.named("Water").flat(p.water, std::array<Point, 4>{{{pool_low.x, surface, pool_low.y},
                                                          {pool_low.x, surface, pool_high.y},
                                                          {pool_high.x, surface, pool_high.y},
                                                          {pool_high.x, surface, pool_low.y}}});
}

void add_stepping_stones(const Shapes& lawn, const Palette& p) {
  const auto lay = [&](Point first, Vector stride, int count) {
    for (int i = 0; i < count; ++i) {
      lawn.named("Stepping stones")
          .at(first + static_cast<double>(i) * stride, stride.x == 0 ? 0 : 90)
          .box(p.paving, {-0.55, 0, -0.3}, {0.55, 0.03, 0.3});
    }
  };
  lay({8.3, 0, -1.6}, {0, 0, -0.85}, 6);
  lay({4.3, 0, -6.3}, {0.85, 0, 0}, 4);
  lay({9.6, 0, 6.4}, {0.85, 0, 0}, 5);
}

/// From the origin of `at` along its X axis, with the posts towards +Z.
void add_fence(const Shapes& at, const Palette& p, double length) {
  const int spans = static_cast<int>(length / 3) + 1;
  for (int i = 0; i <= spans; ++i) {
    const double x = (length - 0.1) * i / spans;
    at.box(p.steel, {x, 0, 0.02}, {x + 0.1, 1.7, 0.12});
  }
  for (int i = 0; i < 7; ++i) {
    at.box(p.decking, {0, 0.06 + 0.23 * i, -0.02}, {length, 0.25 + 0.23 * i, 0.02});
  }
}

void add_boundary(const Shapes& lawn, const Palette& p) {
  const Point low(plot_low.x + 0.2, 0, plot_low.y + 0.2);
  const Point high(plot_high.x - 0.2, 0, plot_high.y - 0.2);
  const Shapes fence = lawn.named("Fence");
  add_fence(fence.at(low), p, 1.1 - low.x);
  add_fence(fence.at({3.2, 0, low.z}), p, high.x - 3.2);
  add_fence(fence.at({high.x, 0, low.z + 0.2}, -90), p, high.z - low.z - 0.2);
  fence.named("Gate").box(p.cladding, {1.12, 0.06, low.z - 0.03}, {3.18, 1.63, low.z + 0.03});
  const Shapes hedge = lawn.named("Hedge");
  hedge.cushion(p.hedge, {low.x, 0, low.z + 0.3}, {low.x + 1.1, 2, high.z}, 0.18);
  hedge.cushion(p.hedge, {low.x + 1.1, 0, high.z - 1.1}, {high.x - 0.3, 2, high.z}, 0.18);
  lawn.named("Garden wall").box(p.stone, {-12, 0, 3.6}, {-7, 1.9, 4});
}

void add_planting(const Shapes& lawn, const Palette& p) {
  struct Planted {
    Point2 place;
    double size;
    Finish leaves;
  };
  Random random(7);
  const std::array<Planted, 10> trees{{{{-9.8, 7.6}, 5.2, p.red_leaves},
                                       {{-12.8, -0.5}, 10, p.green_leaves},
                                       {{-12.5, -9.5}, 11, p.lime_leaves},
                                       {{-3.6, -10.6}, 10.5, p.green_leaves},
                                       {{7.6, -10.6}, 9.5, p.green_leaves},
                                       {{13.2, -9.5}, 8, p.lime_leaves},
                                       {{13.2, -1.5}, 6.5, p.green_leaves},
                                       {{-14, 5.9}, 7.5, p.lime_leaves},
                                       {{-13, 15.5}, 8, p.lime_leaves},
                                       {{-4, 17}, 5.5, p.green_leaves}}};
  for (const auto& [place, height, leaves] : trees) {
    const Shapes spot = lawn.named("Trees").at({place.x, 0, place.y});
    add_tree(spot, p, leaves, height, random);
  }
  const std::array<Planted, 10> shrubs{{{{-7.9, 4.9}, 0.7, p.lime_leaves},
                                        {{-9.3, 4.8}, 0.6, p.lavender},
                                        {{-10.9, 4.9}, 0.8, p.green_leaves},
                                        {{-7.8, 11.6}, 0.55, p.lavender},
                                        {{-7.9, 12.9}, 0.65, p.lime_leaves},
                                        {{9.9, 4.6}, 0.55, p.lavender},
                                        {{9.9, 3.3}, 0.65, p.lime_leaves},
                                        {{9.9, 2}, 0.55, p.lavender},
                                        {{10, 0.5}, 0.75, p.green_leaves},
                                        {{-0.5, -6}, 0.7, p.lavender}}};
  for (const auto& [place, radius, leaves] : shrubs) {
    const Shapes spot = lawn.named("Shrubs").at({place.x, 0, place.y});
    add_shade(spot, p, 1.25 * radius);
    add_shrub(spot, leaves, radius, random);
  }
}

void furnish_terraces(const Shapes& site, const Palette& p) {
  for (const double z : {9.7, 12.0}) add_lounger(site.named("Loungers").at({-4.6, 0, z}, 90), p);
  add_parasol(site.named("Parasol").at({-5.6, 0, 10.85}), p);
  const Shapes table = site.named("Terrace table").at({-3.4, 0, 6.2});
  add_round_table(table, p, 0.55, 0.73);
  for (const double degrees : {70, 190, 310}) {
    add_chair(table.named("Terrace chairs").at({0, 0, 0}, degrees).at({0, 0, -0.8}), p,
              p.ochre_cloth);
  }
  add_potted_plant(site.named("Bay tree").at({-0.5, 0, 4.6}), p, 1.7);
  const Shapes roof = site.at({0, upper_floor, 0});
  add_sofa(roof.named("Roof terrace sofa").at({5.4, 0, 1.6}), p, p.linen, 2);
  add_round_table(roof.named("Roof terrace table").at({5.4, 0, 3}), p, 0.45, 0.4);
  add_potted_plant(roof.named("Olive tree").at({6.8, 0, -3.9}), p, 2.2);
}

}  // namespace

void add_garden(const Shapes& site, const Palette& p) {
  const Shapes lawn = site.at({0, lawn_level, 0});
  add_ground(site, p);
  add_stepping_stones(lawn, p);
  add_boundary(lawn, p);
  add_planting(lawn, p);
  furnish_terraces(site, p);
}

}  // namespace bspwalk::house
