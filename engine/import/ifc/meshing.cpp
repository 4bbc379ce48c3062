#include "import/ifc/meshing.h"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <map>

#include "import/ifc/breps.h"
#include "import/ifc/shapes.h"
#include "scene/scene_builder.h"

namespace bspwalk::ifc {
namespace {

struct Recipe {
  std::span<const Piece> pieces;
  std::span<const Piece> openings;
  /// What is done to all the pieces. Without it, each is put in its place in the element.
  std::optional<glm::dmat4> distortion;
};

bool is_rigid(const glm::dmat3& linear) {
  const glm::dmat3 error = glm::transpose(linear) * linear - glm::dmat3(1);
  return glm::determinant(linear) > 0 &&
         glm::length(error[0]) + glm::length(error[1]) + glm::length(error[2]) < 1e-12;
}

/// Groups the pieces into batches, and returns a recipe for each.
std::vector<Recipe> plan_batches(std::span<const Element> elements,
                                 std::vector<PlacedBatch>& placed) {
  std::vector<Recipe> recipes;
  std::map<std::vector<double>, Index> known;
  std::vector<double> key;
  for (Index i = 0; i < count_of(elements); ++i) {
    const std::span<const Piece> pieces = elements[i].pieces;
    if (!elements[i].openings.empty()) {
      placed.push_back({i, 0, count_of(recipes), elements[i].placement});
      recipes.push_back({pieces, elements[i].openings});
      continue;
    }
    for (Index first = 0, end = 0; first < count_of(pieces); first = end) {
      const glm::dmat4& transform = pieces[first].transform;
      glm::dmat4 distortion(1);
      glm::dmat4 motion = transform;
      if (!is_rigid(transform)) {
        distortion = glm::dmat3(transform);
        motion = glm::dmat4(1);
        motion[3] = transform[3];
      }
      key.clear();
      for (int k = 0; k < 9; ++k) key.push_back(distortion[k / 3][k % 3]);
      do {
        key.push_back(pieces[end++].shape.id());
      } while (end < count_of(pieces) && pieces[end].transform == transform);
      const auto [entry, is_new] = known.try_emplace(key, count_of(recipes));
      if (is_new) recipes.push_back({pieces.subspan(first, end - first), {}, distortion});
      placed.push_back({i, first, entry->second, elements[i].placement * motion});
    }
  }
  return recipes;
}

class BatchMaker {
 public:
  BatchMaker(Batch& batch, const Styles& styles, const Context& context)
      : batch_(batch), styles_(styles), context_(context.reporting_to(batch.faults)) {}

  void make(const Recipe& recipe, Rounding rounding) {
    std::vector<Polyhedron> cutters;
    for (const Piece& opening : recipe.openings) {
      attempt(Loss::cut, batch_.faults,
              [&] { cutters.push_back(faces_of(opening.shape, opening.transform)); });
    }
    builder_.add_material({});
    for (Index i = 0; i < count_of(recipe.pieces); ++i) {
      const Piece& piece = recipe.pieces[i];
      attempt(Loss::shape, batch_.faults, [&] {
        add(i, piece.shape,
            cut(faces_of(piece.shape, recipe.distortion.value_or(piece.transform)), cutters));
      });
    }
    builder_.rounding = rounding;
    batch_.scene = std::move(builder_).finish_for_assembly(context_.progress());
  }

 private:
  Polyhedron faces_of(const Value& shape, const glm::dmat4& matrix) const {
    Polyhedron faces = mesh_shape(shape, context_);
    if (matrix == glm::dmat4(1)) return faces;
    transform(faces, matrix);
    if (!is_within_limits(faces)) shape.fail("a shape is placed too far away");
    return faces;
  }

  Polyhedron cut(Polyhedron faces, std::span<const Polyhedron> cutters) const {
    if (cutters.empty()) return faces;
    const Box bounds = bounds_of(faces);
    std::vector<Polyhedron> operands;
    operands.push_back(std::move(faces));
    for (const Polyhedron& cutter : cutters) {
      context_.spend(cutter.size());
      if (bounds_of(cutter).overlaps(bounds)) operands.push_back(cutter);
    }
    return combine_or_keep(SetOperation::subtract, std::move(operands), context_);
  }

  void add(Index piece, const Value& shape, const Polyhedron& faces) {
    const Value color_map = styles_.color_map_of(shape);
    std::vector<VertexColor> colors;
    attempt(Loss::data, batch_.faults, [&] { colors = face_colors(color_map); });
    context_.spend(colors.size());
    const bool labels_are_ids = is_made_of_faces(shape.type());
    std::map<std::string_view, Index> parts;
    std::vector<FaceCorner> corners;
    for (const auto& [ring, label] : faces) {
      const Value style = labels_are_ids ? styles_.given_to(label) : Value();
      const auto [part, is_new] = parts.try_emplace(style.spelling());
      if (is_new) {
        part->second = builder_.add_part("", 0);
        batch_.slots.push_back({piece, style, colors.empty() ? Value() : color_map});
      }
      FaceCorner corner;
      if (!colors.empty()) corner.color = colors[std::min(label, count_of(colors) - 1)];
      corners.assign(ring.size(), corner);
      for (std::size_t i = 0; i < ring.size(); ++i) corners[i].position = ring[i];
      builder_.add_face(part->second, corners);
    }
  }

  Batch& batch_;
  const Styles& styles_;
  Context context_;
  SceneBuilder builder_;
};

}  // namespace

Meshes mesh_elements(std::span<const Element> elements, const Styles& styles, Rounding rounding,
                     const Context& context, Progress& progress) {
  Meshes meshes;
  const std::vector<Recipe> recipes = plan_batches(elements, meshes.placed);
  meshes.batches.resize(recipes.size());
  progress.begin("Making the solids");
  std::atomic<Index> done = 0;
  context.for_each(recipes.size(), 1, [&](std::size_t i) {
    BatchMaker(meshes.batches[i], styles, context).make(recipes[i], rounding);
    progress.report(static_cast<double>(++done) / count_of(recipes));
  });
  return meshes;
}

}  // namespace bspwalk::ifc
