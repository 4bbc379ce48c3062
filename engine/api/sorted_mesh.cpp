#include "bspwalk/sorted_mesh.h"

#include <fmt/core.h>

#include <optional>
#include <vector>

#include "bsp/build.h"
#include "bsp/kept_order.h"
#include "scene/blend.h"
#include "scene/scene_builder.h"

namespace bspwalk {
namespace {

using Position = SortedMesh::Position;

Point to_point(Position position) {
  return {position[0], position[1], position[2]};
}

constexpr int most_threads = 1024;

void check(const SortedMesh::Options& options) {
  if (options.threads < 0 || options.threads > most_threads) {
    throw Error(fmt::format("threads is {}, not from 0 to {}", options.threads, most_threads));
  }
  if (!(options.relative_rounding >= 0 && options.relative_rounding < 1)) {
    throw Error(
        fmt::format("relative_rounding is {}, not from 0 to under 1", options.relative_rounding));
  }
}

// A corner's input index rides in its colour, which the scene keeps as it is. Its position would
// not tell, since two corners of a polygon may be in one place.
VertexColor to_color(Index input) {
  return {input & 0xffff, input >> 16, 0, 0};
}

Index input_of(const Mesh& mesh, Index vertex) {
  const VertexColor color = mesh.vertices[vertex].color;
  return Index{color.r} | Index{color.g} << 16;
}

Scene make_scene(std::span<const Position> positions, std::span<const Index> indices,
                 std::span<const Index> sizes, double relative_rounding) {
  SceneBuilder builder;
  builder.rounding.relative = relative_rounding;
  builder.up_axis = Axis::plus_y;  // With the unit, so that neither is guessed.
  builder.metres_per_unit = 1;
  const Index part = builder.add_part("", builder.add_material({}));
  std::vector<FaceCorner> corners;
  for (std::size_t polygon = 0; sizes.empty() ? !indices.empty() : polygon < sizes.size();
       ++polygon) {
    const Index size = sizes.empty() ? 3 : sizes[polygon];
    if (size > indices.size())
      throw Error(fmt::format("the indices end within polygon {}", polygon));
    corners.clear();
    for (const Index index : indices.first(size)) {
      if (index >= positions.size()) throw Error(fmt::format("there is no vertex {}", index));
      corners.push_back({.position = to_point(positions[index]), .color = to_color(index)});
    }
    builder.add_face(part, corners);
    indices = indices.subspan(size);
  }
  if (!indices.empty()) throw Error("the indices go on after the last polygon");
  return std::move(builder).finish();
}

SortedMesh::Vertex describe(const Scene& scene, const Mesh& fragments, Index fragment,
                            Index corner_vertex) {
  const Index polygon = fragments.polygons[fragment].source;
  const Point local = fragments.position(corner_vertex);
  const bool is_input = corner_vertex < scene.mesh.vertices.size();
  const Blend blend = is_input ? Blend{{corner_vertex, corner_vertex, corner_vertex}, {1, 0, 0}}
                               : blend_at(scene.mesh, polygon, local);
  const Point position = scene.to_file(local);
  SortedMesh::Vertex vertex{.position = {position.x, position.y, position.z},
                            .polygon = scene.mesh.polygons[polygon].source};
  for (int k = 0; k < 3; ++k) {
    vertex.from[k] = input_of(scene.mesh, blend.vertices[k]);
    vertex.weights[k] = static_cast<float>(blend.weights[k]);
  }
  return vertex;
}

/// Makes a vertex for each corner of each fragment, and has the fragments' triangles use those.
std::vector<SortedMesh::Vertex> unshare_vertices(const Scene& scene, Mesh& fragments) {
  std::vector<SortedMesh::Vertex> vertices;
  vertices.reserve(fragments.corners.size());
  std::vector<Index> renumbered(fragments.vertices.size());
  for (Index fragment = 0; fragment < count_of(fragments.polygons); ++fragment) {
    for (const Corner& corner : fragments.corners_of(fragment)) {
      renumbered[corner.vertex] = count_of(vertices);
      vertices.push_back(describe(scene, fragments, fragment, corner.vertex));
    }
    for (Index& vertex : std::span(fragments.triangles)
                             .subspan(fragments.first_triangle_index(fragment),
                                      fragments.triangles_of(fragment).size())) {
      vertex = renumbered[vertex];
    }
  }
  return vertices;
}

}  // namespace

struct SortedMesh::State final : KeptOrder::Content {
  State(const Scene& scene, const BuildOptions& options)
      : origin(scene.origin()),
        tree(build_tree(scene, options)),
        vertices(unshare_vertices(scene, tree.mesh)) {
    order.emplace(tree, *this, Direction::back_to_front, Eye::at(Point(0)));
  }

  Index size_of(Index fragment) const override {
    return count_of(tree.mesh.triangles_of(fragment));
  }
  Index* write(Index fragment, bool /*faces_eye*/, Index* out) override {
    for (const Index vertex : tree.mesh.triangles_of(fragment)) *out++ = vertex;
    return out;
  }
  bool is_one_sided(Index /*fragment*/) const override { return false; }
  std::span<const Index> sort(Eye eye) {
    order->move_to(eye);
    return order->indices();
  }

  Point origin;
  Tree tree;
  std::vector<Vertex> vertices;
  std::optional<KeptOrder> order;
};

SortedMesh::SortedMesh(std::span<const Position> positions, std::span<const Index> indices,
                       std::span<const Index> sizes, const Options& options) try {
  check(options);
  state_ = std::make_unique<State>(make_scene(positions, indices, sizes, options.relative_rounding),
                                   BuildOptions{.splitter = options.splitter,
                                                .seed = options.seed,
                                                .threads = options.threads,
                                                .max_fragments = options.max_fragments});
} catch (const Error& error) {
  throw Error(fmt::format("the mesh cannot be sorted: {}", error.what()));
}

SortedMesh::SortedMesh(std::span<const Position> positions, std::span<const Index> indices,
                       std::span<const Index> sizes)
    : SortedMesh(positions, indices, sizes, Options()) {}

SortedMesh::SortedMesh(SortedMesh&& other) noexcept = default;
SortedMesh& SortedMesh::operator=(SortedMesh&& other) noexcept = default;
SortedMesh::~SortedMesh() = default;

std::span<const SortedMesh::Vertex> SortedMesh::vertices() const {
  return state_->vertices;
}

std::span<const Index> SortedMesh::back_to_front(Position eye) {
  return state_->sort(Eye::at(to_point(eye) - state_->origin));
}

std::span<const Index> SortedMesh::back_to_front_along(Position direction) {
  return state_->sort(Eye::looking_along(to_point(direction)));
}

}  // namespace bspwalk
