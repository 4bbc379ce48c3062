#include "bsp2d/examples.h"

#include <array>
#include <string>

#include "base/error.h"

namespace bspwalk {
namespace {

void add(Sketch& sketch, Point2 from, Point2 to) {
  sketch.segments.push_back({static_cast<char>('a' + sketch.segments.size()), from, to});
}

/// Clockwise corners make walls that face inwards.
void add_chain(Sketch& sketch, const std::vector<Point2>& corners) {
  for (std::size_t i = 1; i < corners.size(); ++i) add(sketch, corners[i - 1], corners[i]);
}

/// After his figure 9.
Sketch fuchs() {
  return {{{'a', {3.5, 5}, {6, 5.5}}, {'b', {7, 8}, {8.5, 3}}, {'c', {3.5, 7}, {5.5, 9.5}}},
          {{3, 1}, 27}};
}

Sketch convex_room() {
  Sketch sketch{.eye = {{6, 3.5}, 0}};
  add_chain(sketch, {{4, 2.5}, {2, 6}, {4, 9.5}, {8, 9.5}, {10, 6}, {8, 2.5}, {4, 2.5}});
  return sketch;
}

Sketch two_rooms() {
  Sketch sketch{.eye = {{3, 3}, 50}};
  add_chain(sketch, {{6.5, 7}, {6.5, 5}});
  add_chain(sketch, {{1.5, 2}, {1.5, 7}, {4, 7}, {4, 10.5}, {10.5, 10.5}, {10.5, 2}, {1.5, 2}});
  add_chain(sketch, {{6.5, 3.5}, {6.5, 2}});
  return sketch;
}

Sketch pinwheel() {
  return {{{'a', {2, 4}, {7, 4}}, {'b', {9, 2.5}, {6.5, 7}}, {'c', {6.5, 9.5}, {4, 5}}},
          {{10.5, 8.5}, -122}};
}

Sketch fence() {
  Sketch sketch{.eye = {{1, 1}, 48}};
  for (const double y : {4.0, 6.0, 8.0}) add(sketch, {1.5, y}, {3.5, y});
  for (const double x : {5.5, 7.5, 9.5}) add(sketch, {x, 9.5}, {x, 2.5});
  return sketch;
}

/// The sides of a pentagon, whose lines make a star that fits the region.
Sketch star() {
  Sketch sketch{.eye = {{5.5, 2}, 8}};
  for (int side = 0; side < 5; ++side) {
    const Point2 outward = Standpoint{.bearing = 36.0 + 72 * side}.forward();
    const Point2 middle = Point2(6, 5.8) + 1.2 * outward;
    const Point2 half = 0.65 * Point2(-outward.y, outward.x);
    add(sketch, middle - half, middle + half);
  }
  return sketch;
}

constexpr auto examples = std::to_array<SketchExample>({
    {"fuchs", "Fuchs's three segments", "Five areas in the order a, b, c, and four in c, b, a.",
     fuchs},
    {"convex", "A convex room", "No order cuts a wall, and every tree is a chain.", convex_room},
    {"rooms", "Two rooms", "The inner wall cuts the outer ones unless they come first.", two_rooms},
    {"pinwheel", "A pinwheel", "Whichever segment comes first cuts another.", pinwheel},
    {"fence", "The quadratic case", "Each short segment cuts every long one. Reverse the order.",
     fence},
    {"star", "Five lines", "Every two lines cross, so the maximum tessellation meets Table 2.",
     star},
});

}  // namespace

std::span<const SketchExample> sketch_examples() {
  return examples;
}

const SketchExample& sketch_example(std::string_view name) {
  for (const SketchExample& example : examples) {
    if (example.name == name) return example;
  }
  throw UsageError("there is no example plan named " + std::string(name));
}

}  // namespace bspwalk
