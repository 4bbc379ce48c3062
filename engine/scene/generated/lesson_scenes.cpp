// Small scenes that each show one thing about painting.

#include "scene/generated/generated.h"
#include "scene/generated/stage.h"

namespace bspwalk {
namespace {

/// A rectangle over the line between two places (x, z). It faces +Z if `to` is on the right.
std::vector<Point> upright(Point2 from, Point2 to, double top, double bottom = 0) {
  return {{from.x, bottom, from.y}, {to.x, bottom, to.y}, {to.x, top, to.y}, {from.x, top, from.y}};
}

/// A rectangle between two opposite corners (x, z). It faces up.
std::vector<Point> lying(Point2 low, Point2 high, double y) {
  return {{low.x, y, low.y}, {low.x, y, high.y}, {high.x, y, high.y}, {high.x, y, low.y}};
}

}  // namespace

Scene generate_screens() {
  Stage stage;
  stage.add(Stage::green, upright({-3, 2}, {2, -2}, 1.8));
  stage.add(Stage::orange, upright({0.7, -0.5}, {2.2, -0.9}, 1.3));
  stage.add(Stage::pink, upright({-3.6, 1}, {-1.9, 0.7}, 2.4));
  stage.add(Stage::blue, upright({1.6, -3.6}, {3.8, -1.6}, 2.4));
  stage.add(Stage::yellow, upright({-1.5, 1.9}, {-0.2, 2.1}, 1.2));
  return std::move(stage).finish({0.05, 0.38, 1});
}

Scene generate_glass() {
  Stage stage;
  stage.add_glass(Stage::vermilion, upright({-1.1, 1.5}, {0.7, 1.5}, 1.3));
  stage.add_glass(Stage::blue, upright({-2, 0.9}, {2, -0.9}, 2.6));
  stage.add_glass(Stage::yellow, upright({-2, -0.9}, {2, 0.9}, 2.2));
  return std::move(stage).finish({0.12, 0.25, 1});
}

Scene generate_posters() {
  Stage stage;
  const auto hang = [&](Index color, double left, double right, double top, double bottom) {
    const Point2 along(0.8, -0.6);
    stage.add(color, upright(left * along, right * along, top, bottom));
  };
  hang(Stage::sky_blue, 0, 5, 3, 0);
  hang(Stage::vermilion, 0.4, 2.1, 2.6, 0.5);
  hang(Stage::blue, 2.7, 4.6, 2.7, 1.2);
  hang(Stage::yellow, 1.7, 3.5, 1.6, 0.3);
  return std::move(stage).finish({0.15, 0.15, 1});
}

Scene generate_yard() {
  Stage stage;
  stage.add(Stage::yellow, lying({-4, -3}, {4, 3}, 0));
  const auto build_wall = [&](double from, double to, double top, double bottom) {
    stage.add(Stage::orange, upright({-2.6, from}, {-2.6, to}, top, bottom));
  };
  build_wall(-2, -0.6, 2.4, 0);
  build_wall(-0.6, 1, 0.8, 0);
  build_wall(-0.6, 1, 2.4, 1.9);
  build_wall(1, 2.4, 2.4, 0);
  stage.add(Stage::vermilion, upright({1.5, -2.2}, {2.3, -0.4}, 1.3));
  stage.add(Stage::sky_blue, lying({0.6, 1}, {2, 2.4}, 0.9));
  stage.add(Stage::blue, upright({1.3, 1.4}, {1.3, 2}, 0.9));
  return std::move(stage).finish({0.3, 0.85, 1});
}

}  // namespace bspwalk
