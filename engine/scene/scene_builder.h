#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "base/progress.h"
#include "scene/coordinates.h"
#include "scene/scene.h"

namespace bspwalk {

/// A face's corner as a file or a generator gives it.
struct FaceCorner {
  Point position{0};    ///< In the file's coordinates, after node transforms.
  glm::vec3 normal{0};  ///< Of any length; zero to have one made.
  glm::vec2 uv{0};
  VertexColor color{65535};
};

/// The most triangles that a scene may have.
inline constexpr Index max_scene_triangles = 50'000'000;

/// Collects faces of any shape, and makes a Scene of them: welded, about a local origin, with
/// concave and warped faces divided, those with no area dropped, and missing normals made.
class SceneBuilder {
 public:
  SceneBuilder();
  SceneBuilder(SceneBuilder&&) noexcept;
  SceneBuilder& operator=(SceneBuilder&&) noexcept;
  ~SceneBuilder();

  Index add_texture(Texture texture);
  Index add_material(Material material);
  Index add_group(Group group);
  Index add_part(std::string object, Index material, Index group = no_index);
  /// Throws Error if a coordinate is not finite or is out of range, or the scene is too large.
  void add_face(Index part, std::span<const FaceCorner> corners);
  /// The same, but a face with a corner that is not finite is left out, and counted in a warning:
  /// surveys mark their gaps so.
  void add_face_or_gap(Index part, std::span<const FaceCorner> corners);
  /// `camera` is in the file's coordinates.
  void add_camera(SceneCamera camera);
  void warn(std::string warning);

  Rounding rounding;
  std::optional<Axis> up_axis;            ///< Unset if the file does not say.
  std::optional<double> metres_per_unit;  ///< Unset if the file does not say.
  /// Made normals are smooth across edges that bend by less than this many degrees.
  double crease_degrees = 35;

  /// Throws Error if no face has an area.
  Scene finish(Progress& progress) &&;
  Scene finish() &&;
  /// For `assemble`: the polygons alone, if there are any, in the coordinates as given.
  Scene finish_for_assembly(const Progress& whole) &&;

 private:
  struct Faces;
  void make_polygons(bool about_centre, Progress& progress);
  void prepare_to_draw();

  std::unique_ptr<Faces> faces_;
  Scene scene_;
};

}  // namespace bspwalk
