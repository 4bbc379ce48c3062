#include "visibility/sorter.h"

#include <algorithm>

#include "visibility/frustum_culler.h"
#include "visibility/invariants.h"

namespace bspwalk {
namespace {

/// Occlusion culling rests for this many frames after one where it cost more than it saved.
constexpr int frames_of_rest = 7;

/// Whether the polygon is left out whatever else is in view. Counts it if it is a back face.
bool is_left_out(const DynamicGeometry& dynamic, DrawList& list, Index polygon, bool faces_eye) {
  const Paint& paint = list.paint_of(polygon);
  if (paint.hidden || dynamic.cut_of(*list.mesh, polygon) == DynamicGeometry::Cut::removed)
    return true;
  const bool culled = !faces_eye && culls_back(list.options.cull, paint.one_sided);
  list.counts.back_facing += culled;
  return culled;
}

/// Lists the fragments that are in the frustum and are not culled as back faces.
struct FragmentLister {
  const DynamicGeometry& dynamic;
  FrustumCuller culler;
  Direction direction;
  DrawList& list;

  bool enter(const Node& node, Inherited& planes) const {
    return culler.may_see(node.bounds, planes);
  }
  void visit(const Node& node, bool eye_in_front, Inherited planes) {
    for_each_fragment(node, eye_in_front, direction, [&](Index fragment, bool faces_eye) {
      if (culler.may_see(*list.mesh, fragment, planes) &&
          !is_left_out(dynamic, list, fragment, faces_eye)) {
        list.polygons.push_back(fragment);
      }
    });
  }
};

/// Lists, front to back, only those that nearer ones do not cover.
struct VisibleFragmentLister {
  using Verdict = OcclusionCuller::Verdict;
  const DynamicGeometry& dynamic;
  const Tree& tree;
  FrustumCuller culler;
  OcclusionCuller& occlusion;
  DrawList& list;

  bool enter(const Node& node, Inherited& planes) {
    if (!culler.may_see(node.bounds, planes)) return false;
    const Index fragments =
        occlusion.outlines().fragments_under(static_cast<Index>(&node - &tree.nodes[0]));
    if (fragments == 1) return true;  // The fragment's own test is as quick, and finer.
    const Verdict verdict = occlusion.judge(node.bounds);
    if (verdict == Verdict::hidden) list.counts.occluded += fragments;
    return verdict == Verdict::may_show;
  }
  void visit(const Node& node, bool eye_in_front, Inherited /*planes*/) {
    for_each_fragment(
        node, eye_in_front, Direction::front_to_back, [&](Index fragment, bool faces_eye) {
          if (is_left_out(dynamic, list, fragment, faces_eye)) return;
          const bool opaque = list.paint_of(fragment).is_opaque() &&
                              dynamic.cut_of(tree.mesh, fragment) == DynamicGeometry::Cut::kept;
          const Verdict verdict = occlusion.offer(fragment, opaque);
          if (verdict == Verdict::may_show) list.polygons.push_back(fragment);
          list.counts.occluded += verdict == Verdict::hidden;
        });
  }
};

/// Lists the marked fragments, and no others.
struct MarkedFragmentLister {
  const std::vector<bool>& marked;
  Direction direction;
  DrawList& list;

