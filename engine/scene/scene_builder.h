#pragma once

#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <string>

#include "base/progress.h"
#include "scene/scene.h"

namespace bspwalk {

/// A face's corner as a file or a generator gives it.
struct FaceCorner {
  Point position{0};    ///< In the file's coordinates, after node transforms.
  glm::vec3 normal{0};  ///< Of any length; zero to have one made.
  glm::vec2 uv{0};
  VertexColor color{65535};
};

/// The steps to which the source rounded its coordinates. The default is exact doubles.
struct Rounding {
  double relative = 0;  ///< As a share of the coordinate: 1e-6 for seven significant digits.
  double absolute = 0;  ///< 1e-4 for four decimals.

  static Rounding floats() { return {.relative = 0x1p-23}; }
};

/// The most triangles that a scene may have.
inline constexpr Index max_scene_triangles = 50'000'000;

/// Bounds and the GPU work in floats, which must hold a coordinate's square.
inline constexpr double max_coordinate = 1e18;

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
  Index add_part(std::string object, Index material, Index element = no_index);
  /// Throws Error if a coordinate is not finite or is out of range, or the scene is too large.
  void add_face(Index part, std::span<const FaceCorner> corners);
  void add_face(Index part, std::initializer_list<Point> positions);
  /// `camera` is in the file's coordinates.
  void add_camera(SceneCamera camera);
  void warn(std::string warning);
  /// Takes in another file's model: in this one's unit and up axis if both state theirs, and in
  /// its place if both are on a map. `title` marks its warnings, and its objects if their names
  /// are taken.
  void append(SceneBuilder other, const std::string& title);

  Building building;
  Rounding rounding;
  std::optional<Axis> up_axis;            ///< Unset if the file does not say.
  std::optional<double> metres_per_unit;  ///< Unset if the file does not say.
  /// Made normals are smooth across edges that bend by less than this many degrees.
  double crease_degrees = 35;

  /// Throws Error if no face has an area.
  Scene finish(Progress& progress) &&;
  Scene finish() &&;

 private:
  struct Faces;
  glm::dmat4 transform_from(const SceneBuilder& other) const;

  std::unique_ptr<Faces> faces_;
  Scene scene_;
};

}  // namespace bspwalk
