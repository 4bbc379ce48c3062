#include <algorithm>
#include <cmath>
#include <numbers>

#include "import/x3d/geometry.h"

namespace bspwalk::x3d {
namespace {

constexpr int sides = 32;

/// About +Y, anticlockwise from the back, where an image's seam goes.
Vector spoke(int side) {
  const double angle = 2 * std::numbers::pi * (side % sides) / sides;
  return {-std::sin(angle), 0, -std::cos(angle)};
}

/// A point of an outline that is turned about +Y.
struct Rim {
  double radius;
  double height;
  Point2 normal;  ///< Outward and upward.
  double v;
};

void add_band(Shape& shape, const Rim& low, const Rim& high) {
  const auto corner = [](const Rim& rim, int side) {
    return FaceCorner{rim.radius * spoke(side) + Vector(0, rim.height, 0),
                      rim.normal.x * spoke(side) + Vector(0, rim.normal.y, 0),
                      Point2(static_cast<double>(side) / sides, rim.v)};
  };
  for (int side = 0; side < sides; ++side) {
    shape.add_face(std::array{corner(low, side), corner(low, side + 1), corner(high, side + 1),
                              corner(high, side)});
  }
}

/// `facing` is 1 for up and -1 for down.
void add_lid(Shape& shape, double radius, double height, int facing) {
  std::vector<FaceCorner> ring;
  for (int side = 0; side < sides; ++side) {
    const Vector out = spoke(facing > 0 ? side : sides - side);
    ring.push_back({radius * out + Vector(0, height, 0), Vector(0, facing, 0),
                    Point2(out.x, -facing * out.z) / 2.0 + 0.5});
  }
  shape.add_face(ring);
}

void add_rectangle(Shape& shape, Point centre, Vector right, Vector up) {
  std::vector<FaceCorner> ring;
  for (const Point2 uv : {Point2(0, 0), Point2(1, 0), Point2(1, 1), Point2(0, 1)}) {
    ring.push_back({centre + (2 * uv.x - 1) * right + (2 * uv.y - 1) * up,
                    glm::normalize(glm::cross(right, up)), uv});
  }
  shape.add_face(ring);
}

void add_box(Shape& shape, Vector half) {
  const glm::dmat3 axes(half.x, 0, 0, 0, half.y, 0, 0, 0, half.z);
  for (const double sign : {1, -1}) {
    add_rectangle(shape, sign * axes[2], sign * axes[0], axes[1]);
    add_rectangle(shape, sign * axes[0], -sign * axes[2], axes[1]);
    add_rectangle(shape, sign * axes[1], axes[0], -sign * axes[2]);
  }
}

void add_sphere(Shape& shape, double radius) {
  constexpr int bands = sides / 2;
  const auto rim = [&](int band) {
    const double v = static_cast<double>(band) / bands;
    const Point2 out(band % bands == 0 ? 0 : std::sin(std::numbers::pi * v),
                     -std::cos(std::numbers::pi * v));
    return Rim{radius * out.x, radius * out.y, out, v};
  };
  for (int band = 0; band < bands; ++band) add_band(shape, rim(band), rim(band + 1));
}

void add_frustum(Shape& shape, Xml node, double bottom, double top) {
  const double half = number(node, "height", 2) / 2;
  const Point2 normal(2 * half, bottom - top);
  if (flag(node, "side", true)) add_band(shape, {bottom, -half, normal, 0}, {top, half, normal, 1});
  if (flag(node, "bottom", true)) add_lid(shape, bottom, -half, -1);
  if (top > 0 && flag(node, "top", true)) add_lid(shape, top, half, 1);
}

void add_disk(Shape& shape, double inner, double outer) {
  add_band(shape, {outer, 0, {0, 1}, 0}, {inner, 0, {0, 1}, 0});
  for (FaceCorner& corner : shape.vertices) {
    const Point2 flat(corner.position.x, -corner.position.z);
    corner = {{flat, 0}, {0, 0, 1}, flat / (2 * outer) + 0.5};
  }
}

}  // namespace

std::optional<Shape> primitive(Xml node) {
  const std::string_view kind = name_of(node);
  Shape shape;
  if (kind == "Box") {
    add_box(shape, vector<3>(node, "size", Vector(2)) / 2.0);
  } else if (kind == "Sphere") {
    add_sphere(shape, number(node, "radius", 1));
  } else if (kind == "Cylinder") {
    add_frustum(shape, node, number(node, "radius", 1), number(node, "radius", 1));
  } else if (kind == "Cone") {
    add_frustum(shape, node, number(node, "bottomRadius", 1), 0);
  } else if (kind == "Rectangle2D") {
    const Point2 half = vector<2>(node, "size", Point2(2)) / 2.0;
    add_rectangle(shape, Point(0), {half.x, 0, 0}, {0, half.y, 0});
  } else if (kind == "Disk2D") {
    add_disk(shape, number(node, "innerRadius", 0), number(node, "outerRadius", 1));
  } else if (kind == "TriangleSet2D") {
    const std::vector<double> values = numbers(node, "vertices");
    const auto corner = [&](std::size_t i) { return FaceCorner{{values[i], values[i + 1], 0}}; };
    for (std::size_t i = 0; i + 6 <= values.size(); i += 6) {
      shape.add_face(std::array{corner(i), corner(i + 2), corner(i + 4)});
    }
  } else {
    return std::nullopt;
  }
  return shape;
}

}  // namespace bspwalk::x3d
