#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "appearance/cutaway.h"
#include "bsp/tree.h"
#include "visibility/draw_list.h"
#include "visibility/loose_ring.h"
#include "visibility/mover.h"
#include "visibility/traversal_steps.h"

namespace bspwalk {

/// What a frame draws that the scene and the tree do not hold: how each part is painted just now,
/// and polygons made for this frame alone.
class DynamicGeometry {
 public:
  DynamicGeometry(const Scene& scene, const Tree& tree);

  void set_cutaway(const Cutaway& cutaway);
  const Cutaway& cutaway() const { return cutaway_; }
  void set_movers(std::span<const Mover> movers);
  std::span<const Mover> movers() const { return movers_; }
  /// The caps' two parts come after the scene's.
  Index cap_part(Presence presence) const {
    return count_of(scene_.parts) + (presence == Presence::translucent);
  }
  /// A mover's parts come after those, and those of the movers before it.
  Index first_part_of(Index mover) const { return first_parts_[mover]; }
  /// Whether the scene is shown just as it is.
  bool is_plain(const DrawOptions& options) const {
    return cutaway_.cuts.empty() && cutaway_.xray == 0 && cutaway_.parts.empty() &&
           (movers_.empty() || !options.movers);
  }

  /// Points `list` at the mesh and the paints for its order, with nothing added yet.
  void begin(DrawList& list);
  /// Adds a polygon to `list.mesh`, and returns its index. The first call copies the mesh.
  Index add(DrawList& list, std::span<const LooseCorner> ring, const Plane& plane, Index source);

  /// One that is `crossed` by two cuts may still have nothing left.
  Cut cut_of(const Mesh& mesh, Index polygon) const;
  /// A polygon's fate whatever else is in view. Counts it if it is a back face.
  Fate fate_of(DrawList& list, Index polygon, bool faces_eye) const {
    const Paint& paint = list.paint_of(polygon);
    if (paint.hidden || cut_of(*list.mesh, polygon) == Cut::removed) return Fate::removed;
    const bool culled = !faces_eye && culls_back(list.options.cull, paint.one_sided);
    list.counts.back_facing += culled;
    return culled ? Fate::back_facing : Fate::painted;
  }

 private:
  const Mesh& fixed_mesh(const DrawList& list) const;
  void repaint();

  const Scene& scene_;
  const Tree& tree_;
  Cutaway cutaway_;
  std::vector<Mover> movers_;
  std::vector<Index> first_parts_;
  std::vector<Paint> paints_;
  std::uint64_t paints_version_ = 0;
  std::array<std::optional<Mesh>, 2> grown_meshes_;  ///< The scene's, and the tree's.
  std::vector<Plane> added_planes_;
};

}  // namespace bspwalk
