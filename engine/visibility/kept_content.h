#pragma once

#include <cstdint>
#include <vector>

#include "base/bit_set.h"
#include "bsp/kept_order.h"
#include "visibility/draw_list.h"
#include "visibility/strokes.h"

namespace bspwalk {

/// What a frame's kept index buffer holds: each fragment's strokes. One that is hidden or culled as
/// a back face keeps its place, as triangles with no area.
class KeptContent final : public KeptOrder::Content {
 public:
  /// For the options and paints of `list`. The tree must outlive it.
  KeptContent(const Tree& tree, const DrawList& list, Strokes strokes);

  /// Whether it would be the same for these.
  bool suits(const DrawList& list, Strokes strokes);

  Index size_of(Index fragment) const override { return strokes_.size_of(tree_.mesh, fragment); }
  Index* write(Index fragment, bool faces_eye, Index* out) override;
  bool is_one_sided(Index fragment) const override {
    return leaves_out_ && parts_[tree_.mesh.polygons[fragment].part].culls_back;
  }

  /// Of the fragments from `first` to before `end`, as they were last written.
  DrawCounts count(Index first, Index end) const;
  /// Whether all of a node's own fragments, or all of its subtree's, are opaque or hidden.
  bool is_opaque_at(Index node) const { return !blends_at_[node]; }
  bool is_opaque_under(Index node) const { return !blends_under_[node]; }

 private:
  struct Treatment {
    bool hidden;
    bool culls_back;
    bool blends;
    bool operator==(const Treatment&) const = default;
  };
  static Treatment treatment_of(const Paint& paint, Cull cull);
  void find_blending();

  const Tree& tree_;
  Strokes strokes_;
  Order order_;
  Cull cull_;
  std::uint64_t paints_version_;
  std::vector<Treatment> parts_;
  bool leaves_out_ = false;
  BitSet left_out_;            ///< By fragment.
  BitSet back_facing_;         ///< By fragment.
  BitSet triangles_left_out_;  ///< By triangle of the mesh.
  BitSet blends_at_;
  BitSet blends_under_;
};

}  // namespace bspwalk
