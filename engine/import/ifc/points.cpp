#include "import/ifc/points.h"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include "import/ifc/faults.h"

namespace bspwalk::ifc {

Point to_point(const Value& coordinates) {
  std::array<double, 3> xyz{};
  const std::size_t count = coordinates.numbers(xyz);
  if (count != 2 && count != 3) coordinates.fail(fmt::format("a point has {} coordinates", count));
  return {xyz[0], xyz[1], xyz[2]};
}

Point point_of(const Value& point) {
  const Value place = point.type() == "IFCVERTEXPOINT" ? point[0] : point;
  if (place.type() != "IFCCARTESIANPOINT") throw Unsupported(place.type());
  return to_point(place.attributes().within_brackets());
}

Vector direction_or(const Value& direction, Vector fallback) {
  const Vector given = direction.is_reference() ? to_point(direction[0]) : Vector(0);
  return std::isnormal(glm::dot(given, given)) ? glm::normalize(given) : fallback;
}

std::vector<Point> listed_points(const Value& list) {
  std::vector<Point> points;
  for (const Value& coordinates : list[0].items()) points.push_back(to_point(coordinates));
  return points;
}

std::vector<Point> chosen_points(const std::vector<Point>& points, const Value& indices) {
  const std::vector<Value> places = indices.items();
  std::vector<Point> chosen;
  chosen.reserve(places.size());
  for (const Value& index : places) chosen.push_back(points[index.index(points.size())]);
  return chosen;
}

glm::dmat4 frame_at(Point origin, Vector unit_z, Vector toward_x) {
  Vector y(0);
  for (const Vector x : {toward_x, Vector(1, 0, 0), Vector(0, 1, 0)}) {
    if (glm::length(y) < 1e-9) y = glm::cross(unit_z, x);
  }
  y = glm::normalize(y);
  return {glm::dvec4(glm::cross(y, unit_z), 0), glm::dvec4(y, 0), glm::dvec4(unit_z, 0),
          glm::dvec4(origin, 1)};
}

glm::dmat4 frame_of(const Value& axes) {
  if (!axes) return glm::dmat4(1);
  const bool is_flat = axes.type() == "IFCAXIS2PLACEMENT2D";
  return frame_at(point_of(axes[0]), direction_or(is_flat ? Value() : axes[1], {0, 0, 1}),
                  direction_or(axes[is_flat ? 1 : 2], Vector(0)));
}

// Its attributes are Axis1, Axis2, LocalOrigin, Scale, Axis3, Scale2 and Scale3; in 2D, less Axis3.
glm::dmat4 transform_of(const Value& transformation) {
  const bool is_flat = transformation.type().starts_with("IFCCARTESIANTRANSFORMATIONOPERATOR2D");
  const Vector given_y = direction_or(transformation[1], Vector(0));
  const Vector usual_x = is_flat ? Vector(given_y.y, -given_y.x, 0) : Vector(0);
  glm::dmat4 frame =
      frame_at(point_of(transformation[2]), direction_or(transformation[4], {0, 0, 1}),
               direction_or(transformation[0], usual_x));
  if (glm::dot(Vector(frame[1]), given_y) < 0) frame[1] = -frame[1];
  const double scale = transformation[3].number_or(1);
  frame[0] *= scale;
  frame[1] *= transformation[is_flat ? 4 : 5].number_or(scale);
  frame[2] *= transformation[6].number_or(scale);
  return frame;
}

}  // namespace bspwalk::ifc
