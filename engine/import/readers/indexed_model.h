#pragma once

#include <deque>
#include <filesystem>

#include "import/material_rules.h"
#include "import/readers/rounding_clues.h"
#include "import/readers/text_reader.h"

namespace bspwalk {

inline constexpr Index max_file_vertices = 3 * max_scene_triangles;
inline constexpr Index max_face_corners = 1'000'000;

/// The model's own path, from which the files that it names are found. Without it none is opened.
using ModelPath = std::optional<std::filesystem::path>;

/// In sRGB, from 0 to 1 or from 0 to 255: which, only the whole file can tell.
using FileColor = glm::vec4;
inline constexpr FileColor no_color{-1};

struct FileMaterial {
  std::string name;
  ClassicMaterial classic;
  TextureRequest images;  ///< Loaded if a face uses them.
  glm::vec2 uv_scale{1};
  glm::vec2 uv_offset{0};
  Wrap wrap = Wrap::repeat;
  bool unlit = false;
};

/// A file's lists as it gives them. Faces may come before the vertices and materials that they use,
/// so indices are checked at the end. The lists are deques because those grow without copying.
struct IndexedModel {
  struct Corner {
    Index position = 0;
    Index uv = no_index;
    Index normal = no_index;
  };
  /// What shades a face that has no normals. Numbers in between are smoothing groups.
  static constexpr Index flat = 0;
  static constexpr Index by_crease_angle = no_index;
  struct Face {
    Index group = 0;
    Index line = 0;  ///< 0 in binary data.
    Index color = no_index;
    Index smoothing = by_crease_angle;
    Index corner_count = 0;
  };
  struct Group {
    std::string object;
    Index material = 0;
  };

  std::deque<Point> positions;
  std::deque<glm::vec3> normals;
  std::deque<glm::vec2> uvs;            ///< v runs up the image.
  std::deque<FileColor> vertex_colors;  ///< By position; may stop short.
  std::deque<FileColor> face_colors;
  std::deque<Corner> corners;
  std::deque<Face> faces;
  std::vector<Group> groups{1};
  std::vector<FileMaterial> materials{1};
  RoundingClues clues;
  Index first_number = 0;  ///< What the file calls its first vertex.

  /// These throw Error for what is no number at all, or is over a limit.
  double read_coordinate(TextReader& text);
  double binary_coordinate(double value);
  void add_position(Point position, FileColor color = no_color);
  void add_corner(Corner corner);
  /// Makes a face of the corners added since the last.
  void close_face(Face face, FileColor color = no_color);
  /// The index of what the file calls `number`, which need not exist yet.
  Index index_of(std::int64_t number) const;

 private:
  Index open_corners_ = 0;
  std::size_t triangles_ = 0;
};

/// Throws Error unless a header's `count` of `things` is from 0 to `limit`.
Index checked_count(std::int64_t count, std::string_view things, Index limit);

/// For attributes, where a value beyond a float's range is no reason to refuse a model.
float to_float(double value);

/// Adds the warnings that the way `text` was written calls for.
void warn_about(const TextReader& text, SceneBuilder& builder);

}  // namespace bspwalk
