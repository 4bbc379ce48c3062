#include "solid/mending.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "solid/stitching.h"

namespace bspwalk {
namespace {

struct Neighbour {
  Index face;
  bool clashes;  ///< Both run along their edge the same way.
};

/// Faces are neighbours across an edge that no third face has. Clears `is_simple` if there is one.
std::vector<std::vector<Neighbour>> find_neighbours(const std::vector<Loop>& loops,
                                                    bool& is_simple) {
  struct Use {
    std::pair<Index, Index> ends;
    Index face;
    bool rising;
  };
  std::vector<Use> uses;
  for (Index face = 0; face < count_of(loops); ++face) {
    const Loop& loop = loops[face];
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Index next = loop[(i + 1) % loop.size()];
      uses.push_back({std::minmax(loop[i], next), face, loop[i] < next});
    }
  }
  std::ranges::sort(uses, {}, &Use::ends);
  std::vector<std::vector<Neighbour>> neighbours(loops.size());
  for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
    while (end < uses.size() && uses[end].ends == uses[first].ends) ++end;
    if (end - first != 2) {
      is_simple = false;
      continue;
    }
    const Use& a = uses[first];
    const Use& b = uses[first + 1];
    neighbours[a.face].push_back({b.face, a.rising == b.rising});
    neighbours[b.face].push_back({a.face, a.rising == b.rising});
  }
  return neighbours;
}

/// Winds the faces of each patch of neighbours as most of them are wound. Returns the patches.
std::vector<std::vector<Index>> wind_alike(std::vector<Loop>& loops, bool& is_simple) {
  const auto neighbours = find_neighbours(loops, is_simple);
  std::vector<bool> reached(loops.size());
  std::vector<bool> against_seed(loops.size());
  std::vector<std::vector<Index>> patches;
  for (Index seed = 0; seed < count_of(loops); ++seed) {
    if (reached[seed] || loops[seed].empty()) continue;
    reached[seed] = true;
    std::vector<Index>& patch = patches.emplace_back(1, seed);
    std::size_t against = 0;
    for (std::size_t next = 0; next < patch.size(); ++next) {
      for (const auto [face, clashes] : neighbours[patch[next]]) {
        if (reached[face]) continue;
        reached[face] = true;
        against_seed[face] = against_seed[patch[next]] != clashes;
        against += against_seed[face] ? 1 : 0;
        patch.push_back(face);
      }
    }
    for (const Index face : patch) {
      if (against_seed[face] != (2 * against > patch.size())) std::ranges::reverse(loops[face]);
    }
  }
  return patches;
}

/// Some programs write each face twice, once for each side.
void drop_doubles(std::vector<Loop>& loops) {
  std::set<Loop> seen;
  for (Loop& loop : loops) {
    Loop corners = loop;
    std::ranges::sort(corners);
    if (!seen.insert(std::move(corners)).second) loop.clear();
  }
}

/// A closed shell that faces inward is a cavity only if it is inside the rest.
void right_stray_shells(Polyhedron& faces, const StitchedFaces& stitched,
                        const std::vector<std::vector<Index>>& patches, Effort& effort) {
  for (const std::vector<Index>& patch : patches) {
    Polyhedron shell;
    std::vector<DirectedEdge> edges;
    for (const Index face : patch) {
      shell.push_back(faces[face]);
      append_edges(stitched.loops[face], edges);
    }
    if (volume_of(shell) >= 0 || !unpaired(std::move(edges)).empty()) continue;
    effort.spend(faces.size());
    const Point centre = bounds_of(shell).centre();
    const Point probe = glm::mix(shell[0].ring[0], centre, 1e-3);
    if (winding_number(faces, probe) - winding_number(shell, probe) > 0) continue;
    for (const Index face : patch) std::ranges::reverse(faces[face].ring);
  }
}

}  // namespace

MendedSolid mend(const Polyhedron& faces, double tolerance, Effort& effort) {
  StitchedFaces stitched = stitch(faces, tolerance, effort);
  if (!unpaired_edges(stitched.loops).empty() ||
      std::abs(volume_of(faces)) < 0.1 * tolerance * area_of(faces)) {
    drop_doubles(stitched.loops);
  }
  MendedSolid solid;
  const auto patches = wind_alike(stitched.loops, solid.is_simple);
  solid.faces.reserve(faces.size());
  for (std::size_t i = 0; i < faces.size(); ++i) {
    solid.faces.push_back({stitched.ring_of(stitched.loops[i]), faces[i].label});
  }
  if (!solid.is_simple) {
    Polyhedron caps = caps_for(stitched, tolerance, effort);
    solid.cap_area = area_of(caps);
    for (Face& cap : caps) solid.faces.push_back({std::move(cap.ring), cap_label});
  }
  if (volume_of(solid.faces) < 0) turn_inside_out(solid.faces);
  if (patches.size() > 1) {
    solid.is_simple = false;
    right_stray_shells(solid.faces, stitched, patches, effort);
  }
  std::erase_if(solid.faces, [](const Face& face) { return face.ring.empty(); });
  return solid;
}

}  // namespace bspwalk