  static bool enter(const Node& /*node*/, Inherited& /*planes*/) { return true; }
  void visit(const Node& node, bool eye_in_front, Inherited /*planes*/) {
    for_each_fragment(node, eye_in_front, direction, [&](Index fragment, bool /*faces_eye*/) {
      if (marked[fragment]) list.polygons.push_back(fragment);
    });
  }
};

Direction direction_of(Order order) {
  return order == Order::back_to_front ? Direction::back_to_front : Direction::front_to_back;
}

}  // namespace

Sorter::Sorter(const Scene& scene, const Tree& tree)
    : scene_(scene), tree_(tree), dynamic_(scene, tree), traversal_(tree), mover_filter_(tree) {
  list_.polygons.reserve(tree.mesh.polygons.size());
  list_.indices.reserve(tree.mesh.triangles.size());
}

void Sorter::prepare() {
  if (occlusion_) return;
  border_clipper_ = std::make_unique<BorderClipper>(scene_);
  occlusion_ = std::make_unique<OcclusionCuller>(tree_);
}

const DrawList& Sorter::sort(const Frustum& frustum, const DrawOptions& options,
                             const SamplePattern& samples) {
  prepare();
  start(options);
  if (options.order == Order::depth_buffer && dynamic_.is_plain()) {
    if (!chunks_) chunks_.emplace(scene_);
    chunks_->list(frustum, list_);
    assert(holds(broken_invariant(list_, tree_, frustum.eye())));
    return list_;
  }
  const bool near_hides_far =
      options.order == Order::back_to_front || options.order == Order::front_to_back;
  if (options.occlusion && near_hides_far && dynamic_.cutaway().xray == 0 &&
      frames_without_occlusion_ == 0) {
    list_visible_fragments(frustum, samples);
  } else {
    frames_without_occlusion_ = std::max(frames_without_occlusion_ - 1, 0);
    list_in_order(frustum, FrustumCuller::all_planes);
  }
  return finish(frustum, true);
}

const DrawList& Sorter::sort_all(const Frustum& frustum, Order order) {
  start({.order = order, .cull = Cull::off, .occlusion = false});
  list_in_order(frustum, 0);
  return finish(frustum, false);
}

void Sorter::keep_first(Index count) {
  if (count >= list_.polygons.size() || list_.is_chunked()) return;
  list_.polygons.resize(count);
  list_indices();
}

void Sorter::reorder_for(Eye eye) {
  if (!uses_tree(list_.options.order)) return;
  std::vector<bool> marked(list_.first_added);
  for (const Index polygon : list_.polygons) {
    if (polygon >= list_.first_added) return;
    marked[polygon] = true;
  }
  list_.polygons.clear();
  MarkedFragmentLister lister{marked, direction_of(list_.options.order), list_};
  traversal_.run(eye, lister.direction, lister);
  list_indices();
}

void Sorter::list_indices() {
  list_.indices.clear();
  for (const Index polygon : list_.polygons) {
    for (const Index vertex : list_.mesh->triangles_of(polygon)) list_.indices.push_back(vertex);
  }
}

void Sorter::start(const DrawOptions& options) {
  list_.options = options;
  dynamic_.begin(list_);
  list_.static_polygons = {};
  list_.chunks.clear();
  list_.polygons.clear();
  list_.indices.clear();
  list_.counts = {};
}

const DrawList& Sorter::finish(const Frustum& frustum, bool for_picture) {
  DrawCounts& counts = list_.counts;
  counts.drawn = count_of(list_.polygons);
  counts.outside_frustum = list_.first_added - counts.drawn - counts.back_facing - counts.occluded;
  if (!dynamic_.movers().empty()) mover_filter_.merge(dynamic_, frustum, list_);
  if (list_.options.order == Order::depth_buffer) put_glass_last();
  dynamic_.cut_at_section(list_);
  if (for_picture) border_clipper_->clip(dynamic_, frustum, list_);
  list_indices();
  counts.triangles = count_of(list_.indices) / 3;
  assert(holds(broken_invariant(list_, tree_, frustum.eye())));
  return list_;
}

void Sorter::list_in_order(const Frustum& frustum, Inherited planes) {
  if (uses_tree(list_.options.order)) return list_fragments(frustum, planes);
  list_unsplit_polygons(frustum, planes);
  if (list_.options.order == Order::centroid) sort_by_centroid(frustum);
}

void Sorter::list_visible_fragments(const Frustum& frustum, const SamplePattern& samples) {
  occlusion_->start_frame(frustum, samples);
  VisibleFragmentLister lister{dynamic_, tree_, FrustumCuller(frustum), *occlusion_, list_};
  traversal_.run(frustum.eye(), Direction::front_to_back, lister, FrustumCuller::all_planes);
  if (list_.options.order == Order::back_to_front) std::ranges::reverse(list_.polygons);
  // In fragments: culling one costs about what drawing it would, as does painting 32 pixels.
  const double saved = list_.counts.occluded + occlusion_->hidden_pixels() / 32;
  if (saved < 0.5 * count_of(list_.polygons)) frames_without_occlusion_ = frames_of_rest;
}

void Sorter::list_fragments(const Frustum& frustum, Inherited planes) {
  const Direction direction = direction_of(list_.options.order);
  FragmentLister lister{dynamic_, FrustumCuller(frustum), direction, list_};
  traversal_.run(frustum.eye(), direction, lister, planes);
}

void Sorter::list_unsplit_polygons(const Frustum& frustum, Inherited planes) {
  const FrustumCuller culler(frustum);
  const Eye eye = frustum.eye();
  const Mesh& mesh = scene_.mesh;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    if (culler.may_see(mesh, polygon, planes) &&
        !is_left_out(dynamic_, list_, polygon, eye.in_front_of(scene_.planes[polygon]))) {
      list_.polygons.push_back(polygon);
    }
  }
}

// Unlike std::stable_partition, this allocates only once.
void Sorter::put_glass_last() {
  const auto is_glass = [&](Index polygon) { return list_.paint_of(polygon).is_glass(); };
  glass_.clear();
  glass_.reserve(list_.polygons.capacity());
  std::ranges::copy_if(list_.polygons, std::back_inserter(glass_), is_glass);
  std::erase_if(list_.polygons, is_glass);
  list_.polygons.insert(list_.polygons.end(), glass_.begin(), glass_.end());
}

void Sorter::sort_by_centroid(const Frustum& frustum) {
  if (centroids_.empty()) {
    for (Index polygon = 0; polygon < count_of(scene_.mesh.polygons); ++polygon) {
      centroids_.push_back(centroid_of(scene_.mesh, polygon));
    }
    by_distance_.reserve(centroids_.size());
  }
  by_distance_.clear();
  for (const Index polygon : list_.polygons) {
    const Vector view = frustum.to_view(centroids_[polygon]);
    by_distance_.emplace_back(frustum.orthographic ? -view.z : -glm::dot(view, view), polygon);
  }
  std::ranges::sort(by_distance_);
  std::ranges::transform(by_distance_, list_.polygons.begin(),
                         [](const auto& entry) { return entry.second; });
}

}  // namespace bspwalk
