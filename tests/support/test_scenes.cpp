#include "support/test_scenes.h"

#include <algorithm>
#include <glm/ext/matrix_transform.hpp>
#include <numbers>

namespace bspwalk::testing {
namespace {

const Box unit_box{Point(-1), Point(1)};

void add_box(std::vector<Ring>& faces, Random& random) {
  const Point low = glm::floor(4.0 * random_point(random, unit_box)) / 4.0;
  const Box box{low, low + glm::ceil(random_point(random, {Point(0.01), Point(3)})) / 4.0};
  for (const Ring& side : sides_of(box)) faces.push_back(side);
}

Ring regular_polygon(Random& random, Index corners, double width) {
  const Point centre = random_point(random, unit_box);
  const Vector u = random_direction(random);
  const Vector v = glm::normalize(glm::cross(u, random_direction(random)));
  const double radius = random.between(0.1, 0.8);
  Ring ring;
  for (Index i = 0; i < corners; ++i) {
    const double angle = 2 * std::numbers::pi * i / corners;
    ring.push_back(centre + radius * (std::cos(angle) * u + width * std::sin(angle) * v));
  }
  return ring;
}

}  // namespace

Vector random_direction(Random& random) {
  return glm::normalize(random_point(random, unit_box));
}

glm::dmat4 random_placement(Random& random) {
  const double scale = std::pow(10.0, random.between(-3, 3));
  const Vector move = 1000 * scale * random_point(random, unit_box);
  const Vector axis = random_direction(random);
  return glm::scale(glm::rotate(glm::translate(glm::dmat4(1), move), random.between(0, 6), axis),
                    Vector(scale));
}

std::vector<Ring> messy_faces(std::uint64_t seed, int count) {
  Random random(seed);
  std::vector<Ring> faces;
  while (std::ssize(faces) < count) {
    const Index kind = random.below(12);
    if (kind < 2) {
      add_box(faces, random);
    } else if (kind == 2 && !faces.empty()) {
      faces.push_back(faces[random.below(count_of(faces))]);
      if (random.below(2)) std::ranges::reverse(faces.back());
    } else {
      faces.push_back(regular_polygon(random, kind < 8 ? 3 : kind - 4, kind == 3 ? 1e-6 : 1));
    }
  }
  return faces;
}

std::vector<Ring> sides_of(const Box& box) {
  std::vector<Ring> sides;
  for (const auto& side : {std::array{0, 4, 6, 2},
                           {1, 3, 7, 5},
                           {0, 1, 5, 4},
                           {2, 6, 7, 3},
                           {0, 2, 3, 1},
                           {4, 5, 7, 6}}) {
    sides.push_back(
        {box.corner(side[0]), box.corner(side[1]), box.corner(side[2]), box.corner(side[3])});
  }
  return sides;
}

Ring square_at(double z, double half) {
  return {{-half, -half, z}, {half, -half, z}, {half, half, z}, {-half, half, z}};
}

Scene scene_of_objects(const std::vector<std::vector<Ring>>& objects) {
  SceneBuilder builder;
  builder.up_axis = Axis::plus_y;
  builder.metres_per_unit = 1;
  const Index material = builder.add_material({});
  for (std::size_t i = 0; i < objects.size(); ++i) {
    const Index part = builder.add_part(std::to_string(i), material);
    for (const Ring& ring : objects[i]) builder.add_face(part, face_through(ring));
  }
  return std::move(builder).finish();
}

std::vector<Ring> sphere_faces(int count) {
  const int n = static_cast<int>(std::ceil(std::sqrt(count / 8.0)));
  std::vector<Ring> faces;
  for (int octant = 0; octant < 8; ++octant) {
    const Vector signs = unit_box.corner(octant);
    const auto point = [&](int i, int j) { return signs * glm::normalize(Point(i, j, n - i - j)); };
    const auto add = [&](Ring face) {
      if (signs.x * signs.y * signs.z < 0) std::ranges::reverse(face);
      faces.push_back(face);
    };
    for (int i = 0; i < n; ++i) {
      for (int j = 0; i + j < n; ++j) {
        add({point(i, j), point(i + 1, j), point(i, j + 1)});
        if (i + j + 1 < n) add({point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)});
      }
    }
  }
  return faces;
}

std::vector<FaceCorner> face_through(const Ring& ring) {
  std::vector<FaceCorner> corners;
  for (const Point point : ring) corners.push_back({point});
  return corners;
}

void add_ring(SceneBuilder& builder, const Ring& ring, const Material& material) {
  builder.add_face(builder.add_part("", builder.add_material(material)), face_through(ring));
}

std::vector<Ring> faces_of(const Scene& scene, const glm::dmat4& placement) {
  std::vector<Ring> faces(scene.mesh.polygons.size());
  for (Index polygon = 0; polygon < count_of(faces); ++polygon) {
    for (const Corner& corner : scene.mesh.corners_of(polygon)) {
      faces[polygon].emplace_back(placement *
                                  glm::dvec4(scene.to_file(scene.mesh.position(corner)), 1));
    }
  }
  return faces;
}

Scene scene_of_one_material(const std::vector<Ring>& faces) {
  SceneBuilder builder;
  const Index part = builder.add_part("", builder.add_material({}));
  for (const Ring& ring : faces) builder.add_face(part, face_through(ring));
  return std::move(builder).finish();
}

Scene scene_of(const std::vector<Ring>& faces, const glm::dmat4& placement, Rounding rounding) {
  SceneBuilder builder;
  builder.rounding = rounding;
  builder.up_axis = Axis::plus_y;
  Random random(1);
  for (Ring ring : faces) {
    for (Point& point : ring) {
      point = placement * glm::dvec4(point, 1);
      if (rounding.relative > 0) point = glm::vec3(point);
    }
    add_ring(builder, ring, {.color = {random_point(random, {Point(0), Point(1)}), 1}});
  }
  return std::move(builder).finish();
}

View random_view(Random& random, const Scene& scene, bool inside) {
  const Box& bounds = scene.bounds;
  const Point point = random_point(random, bounds);
  const Vector step = bounds.diagonal() * random_direction(random);
  if (inside) return {point, point + step};
  return {bounds.centre() + 0.7 * step, glm::mix(bounds.centre(), point, 0.3)};
}

}  // namespace bspwalk::testing
