#include "import/readers/indexed_model.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

namespace bspwalk {
namespace {

[[noreturn]] void over_limit(const char* subject, Index limit, const char* things) {
  throw Error(fmt::format("{} has more than the limit of {} {}", subject, limit, things));
}

}  // namespace

double IndexedModel::read_coordinate(TextReader& text) {
  const std::string_view word = text.word();
  const double value = text.to_number(word);
  if (std::isfinite(value)) clues.add_text(word, value);
  return value;
}

double IndexedModel::binary_coordinate(double value) {
  if (std::isfinite(value)) clues.add_binary(value);
  return value;
}

void IndexedModel::add_position(Point position, FileColor color) {
  if (positions.size() == max_file_vertices) over_limit("it", max_file_vertices, "vertices");
  if (color != no_color) {
    vertex_colors.resize(positions.size(), no_color);
    vertex_colors.push_back(color);
  }
  positions.push_back(position);
}

void IndexedModel::add_corner(Corner corner) {
  if (++open_corners_ > max_face_corners) over_limit("a face", max_face_corners, "corners");
  corners.push_back(corner);
}

void IndexedModel::close_face(Face face, FileColor color) {
  face.corner_count = std::exchange(open_corners_, 0);
  triangles_ += std::max<Index>(face.corner_count, 3) - 2;
  if (triangles_ > max_scene_triangles) over_limit("it", max_scene_triangles, "triangles");
  if (color != no_color) {
    face.color = count_of(face_colors);
    face_colors.push_back(color);
  }
  faces.push_back(face);
}

Index IndexedModel::index_of(std::int64_t number) const {
  if (number < first_number || number > max_file_vertices) {
    throw Error(
        fmt::format("the index {} is out of range: they start at {}", number, first_number));
  }
  return static_cast<Index>(number - first_number);
}

Index checked_count(std::int64_t count, std::string_view things, Index limit) {
  if (count >= 0 && count <= limit) return static_cast<Index>(count);
  throw Error(
      fmt::format("it claims {} {}, {}", count, things,
                  count < 0 ? "which cannot be" : fmt::format("over the limit of {}", limit)));
}

float to_float(double value) {
  return std::abs(value) < 1e38 ? static_cast<float>(value) : 0;
}

void warn_about(const TextReader& text, SceneBuilder& builder) {
  if (text.saw_decimal_comma()) builder.warn("commas in numbers were read as decimal commas");
}

}  // namespace bspwalk
