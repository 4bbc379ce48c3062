#include "bsp/fragment_mesh.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "base/memory.h"
#include "base/threads.h"
#include "bsp/junctions.h"
#include "scene/blend.h"

namespace bspwalk {
namespace {

constexpr std::size_t grain = 4096;

/// The vertices at the ends of a scene polygon's edge, the lower first. A cut has none.
struct EdgeEnds {
  Index from = no_index;
  Index to = no_index;

  bool operator==(const EdgeEnds&) const = default;
};

/// A corner that needs a vertex which the scene does not have.
struct CutCorner {
  Index corner;  ///< In its block.
  Index welded;
  Index polygon;
  EdgeEnds ends;
};

/// A new vertex lies between two of the scene's, or else inside `polygon`.
struct VertexRecipe {
  Index point;  ///< Among the new ones.
  Index polygon;
  EdgeEnds ends;
  Index older;  ///< Another recipe at the same point.
};

Vertex interpolate(const Mesh& source, const VertexRecipe& recipe, Point position) {
  if (const auto [from, to] = recipe.ends; from != no_index) {
    const Point start = source.position(from);
    const Vector edge = source.position(to) - start;
    const double t = glm::dot(position - start, edge) / glm::dot(edge, edge);
    return blended_vertex(source, {{from, to, to}, {1 - t, t, 0}});
  }
  return blended_vertex(source, blend_at(source, recipe.polygon, position));
}

/// The corners of a run of fragments, while one thread makes them.
class CornerBlock {
 public:
  CornerBlock(const Draft& draft, const Junctions& junctions)
      : draft_(draft), source_(draft.scene.mesh), junctions_(junctions) {}

  /// Sets the fragment's part, and counts its junctions among its corners.
  void add(Polygon& fragment, const PieceCorner* outline) {
    const Polygon& whole = source_.polygons[fragment.source];
    const Index before = count_of(corners);
    if (!outline) fragment.corner_count = whole.corner_count;
    for (Index k = 0; k < fragment.corner_count; ++k) {
      const Index next = k + 1 == fragment.corner_count ? 0 : k + 1;
      if (outline) {
        add_edge(outline[k], outline[next], fragment.source);
      } else if (const Index line = whole.first_corner + k; junctions_.has_points(line)) {
        add_edge(draft_.whole_corner(line), draft_.whole_corner(whole.first_corner + next),
                 fragment.source);
      } else {
        corners.push_back(source_.corners[line]);
      }
    }
    fragment.corner_count = count_of(corners) - before;
    fragment.part = whole.part;
  }

  /// Fetches what later fragments than the one at `i` will need. Their `source` does not change.
  [[gnu::always_inline]] void prefetch(const Fragments& fragments, std::size_t i) const {
    constexpr std::size_t lead = 8;
    if (i + 2 * lead >= fragments.polygons.size()) return;
    __builtin_prefetch(&source_.polygons[fragments.polygons[i + 2 * lead].source]);
    __builtin_prefetch(fragments.outlines[i + 2 * lead]);
    const Index corner = source_.polygons[fragments.polygons[i + lead].source].first_corner;
    __builtin_prefetch(&source_.corners[corner]);
    junctions_.prefetch(corner);
  }

  std::vector<Corner> corners;
  std::vector<CutCorner> cut_corners;

 private:
  void add_edge(const PieceCorner& start, const PieceCorner& end, Index polygon) {
    const EdgeKind edge =
        draft_.is_cut(start.line) ? EdgeKind::split : source_.corners[start.line].edge;
    if (start.vertex == no_index) {
      const CutPoint& cut = start.cut_point();
      cut_corners.push_back({count_of(corners), cut.welded, polygon, ends_of(cut.line)});
    }
    corners.emplace_back(start.vertex, edge);
    if (!junctions_.has_points(start.line)) return;
    junctions_.for_each_inside(start.line, *start.position, *end.position, [&](Index welded) {
      cut_corners.push_back({count_of(corners), welded, polygon, ends_of(start.line)});
      corners.emplace_back(0, edge, true);
    });
  }

  EdgeEnds ends_of(LineId line) const {
    if (draft_.is_cut(line)) return {};
    const Index a = source_.corners[line].vertex;
    const Index b = source_.corners[junctions_.end_corner(line)].vertex;
    return {std::min(a, b), std::max(a, b)};
  }

