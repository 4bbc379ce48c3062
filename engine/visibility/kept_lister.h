#pragma once

#include <vector>

#include "visibility/dynamic_geometry.h"
#include "visibility/frustum_culler.h"
#include "visibility/kept_content.h"

namespace bspwalk {

/// Makes draw lists of ranges of a KeptOrder.
///
/// It walks only the top of the tree, and takes a subtree whole unless the frustum's border, a cut
/// or a mover passes through it.
class KeptLister {
 public:
  /// For the options and paints of `list`. The tree must outlive it.
  KeptLister(const Tree& tree, const DrawList& list, Strokes strokes, Eye eye);

  bool suits(const DrawList& list, Strokes strokes) { return content_.suits(list, strokes); }

  /// Fills `list.polygons` and the counts. A range is listed as the first fragment in it, which the
  /// cuts, the movers and, if it `clips_border`, the frustum's walls are sure to leave alone.
  void list(const DynamicGeometry& dynamic, const Frustum& frustum, bool clips_border,
            DrawList& list);
  /// Turns `list.polygons` into `list.ranges`, once polygons have been added or taken out.
  void finish(DrawList& list);

 private:
  using Branch = KeptOrder::Branch;
  using Range = KeptOrder::Range;
  struct Entry {
    Index fragment;
    Index triangles;
    Branch branch;  ///< Empty unless it is a whole subtree.
    Range range;
    bool is_opaque;
  };
  struct Visit {
    Branch branch;
    Inherited planes;
  };
  struct Opened {
    Index node;
    Range own;
    bool by_fragment;
    Visit next;
  };
  struct Walk {
    const DynamicGeometry& dynamic;
    FrustumCuller culler;
    bool clips_border;
    Box around_movers;
    DrawList& list;
  };

  void descend(const Walk& walk, Visit visit);
  void take_own(const Walk& walk, const Opened& opened);
  void take(DrawList& list, Index end_fragment, Entry entry);
  Index opaque_end(const Entry& entry, bool leading) const;

  const Tree& tree_;
  Strokes strokes_;
  Direction direction_;
  KeptContent content_;
  KeptOrder order_;
  std::vector<Opened> stack_;
  std::vector<Entry> entries_;
};

}  // namespace bspwalk
