#include "bsp/fragment_mesh.h"

#include <algorithm>
#include <cmath>

#include "base/threads.h"
#include "bsp/junctions.h"
#include "scene/blend.h"

namespace bspwalk {
namespace {

constexpr std::size_t grain = 4096;

/// A corner that needs a vertex which the scene does not have.
struct CutCorner {
  Index corner;
  Index welded;
  LineId line;
  Index polygon;
};

/// A new vertex lies between two of the scene's, or else inside `polygon`.
struct VertexRecipe {
  Index point;
  Index polygon;
  Index from = no_index;
  Index to = no_index;
  Index older = no_index;  ///< Another recipe at the same point.
};

Vertex mix(const Mesh& mesh, const Blend& blend) {
  const auto& vertices = blend.vertices;
  const glm::vec3 weights = blend.weights;
  Vertex result{.part = mesh.vertices[vertices[0]].part};
  glm::vec4 color(0.5F);
  for (int k = 0; k < 3; ++k) {
    const Vertex& vertex = mesh.vertices[vertices[k]];
    // The normal is not made unit again, so the shading is that of the uncut polygon.
    result.normal += weights[k] * vertex.normal;
    result.uv += weights[k] * vertex.uv;
    color += weights[k] * glm::vec4(vertex.color);
  }
  result.color = glm::clamp(color, 0.0F, 65535.0F);
  return result;
}

Vertex interpolate(const Mesh& source, const VertexRecipe& recipe, Point position) {
  if (recipe.from != no_index) {
    const Point from = source.position(recipe.from);
    const Vector edge = source.position(recipe.to) - from;
    const double t = glm::dot(position - from, edge) / glm::dot(edge, edge);
    return mix(source, {{recipe.from, recipe.to, recipe.to}, {1 - t, t, 0}});
  }
  return mix(source, blend_at(source, recipe.polygon, position));
}

class FragmentMesher {
 public:
  FragmentMesher(Draft& draft, std::vector<Piece> pieces)
      : draft_(draft), source_(draft.scene.mesh), pieces_(std::move(pieces)), junctions_(draft) {}

  /// Leaves the new vertices to be made from the recipes.
  std::pair<Mesh, std::vector<VertexRecipe>> run() && {
    lay_out_polygons();
    std::vector<std::vector<CutCorner>> cut_corners(pieces_.size() / grain + 1);
    parallel_each(cut_corners.size(), 1, [&](std::size_t block) {
      const std::size_t end = std::min(pieces_.size(), (block + 1) * grain);
      for (std::size_t i = block * grain; i < end; ++i) write_corners(i, cut_corners[block]);
    });
    // One thread numbers new points and vertices by first use, which makes the mesh repeatable.
    newest_recipe_.assign(junctions_.size(), no_index);
    recipes_.reserve(junctions_.size() * std::size_t{2});
    for (std::vector<CutCorner>& block : cut_corners) {
      for (const CutCorner& cut : block) mesh_.corners[cut.corner].vertex = vertex_for(cut);
      block = std::vector<CutCorner>();
    }
    make_points();
    return {std::move(mesh_), std::move(recipes_)};
  }

 private:
  template <class Visit>
  void for_each_junction(const Piece& piece, Index corner, Visit visit) const {
    junctions_.for_each_inside(piece.first_corner[corner].line, piece.point(corner),
                               piece.point((corner + 1) % piece.corner_count), visit);
  }

  void lay_out_polygons() {
    mesh_.polygons.resize(pieces_.size());
    parallel_each(pieces_.size(), grain, [&](std::size_t i) {
      const Piece& piece = pieces_[i];
      Index count = piece.corner_count;
      for (Index k = 0; k < piece.corner_count; ++k) {
        for_each_junction(piece, k, [&](Index /*welded*/) { ++count; });
      }
      mesh_.polygons[i] = {0, count, piece.polygon, source_.polygons[piece.polygon].part};
    });
    Index total = 0;
    for (Polygon& polygon : mesh_.polygons) {
      polygon.first_corner = std::exchange(total, total + polygon.corner_count);
    }
    mesh_.corners.resize(total);
  }

  void write_corners(std::size_t fragment, std::vector<CutCorner>& cut_corners) {
    const Piece& piece = pieces_[fragment];
    Index next = mesh_.polygons[fragment].first_corner;
    const bool has_junctions = mesh_.polygons[fragment].corner_count > piece.corner_count;
    for (Index k = 0; k < piece.corner_count; ++k) {
      const PieceCorner& corner = piece.first_corner[k];
      const EdgeKind edge =
          draft_.is_cut(corner.line) ? EdgeKind::split : source_.corners[corner.line].edge;
      if (corner.vertex == no_index) {
        const CutPoint& cut = corner.cut_point();
        cut_corners.push_back({next, cut.welded, cut.line, piece.polygon});
      }
      mesh_.corners[next++] = {corner.vertex, edge};
      if (!has_junctions) continue;
      for_each_junction(piece, k, [&](Index welded) {
        cut_corners.push_back({next, welded, corner.line, piece.polygon});
        mesh_.corners[next++] = {0, edge, true};
      });
    }
  }

  Index vertex_for(const CutCorner& cut) {
    Index& newest = newest_recipe_[cut.welded];
    VertexRecipe recipe{.polygon = cut.polygon, .older = newest};
    if (!draft_.is_cut(cut.line)) {
      std::tie(recipe.from, recipe.to) =
          std::minmax({Index{source_.corners[cut.line].vertex},
                       Index{source_.corners[junctions_.end_corner(cut.line)].vertex}});
    }
    for (Index i = newest; i != no_index; i = recipes_[i].older) {
      if (recipes_[i].from == recipe.from && recipes_[i].to == recipe.to) {
        return count_of(source_.vertices) + i;
      }
    }
    if (newest == no_index) {
      recipe.point = count_of(source_.points) + count_of(new_points_);
      new_points_.push_back(cut.welded);
    } else {
      recipe.point = recipes_[newest].point;
    }
    newest = count_of(recipes_);
    recipes_.push_back(recipe);
    return count_of(source_.vertices) + newest;
  }

  void make_points() {
    mesh_.points = source_.points.extended(new_points_.size(), [&](std::span<Point> points) {
      parallel_each(points.size(), grain,
                    [&](std::size_t i) { points[i] = junctions_.position(new_points_[i]); });
    });
  }

  const Draft& draft_;
  const Mesh& source_;
  std::vector<Piece> pieces_;
  Junctions junctions_;
  Mesh mesh_;
  std::vector<VertexRecipe> recipes_;
  std::vector<Index> newest_recipe_;  ///< By welded point.
  std::vector<Index> new_points_;     ///< Welded points, in order of first use.
};

void make_vertices(Mesh& mesh, const Mesh& source, std::span<const VertexRecipe> recipes) {
  check_vertex_count(source.vertices.size() + recipes.size());
  mesh.vertices = source.vertices.extended(recipes.size(), [&](std::span<Vertex> vertices) {
    parallel_each(recipes.size(), grain, [&](std::size_t i) {
      vertices[i] = interpolate(source, recipes[i], mesh.points[recipes[i].point]);
      vertices[i].point = recipes[i].point;
    });
  });
}

}  // namespace

Mesh make_fragment_mesh(Draft& draft, std::vector<Piece> pieces) {
  auto [mesh, recipes] = FragmentMesher(draft, std::move(pieces)).run();
  draft.drop_pieces();  // Before the largest arrays are made, to keep the peak of memory low.
  make_vertices(mesh, draft.scene.mesh, recipes);
  triangulate(mesh);
  return std::move(mesh);
}

}  // namespace bspwalk
