#pragma once

#include <array>
#include <deque>
#include <functional>
#include <glm/mat3x2.hpp>
#include <glm/mat4x4.hpp>
#include <optional>
#include <string>
#include <vector>

#include "import/material_rules.h"
#include "import/search_log.h"

namespace bspwalk {

/// The deepest that a model's nodes may nest, and what is said of one that goes deeper.
inline constexpr int max_node_depth = 1000;
inline std::string too_deep() {
  return "its nodes nest deeper than the limit of " + std::to_string(max_node_depth);
}

/// The most nodes that a model may have, counting every copy.
inline constexpr Index max_node_copies = 20'000'000;

/// The bytes of a file that a model names, or nothing if there is none.
using ReadNamedFile = std::function<std::optional<std::string>(const std::string& reference)>;

/// A material but for its images.
struct Finish {
  Material material;
  std::optional<ClassicMaterial> classic;  ///< If set, it gives the colour and the alpha mode.
  TextureRequest images;
  glm::mat3x2 uv_transform{1};  ///< From a shape's (u, v, 1) to the scene's uv.
};

/// Faces in their own coordinates. Each use of the shape fills its slots with finishes.
struct Shape {
  struct Face {
    Index size = 0;
    Index slot = 0;
  };
  std::vector<FaceCorner> vertices;
  std::vector<Index> corners;  ///< Indices of vertices, face after face.
  std::vector<Face> faces;

  /// These pass over points and lines. The first throws Error if an index is out of range.
  void add_face(std::span<const Index> indices, Index slot = 0);
  void add_face(std::span<const FaceCorner> ring, Index slot = 0);
};

/// Shapes that a graph of nodes places and paints, as most exchange formats hold a model. It is
/// plain data, so that the process that reads a file can hand it back.
struct PlacedModel {
  struct EmbeddedImage {
    std::string name;
    glm::ivec2 size{0};  ///< Zero if `bytes` is an image file; otherwise they are BGRA pixels.
    std::string bytes;
  };
  struct Use {
    Index shape = 0;
    std::vector<Index> finishes;  ///< By slot.
  };
  /// A node with several parents is drawn under each.
  struct Node {
    std::string name;         ///< Of the object; if empty, it is its parent's.
    glm::dmat4 transform{1};  ///< To its parent's coordinates.
    std::vector<Use> uses;
    std::vector<Index> children;
    std::optional<double> view_angle;  ///< Of a camera that looks down -Z: vertical, in degrees.
  };

  std::deque<Node> nodes{1};  ///< The first is the root.
  std::deque<Shape> shapes;
  std::deque<Finish> finishes;
  std::vector<EmbeddedImage> images;
  std::optional<Axis> up_axis;
  std::optional<double> metres_per_unit;
  Rounding rounding = Rounding::floats();  ///< Of the shapes' own coordinates.
  std::vector<std::string> warnings;
  std::vector<std::string> left_out;  ///< Kinds of thing that the file has and that are not drawn.
  std::vector<FileSearch> searches;   ///< That were made in another process.

  Index add(Node node);
  Index add(Shape shape);
  Index add(Finish finish);
  /// Adds `node` as the last child of `parent`.
  Index add_child(Index parent, Node node);
  /// Notes `kind`, a plural such as "lights", once.
  void leave_out(std::string_view kind);
  /// Takes in a model that was read from `folder`, relative to this one's. Returns its root.
  Index graft(PlacedModel other, const std::string& folder);
};

/// Kinds of thing that several formats have.
namespace kinds {
inline constexpr const char* lines = "points and lines";
inline constexpr const char* lights = "lights";
inline constexpr const char* bumps = "normal and bump maps";
inline constexpr const char* occlusion = "occlusion maps";
inline constexpr const char* glow = "emissive textures";
inline constexpr const char* layers = "further layers of texture";
inline constexpr const char* poses = "the poses of skins and morphs";
inline constexpr const char* curved = "spline surfaces";
inline constexpr const char* hidden = "what the file hides";
}  // namespace kinds

/// The places in a fan's or a strip's list of corners of those of one triangle.
inline std::array<std::size_t, 3> triangle_in_run(bool is_fan, std::size_t triangle) {
  if (is_fan) return {0, triangle + 1, triangle + 2};
  return {triangle, triangle + 1 + triangle % 2, triangle + 2 - triangle % 2};
}

/// The place of a camera at `eye` that looks toward `target`.
glm::dmat4 looking(Point eye, Point target);

/// The vertical angle of a view that is `horizontal` degrees wide and `aspect` times as wide as
/// high.
double vertical_degrees(double horizontal, double aspect);

}  // namespace bspwalk
