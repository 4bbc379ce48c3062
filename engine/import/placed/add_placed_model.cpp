#include "import/placed/add_placed_model.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <utility>

#include "import/placed/census.h"
#include "import/placed/palette.h"

namespace bspwalk {
namespace {

/// The inverse transpose but for its size. Unlike that, it exists for a flattening transform.
glm::dmat3 normal_transform(const glm::dmat3& m) {
  const glm::dmat3 cofactors(glm::cross(m[1], m[2]), glm::cross(m[2], m[0]),
                             glm::cross(m[0], m[1]));
  return glm::determinant(m) < 0 ? -cofactors : cofactors;
}

/// Modellers add a blank layer of colours, white or black throughout. Programs that ignore alpha
/// may write 0 for it.
Coloring coloring_of(const Shape& shape) {
  const auto any = [&](auto test) {
    return std::ranges::any_of(shape.vertices, test, &FaceCorner::color);
  };
  if (any([](VertexColor c) { return c.a > 0; }) &&
      any([](VertexColor c) { return c.a < 65535; })) {
    return Coloring::clear;
  }
  const bool blank = !any([](VertexColor c) { return (c.r & c.g & c.b) != 65535; }) ||
                     !any([](VertexColor c) { return (c.r | c.g | c.b) != 0; });
  return blank ? Coloring::none : Coloring::opaque;
}

class Placer {
 public:
  Placer(const PlacedModel& model, const ModelPath& path, SceneBuilder& builder, Progress& progress)
      : model_(model),
        builder_(builder),
        progress_(progress),
        total_(count_triangles(model)),
        palette_(model, path, builder) {
    for (const Shape& shape : model.shapes) colorings_.push_back(coloring_of(shape));
  }

  void place(Index index, const glm::dmat4& parent, const std::string& parent_name) {
    progress_.throw_if_cancelled();
    const PlacedModel::Node& node = model_.nodes[index];
    const glm::dmat4 transform = parent * node.transform;
    const std::string& name = node.name.empty() ? parent_name : node.name;
    const bool is_within = !parent_name.empty() && name != parent_name;
    if (is_within) groups_.push_back(parent_name);
    for (const PlacedModel::Use& use : node.uses) add_faces(use, transform, name);
    if (node.view_angle) note_camera(name, transform, *node.view_angle);
    for (const Index child : node.children) place(child, transform, name);
    if (is_within) groups_.pop_back();
  }

  bool placed_nothing() const { return done_ == 0; }

  /// Files give a direction only, so each focal point is put as deep as the middle of the model.
  void add_cameras() {
    for (SceneCamera& camera : cameras_) {
      const Vector forward = camera.focal_point;
      const double depth = glm::dot(bounds_.centre() - camera.position, forward);
      camera.focal_point = camera.position + std::max(depth, bounds_.diagonal() / 10) * forward;
      if (glm::length(camera.focal_point) < max_coordinate) builder_.add_camera(std::move(camera));
    }
  }

  /// Nodes place vertices in doubles, so a building keeps its detail on a map. Nothing is taken as
  /// finer than floats over the model's own size: its turns were rounded too.
  Rounding rounding() const {
    const double own = model_.rounding.relative;
    const double least = Rounding::floats().relative;
    const double step = model_.rounding.absolute * scale_;
    const double error = std::max(own * reach_, std::max(own, least) * bounds_.diagonal());
    if (least * glm::length(bounds_.centre()) > 16 * error)
      return {.absolute = std::max(step, error)};
    return {.relative = std::max(own, least), .absolute = step};
  }

 private:
  void note_camera(const std::string& name, const glm::dmat4& transform, double degrees) {
    constexpr std::size_t most_cameras = 10'000;
    if (cameras_.size() == most_cameras) return;
    cameras_.push_back({name, transform[3], -glm::normalize(Vector(transform[2])),
                        degrees >= 1 && degrees <= 170 ? degrees : SceneCamera().view_angle});
  }

  void add_faces(const PlacedModel::Use& use, const glm::dmat4& transform,
                 const std::string& object) {
    const Shape& shape = model_.shapes[use.shape];
    const glm::dmat3 linear(transform);
    const glm::dmat3 to_normal = normal_transform(linear);
    const bool mirrored = glm::determinant(linear) < 0;
    const Coloring coloring = colorings_[use.shape];
    scale_ = std::max(scale_, std::cbrt(std::abs(glm::determinant(linear))));
    Index part = no_index;
    Index part_slot = no_index;
    auto next = shape.corners.begin();
    for (const auto [size, slot] : shape.faces) {
      progress_.report((done_ += size - 2) / total_);
      const Finish& finish = model_.finishes[use.finishes[slot]];
      if (std::exchange(part_slot, slot) != slot) {
        part = palette_.part_of(object, palette_.group_of(groups_), use.finishes[slot], coloring);
      }
      corners_.resize(size);
      for (FaceCorner& corner : corners_) {
        corner = shape.vertices[*next++];
        const Vector offset = linear * corner.position;
        corner.position = offset + Point(transform[3]);
        // The builder takes a normal that is not finite as missing.
        corner.normal = glm::normalize(to_normal * Vector(corner.normal));
        corner.uv = finish.uv_transform * glm::vec3(corner.uv, 1);
        if (finish.classic && coloring == Coloring::none) corner.color = VertexColor(65535);
        if (finish.classic && coloring == Coloring::opaque) corner.color.a = 65535;
        if (!is_finite(corner.position)) continue;
        bounds_.add(corner.position);
        reach_ = std::max(reach_, glm::length(offset));
      }
      if (mirrored) std::reverse(corners_.begin() + 1, corners_.end());
      builder_.add_face_or_gap(part, corners_);
    }
  }

  const PlacedModel& model_;
  SceneBuilder& builder_;
  Progress& progress_;
  double total_;  ///< Triangles.
  double done_ = 0;
  Palette palette_;
  std::vector<Coloring> colorings_;       ///< By shape.
  std::vector<SceneCamera> cameras_;      ///< With a direction for a focal point.
  std::vector<std::string_view> groups_;  ///< The names of the nodes above the object in hand.
  std::vector<FaceCorner> corners_;
  Box bounds_;
  double reach_ = 0;  ///< The farthest that any vertex lies from its own node's origin.
  double scale_ = 0;  ///< The most that any shape is enlarged.
};

}  // namespace

void add_placed_model(const PlacedModel& model, const ModelPath& path, SceneBuilder& builder,
                      Progress& progress) {
  progress.begin("Reading meshes and textures");
  Placer placer(model, path, builder, progress);
  placer.place(0, glm::dmat4(1), "");
  std::vector<std::string> warnings = model.warnings;
  std::vector<std::string> left_out = model.left_out;
  // What is hidden is no loss, unless it is all that there is.
  if (!placer.placed_nothing()) std::erase(left_out, kinds::hidden);
  if (!left_out.empty())
    warnings.push_back(fmt::format("not drawn: {}", fmt::join(left_out, "; ")));
  if (placer.placed_nothing() && !warnings.empty()) {
    throw Error(fmt::format("it has no faces ({})", fmt::join(warnings, "; ")));
  }
  for (std::string& warning : warnings) builder.warn(std::move(warning));
  placer.add_cameras();
  builder.rounding = placer.rounding();
  builder.up_axis = model.up_axis;
  builder.metres_per_unit = model.metres_per_unit;
}

}  // namespace bspwalk
