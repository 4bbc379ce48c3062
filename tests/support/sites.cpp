#include "support/sites.h"

#include <cmath>
#include <glm/ext/matrix_transform.hpp>

#include "support/test_scenes.h"

namespace bspwalk::testing {

Faces operator+(Faces a, const Faces& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

Faces room_in(const Box& room) {
  constexpr double thickness = 0.2;
  Faces faces;
  for (int axis = 0; axis < 3; ++axis) {
    const double outward = axis == 1 ? thickness : 0;
    for (const double start : {room.low[axis] - outward, room.high[axis] + outward - thickness}) {
      Box slab = room;
      slab.low[axis] = start;
      slab.high[axis] = start + thickness;
      faces = std::move(faces) + sides_of(slab);
    }
  }
  return faces;
}

Faces cottage(Point corner) {
  return room_in({corner, corner + Vector(12, 2.7, 8)}) +
         sides_of({corner + Vector(6, 0, 0.2), corner + Vector(6.1, 2.7, 6.7)}) +
         sides_of({corner + Vector(1, 0, 1), corner + Vector(2.4, 0.75, 1.8)}) +
         sides_of({corner + Vector(9, 0, 1), corner + Vector(10, 0.5, 3)});
}

Faces ground(double side, int cells, double relief) {
  const auto at = [&](int column, int row) {
    const Point2 place = Point2(column, row) * side / static_cast<double>(cells) - side / 2;
    const Point2 wave = glm::sin(6.0 * place / side);
    return Point(place.x, -0.2 - relief * wave.x * wave.x * wave.y * wave.y, place.y);
  };
  Faces faces;
  for (int row = 0; row < cells; ++row) {
    for (int column = 0; column < cells; ++column) {
      faces.push_back(
          {at(column, row), at(column, row + 1), at(column + 1, row + 1), at(column + 1, row)});
    }
  }
  return faces;
}

glm::dmat4 standing_in(const World& world, double radians) {
  const glm::dmat3 frame(world.east(), world.up(), world.south());
  return glm::rotate(glm::dmat4(frame / world.metres_per_unit), radians, Vector(0, 1, 0));
}

}  // namespace bspwalk::testing
