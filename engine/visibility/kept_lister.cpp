#include "visibility/kept_lister.h"

#include <algorithm>

namespace bspwalk {
namespace {

/// No more is moved or uploaded for one crossed plane. Larger subtrees are drawn as several ranges.
constexpr Index most_indices_moved = 1 << 16;
/// A subtree with no more nodes is drawn whole if any of it may be seen.
constexpr Index nodes_not_worth_culling = 64;
/// Fewer indices that draw nothing are sent anyway, rather than break a range in two.
constexpr Index indices_worth_skipping = 48;

Box bounds_of_movers(std::span<const Mover> movers, double margin) {
  Box bounds;
  for (const Mover& mover : movers) {
    const Box& own = mover.body->scene.bounds;
    for (int corner = 0; corner < 8; ++corner) bounds.add(mover.place(own.corner(corner)));
  }
  return bounds.empty() ? bounds : bounds.grown(margin + 1e-3 * bounds.diagonal());
}

Cut cut_of_box(const Box& box, std::span<const Plane> cuts, double tolerance) {
  Cut most = Cut::kept;
  for (const Plane& cut : cuts) {
    const double centre = cut.distance(box.centre());
    const double reach = box.reach_along(cut.normal) + 2 * tolerance;
    if (centre > reach) return Cut::removed;
    if (centre >= -reach) most = Cut::crossed;
  }
  return most;
}

}  // namespace

KeptLister::KeptLister(const Tree& tree, const DrawList& list, Strokes strokes, Eye eye)
    : tree_(tree),
      strokes_(strokes),
      direction_(direction_of(list.options.order)),
      content_(tree, list, strokes),
      order_(tree, content_, direction_, eye, most_indices_moved) {
  stack_.reserve(tree.height);
  entries_.reserve(tree.mesh.polygons.size());
}

void KeptLister::list(const DynamicGeometry& dynamic, const Frustum& frustum, bool clips_border,
                      DrawList& list) {
  order_.move_to(frustum.eye());
  entries_.clear();
  const auto movers = list.options.movers ? dynamic.movers() : std::span<const Mover>();
  const Walk walk{dynamic, FrustumCuller(frustum), clips_border,
                  bounds_of_movers(movers, 4 * tree_.tolerance), list};
  descend(walk, {order_.root(), FrustumCuller::all_planes});
  while (!stack_.empty()) {
    const Opened opened = stack_.back();
    stack_.pop_back();
    take_own(walk, opened);
    descend(walk, opened.next);
  }
}

// Goes down the side that is painted first, until a subtree is left out or taken whole.
void KeptLister::descend(const Walk& walk, Visit visit) {
  for (auto [branch, planes] = visit; !branch.empty();) {
    const Node& node = tree_.nodes[branch.node];
    if (!walk.culler.may_see(node.bounds, planes)) return;
    const Box bounds{node.bounds.low, node.bounds.high};
    const Cut cut = cut_of_box(bounds, walk.dynamic.cutaway().cuts, tree_.tolerance);
    if (cut == Cut::removed) return;

    const bool by_fragment = cut == Cut::crossed || (walk.clips_border && planes != 0);
    const bool is_culled = planes == 0 || branch.end_node - branch.node <= nodes_not_worth_culling;
    if (is_culled && !by_fragment && order_.is_sorted(branch) &&
        !bounds.overlaps(walk.around_movers)) {
      const Index end_fragment = branch.end_node == tree_.nodes.size()
                                     ? count_of(tree_.mesh.polygons)
                                     : tree_.nodes[branch.end_node].first_fragment;
      return take(
          walk.list, end_fragment,
          {node.first_fragment, 0, branch, branch.range, content_.is_opaque_under(branch.node)});
    }
    const KeptOrder::Fork fork = order_.fork(branch);
    for (const Branch& child : {fork.before, fork.after}) {
      order_.prefetch(child);
      __builtin_prefetch(tree_.nodes.data() + child.node);
      __builtin_prefetch(tree_.nodes.data() + child.node + !child.empty());
    }
    __builtin_prefetch(tree_.mesh.polygons.data() + node.first_fragment);
    stack_.push_back({branch.node, fork.own, by_fragment, {fork.after, planes}});
    branch = fork.before;
  }
}

void KeptLister::take_own(const Walk& walk, const Opened& opened) {
  const Node& node = tree_.nodes[opened.node];
  if (node.is_dividing_plane()) return;
  if (!opened.by_fragment) {
    return take(walk.list, node.end_fragment,
                {node.first_fragment, 0, {}, opened.own, content_.is_opaque_at(opened.node)});
  }
  Range range{opened.own.first, 0};
  const auto offer = [&](Index fragment, bool faces_eye) {
    range = {range.end(), content_.size_of(fragment)};
    if (walk.culler.may_see(tree_.mesh, fragment, opened.next.planes) &&
        walk.dynamic.fate_of(walk.list, fragment, faces_eye) == Fate::painted) {
      take(walk.list, fragment + 1,
           {fragment, 0, {}, range, walk.list.paint_of(fragment).is_opaque()});
    }
  };
  for_each_fragment(node, order_.eye_in_front(opened.node), direction_, offer);
}

void KeptLister::take(DrawList& list, Index end_fragment, Entry entry) {
  const DrawCounts counts = content_.count(entry.fragment, end_fragment);
  list.counts.drawn += counts.drawn;
  list.counts.back_facing += counts.back_facing;
  if (counts.drawn == 0 && (entry.range.count >= indices_worth_skipping || entry.range.count == 0))
    return;
  entry.triangles = counts.triangles;
  entries_.push_back(entry);
  list.polygons.push_back(entry.fragment);
}

// How many of the entry's indices, from its start or from its end, are sure to be opaque.
Index KeptLister::opaque_end(const Entry& entry, bool leading) const {
  if (entry.is_opaque) return entry.range.count;
  Index count = 0;
  for (Branch branch = entry.branch; !branch.empty();) {
    const KeptOrder::Fork fork = order_.fork(branch);
    const Branch outer = leading ? fork.before : fork.after;
    if (!outer.empty() && !content_.is_opaque_under(outer.node)) {
      branch = outer;
      continue;
    }
    count += outer.range.count;
    if (!content_.is_opaque_at(branch.node)) break;
    count += fork.own.count;
    branch = leading ? fork.after : fork.before;
  }
  return count;
}

void KeptLister::finish(DrawList& list) {
  KeptRanges& kept = list.kept;
  kept.order = &order_;
  kept.ranges.reserve(entries_.capacity());
  Index total = 0;
  bool has_blended = false;
  Entry last_blended{};
  Index since_blended = 0;
  auto next = entries_.begin();
  for (const Index polygon : list.polygons) {
    Entry entry{};
    if (polygon < list.first_added) {
      next = std::ranges::find(next, entries_.end(), polygon, &Entry::fragment);
      entry = *next;
    } else {
      entry.triangles = count_of(list.mesh->triangles_of(polygon)) / 3;
      entry.range = {count_of(order_.indices()) + count_of(list.indices),
                     strokes_.append(*list.mesh, polygon, list.indices)};
      entry.is_opaque = list.paint_of(polygon).is_opaque();
    }
    if (!kept.ranges.empty() && kept.ranges.back().end() == entry.range.first) {
      kept.ranges.back().count += entry.range.count;
    } else if (entry.range.count > 0) {
      kept.ranges.push_back(entry.range);
    }
    list.counts.triangles += entry.triangles;
    total += entry.range.count;
    if (!has_blended) kept.opaque_first += opaque_end(entry, true);
    since_blended = entry.is_opaque ? since_blended + entry.range.count : 0;
    if (!entry.is_opaque) last_blended = entry;
    has_blended |= !entry.is_opaque;
  }
  kept.count = total;
  if (has_blended) kept.opaque_last = since_blended + opaque_end(last_blended, false);
  list.polygons.clear();
}

}  // namespace bspwalk