  const Draft& draft_;
  const Mesh& source_;
  const Junctions& junctions_;
};

/// Numbers new points and vertices by first use, which makes the mesh repeatable.
class NewVertices {
 public:
  explicit NewVertices(Index welded_count) : newest_recipe_(welded_count, no_index) {
    recipes.reserve(std::size_t{2} * welded_count);
    points.reserve(welded_count);
  }

  Index recipe_for(const CutCorner& cut) {
    Index& newest = newest_recipe_[cut.welded];
    for (Index i = newest; i != no_index; i = recipes[i].older) {
      if (recipes[i].ends == cut.ends) return i;
    }
    if (newest == no_index) points.push_back(cut.welded);
    const Index point = newest == no_index ? count_of(points) - 1 : recipes[newest].point;
    recipes.push_back({point, cut.polygon, cut.ends, newest});
    return newest = count_of(recipes) - 1;
  }

  std::vector<VertexRecipe> recipes;
  std::vector<Index> points;  ///< Welded points.

 private:
  std::vector<Index> newest_recipe_;  ///< By welded point.
};

/// In blocks. They are made a wave at a time, so that few lists of cut corners are held at once.
std::vector<std::vector<Corner>> make_corners(const Draft& draft, const Junctions& junctions,
                                              Fragments& fragments, NewVertices& added) {
  const std::size_t count = fragments.polygons.size();
  const Index first_added = count_of(draft.scene.mesh.vertices);
  std::vector<std::vector<Corner>> done;
  std::vector<CornerBlock> wave(std::min<std::size_t>(count / grain + 1, 32), {draft, junctions});
  for (std::size_t first = 0; first < count; first += wave.size() * grain) {
    parallel_each(wave.size(), 1, [&](std::size_t block) {
      CornerBlock own = std::move(wave[block]);  // Neighbours in the wave share cache lines.
      const std::size_t begin = first + block * grain;
      for (std::size_t i = begin; i < std::min(count, begin + grain); ++i) {
        own.prefetch(fragments, i);
        own.add(fragments.polygons[i], fragments.outlines[i]);
      }
      wave[block].corners = std::move(own.corners);
      wave[block].cut_corners = std::move(own.cut_corners);
    });
    for (CornerBlock& block : wave) {
      for (const CutCorner& cut : block.cut_corners) {
        block.corners[cut.corner].vertex = first_added + added.recipe_for(cut);
      }
      done.push_back(block.corners);
      block.corners.clear();
      block.cut_corners.clear();
    }
  }
  check_vertex_count(first_added + added.recipes.size());
  return done;
}

void join_corners(Mesh& mesh, std::vector<std::vector<Corner>> blocks) {
  Index total = 0;
  for (Polygon& polygon : mesh.polygons) {
    polygon.first_corner = std::exchange(total, total + polygon.corner_count);
  }
  reserve_populated(mesh.corners, total);
  for (std::vector<Corner>& block : blocks) {
    mesh.corners.insert(mesh.corners.end(), block.begin(), block.end());
    block = std::vector<Corner>();
  }
}

}  // namespace

Mesh make_fragment_mesh(Draft& draft, Fragments fragments) {
  const Mesh& source = draft.scene.mesh;
  Mesh mesh;
  std::optional<Junctions> junctions(draft);
  NewVertices added(junctions->size());
  auto corners = make_corners(draft, *junctions, fragments, added);
  mesh.polygons = std::exchange(fragments, {}).polygons;
  draft.drop_cut_corners();

  mesh.points = source.points.extended(added.points.size(), [&](std::span<Point> points) {
    parallel_each(points.size(), grain,
                  [&](std::size_t i) { points[i] = junctions->position(added.points[i]); });
  });
  junctions.reset();
  draft.drop_cut_points();

  join_corners(mesh, std::move(corners));
  mesh.vertices = source.vertices.extended(added.recipes.size(), [&](std::span<Vertex> vertices) {
    parallel_each(vertices.size(), grain, [&](std::size_t i) {
      const Index point = count_of(source.points) + added.recipes[i].point;
      vertices[i] = interpolate(source, added.recipes[i], mesh.points[point]);
      vertices[i].point = point;
    });
  });
  return mesh;
}

}  // namespace bspwalk
