#pragma once

#include <glm/mat4x4.hpp>
#include <vector>

#include "base/random.h"
#include "camera/view.h"
#include "geometry/polygon.h"
#include "scene/scene_builder.h"

namespace bspwalk::testing {

inline Point random_point(Random& random, const Box& box) {
  return {random.between(box.low.x, box.high.x), random.between(box.low.y, box.high.y),
          random.between(box.low.z, box.high.z)};
}
Vector random_direction(Random& random);
/// A turn, a scale from 1/1000 to 1000, and a move of up to a thousand times the scale.
glm::dmat4 random_placement(Random& random);

/// Faces within about a unit of the origin, with all that real models do wrong: boxes on a coarse
/// grid that share planes, triangles and polygons that pierce each other, slivers and duplicates.
std::vector<Ring> messy_faces(std::uint64_t seed, int count);

/// They face outward.
std::vector<Ring> sides_of(const Box& box);

/// A square about (0, 0, z) that faces +Z.
Ring square_at(double z, double half = 1);

/// Each face gets a material of its own, of a colour that depends on its number.
Scene scene_of(const std::vector<Ring>& faces, const glm::dmat4& placement = glm::dmat4(1),
               Rounding rounding = {});

/// The scene's polygons in the file's coordinates, then moved by `placement`.
std::vector<Ring> faces_of(const Scene& scene, const glm::dmat4& placement = glm::dmat4(1));

Scene scene_of_one_material(const std::vector<Ring>& faces);

/// Each list of faces is an object, named by its number, and all have one material.
Scene scene_of_objects(const std::vector<std::vector<Ring>>& objects);

/// About `count` triangles of a unit sphere: a subdivided octahedron, which is convex.
std::vector<Ring> sphere_faces(int count);

std::vector<FaceCorner> face_through(const Ring& ring);

/// Adds a face with a material of its own.
void add_ring(SceneBuilder& builder, const Ring& ring, const Material& material);

/// From inside the scene's bounds looking anywhere, or from outside looking in.
View random_view(Random& random, const Scene& scene, bool inside);

}  // namespace bspwalk::testing
