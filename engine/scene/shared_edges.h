#pragma once

#include <algorithm>

#include "base/buckets.h"
#include "scene/scene.h"

namespace bspwalk {

/// Which polygons meet at each edge of a mesh.
class SharedEdges {
 public:
  /// One polygon's use of an edge.
  struct Use {
    Index high_point;  ///< It is filed under the lower of its two points.
    Index polygon;
    Index corner;  ///< Where it starts, in `Mesh::corners`.
    bool rising;
  };

  explicit SharedEdges(const Mesh& mesh);

  /// Calls `visit(std::span<const Use>)` for each edge.
  template <class Visit>
  void for_each(Visit visit) const {
    for (Index point = 0; point < point_count_; ++point) {
      for (std::span<const Use> rest = uses_[point]; !rest.empty();) {
        const auto count =
            std::ranges::upper_bound(rest, rest[0].high_point, {}, &Use::high_point) - rest.begin();
        visit(rest.first(count));
        rest = rest.subspan(count);
      }
    }
  }

 private:
  Index point_count_;
  Buckets<Use> uses_;
};

/// The cosine of the angle by which the surface bends at an edge, however its polygons are wound.
inline double cosine_of_bend(const Scene& scene, const SharedEdges::Use& a,
                             const SharedEdges::Use& b) {
  const double cosine = glm::dot(scene.planes[a.polygon].normal, scene.planes[b.polygon].normal);
  return a.rising == b.rising ? -cosine : cosine;
}

/// Finds the original edges that are EdgeKind::soft.
void mark_soft_edges(Scene& scene, const SharedEdges& edges);

}  // namespace bspwalk
