#include "bsp2d/walls.h"

#include "scene/generated/stage.h"

namespace bspwalk {
namespace {

constexpr double wall_height = 2;
constexpr double eye_level = 1.4;

Point above(Point2 place, double height) {
  return {place.x, height, -place.y};
}

}  // namespace

Scene extrude(std::span<const Segment> segments) {
  Stage stage;
  std::string letters;
  for (const Segment& segment : segments) {
    letters += segment.name;
    stage.add(segment.color(), {above(segment.from, 0), above(segment.to, 0),
                                above(segment.to, wall_height), above(segment.from, wall_height)});
  }
  Scene walls = std::move(stage).finish({-0.35, 0.8, 1});
  walls.face_letters = std::move(letters);
  return walls;
}

Point2 to_plan(const Scene& walls, Point point) {
  const Point in_file = walls.to_file(point);
  return {in_file.x, -in_file.z};
}

Point at_eye_level(const Scene& walls, Point2 place) {
  return walls.to_local(above(place, eye_level));
}

}  // namespace bspwalk
