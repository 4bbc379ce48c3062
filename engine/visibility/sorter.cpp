#include "visibility/sorter.h"

#include <algorithm>
#include <utility>

#include "base/stopwatch.h"
#include "visibility/frustum_culler.h"
#include "visibility/invariants.h"

namespace bspwalk {
namespace {

constexpr std::size_t fragments_worth_a_thread = 100'000;

/// Tells when a traversal has run out of time, and seldom reads the clock.
struct Deadline {
  double ms;
  Stopwatch stopwatch;
  Index calls = 0;
  bool is_past = false;

  bool check() {
    if (++calls % 256 == 0) is_past = stopwatch.milliseconds() > ms;
    return is_past;
  }
};

/// Keeps the fragments that are in the frustum and are not culled as back faces.
struct FrustumCulling {
  const DynamicGeometry& dynamic;
  FrustumCuller culler;
  DrawList& list;

  Fate of_subtree(const Node& node, Index /*index*/, Inherited& planes) const {
    return culler.may_see(node.bounds, planes) ? Fate::painted : Fate::outside;
  }
  Fate of_fragment(Index fragment, bool faces_eye, Inherited planes) const {
    if (!culler.may_see(*list.mesh, fragment, planes)) return Fate::outside;
    return dynamic.fate_of(list, fragment, faces_eye);
  }
};

/// Keeps only those that nearer ones do not cover. They must come front to back.
struct OcclusionCulling {
  using Verdict = OcclusionCuller::Verdict;
  const DynamicGeometry& dynamic;
  FrustumCuller culler;
  OcclusionCuller& occlusion;
  Deadline& deadline;
  DrawList& list;

  Fate of_subtree(const Node& node, Index index, Inherited& planes) const {
    if (!culler.may_see(node.bounds, planes) || deadline.check()) return Fate::outside;
    const Index fragments = occlusion.outlines().fragments_under(index);
    if (fragments == 1) return Fate::painted;  // The fragment's own test is as quick, and finer.
    return counted(occlusion.judge(node.bounds), fragments);
  }
  Fate of_fragment(Index fragment, bool faces_eye, Inherited /*planes*/) const {
    const Fate alone = dynamic.fate_of(list, fragment, faces_eye);
    if (alone != Fate::painted) return alone;
    const bool opaque =
        list.paint_of(fragment).is_opaque() && dynamic.cut_of(*list.mesh, fragment) == Cut::kept;
    return counted(occlusion.offer(fragment, opaque), 1);
  }
  Fate counted(Verdict verdict, Index fragments) const {
    if (verdict == Verdict::may_show) return Fate::painted;
    if (verdict == Verdict::outside_frustum) return Fate::outside;
    list.counts.occluded += fragments;
    return Fate::occluded;
  }
};

/// Keeps the marked fragments, and no others.
struct MarkedOnly {
  const std::vector<bool>& marked;

  static Fate of_subtree(const Node& /*node*/, Index /*index*/, Inherited& /*planes*/) {
    return Fate::painted;
  }
  Fate of_fragment(Index fragment, bool /*faces_eye*/, Inherited /*planes*/) const {
    return marked[fragment] ? Fate::painted : Fate::removed;
  }
};

/// Stands for the StepRecorder in an ordinary frame, and compiles to nothing.
struct NoRecorder {
  static void enter(Index /*node*/, Fate /*fate*/) {}
  static void visit(Index /*node*/, bool /*eye_in_front*/) {}
  static void offer(Index /*fragment*/, Fate /*fate*/) {}
};

/// The traversal's visitor: it lists the fragments that `culling` keeps.
template <class Culling, class Recorder>
struct FragmentLister {
  Culling culling;
  Recorder recorder;
  Direction direction;
  const Node* root;
  std::vector<Index>& listed;

  bool enter(const Node& node, Inherited& planes) {
    const Fate fate = culling.of_subtree(node, index_of(node), planes);
    recorder.enter(index_of(node), fate);
    return fate == Fate::painted;
  }
  void visit(const Node& node, bool eye_in_front, Inherited planes) {
    recorder.visit(index_of(node), eye_in_front);
    for_each_fragment(node, eye_in_front, direction, [&](Index fragment, bool faces_eye) {
      const Fate fate = culling.of_fragment(fragment, faces_eye, planes);
      recorder.offer(fragment, fate);
      if (fate == Fate::painted) listed.push_back(fragment);
    });
  }
  Index index_of(const Node& node) const { return static_cast<Index>(&node - root); }
};

/// The culling has two callers, so left to itself the compiler would inline it in neither.
template <class Lister>
[[gnu::flatten]] void run_inlined(Traversal& traversal, Eye eye, Lister lister, Inherited planes) {
  traversal.run(eye, lister.direction, lister, planes);
}

}  // namespace

Sorter::Sorter(const Scene& scene, const Tree& tree)
    : scene_(scene), tree_(tree), dynamic_(scene, tree), traversal_(tree), mover_filter_(tree) {
  list_.polygons.reserve(tree.mesh.polygons.size());
  list_.indices.reserve(tree.mesh.triangles.size());
}

void Sorter::prepare() {
  if (border_clipper_) return;
  if (tree_.mesh.polygons.size() < fragments_worth_a_thread) {
    occlusion_ = std::make_unique<OcclusionCuller>(tree_);
  } else {
    coming_occlusion_ = std::make_unique<Job<std::unique_ptr<OcclusionCuller>>>(
        [&tree = tree_](Progress&) { return std::make_unique<OcclusionCuller>(tree); });
  }
  border_clipper_ = std::make_unique<BorderClipper>(scene_);
}

void Sorter::set_cutaway(const Cutaway& cutaway, const World& world) {
  cutter_.forget(dynamic_.cutaway(), cutaway, world);
  dynamic_.set_cutaway(cutaway);
}

const DrawList& Sorter::sort(const Frustum& frustum, const DrawOptions& options,
                             const SamplePattern& samples, Inspection* inspection) {
  prepare();
  start(options, inspection);
  if (options.order == Order::depth_buffer && dynamic_.is_plain(options)) {
    if (!chunks_) chunks_.emplace(scene_);
    chunks_->list(frustum, list_);
    end_inspection();
    assert(holds(broken_invariant(list_, tree_, frustum.eye())));
    return list_;
  }
  if (culls_hidden(options)) {
    list_visible_fragments(frustum, samples);
  } else {
    list_in_order(frustum, FrustumCuller::all_planes);
  }
  return finish(frustum, true);
}

bool Sorter::culls_hidden(const DrawOptions& options) const {
  const bool near_hides_far =
      options.order == Order::back_to_front || options.order == Order::front_to_back;
  return options.occlusion && near_hides_far && dynamic_.cutaway().xray == 0;
}

bool Sorter::sort_within(double most_ms, const Frustum& frustum, const DrawOptions& options,
                         const SamplePattern& samples) {
  prepare();
  start(options, nullptr);
  if (!list_visible_fragments(frustum, samples, most_ms)) return false;
  finish(frustum, true);
  return true;
}

const DrawList& Sorter::sort_kept(const Frustum& frustum, const DrawOptions& options,
                                  const Look& look) {
  prepare();
  start(options, nullptr);
  const Strokes strokes = strokes_for(look, list_);
  if (!kept_ || !kept_->suits(list_, strokes)) kept_.emplace(tree_, list_, strokes, frustum.eye());
  const std::optional<Frustum> border = border_clipper_->border_of(frustum);
  kept_->list(dynamic_, border.value_or(frustum), border.has_value(), list_);
  add_and_trim(frustum, true);
  kept_->finish(list_);
  return list_;
}

const DrawList& Sorter::sort_all(const Frustum& frustum, Order order, Inspection* inspection) {
  start({.order = order, .cull = Cull::off, .occlusion = false}, inspection);
  list_in_order(frustum, 0);
  return finish(frustum, false);
}

template <class Culling>
void Sorter::traverse(Eye eye, Direction direction, const Culling& culling, Inherited planes) {
  const Node* const root = tree_.nodes.data();
  if (!inspection_) {
    FragmentLister<Culling, NoRecorder> lister{culling, {}, direction, root, list_.polygons};
    return run_inlined(traversal_, eye, lister, planes);
  }
  FragmentLister<Culling, StepRecorder> lister{culling, StepRecorder(inspection_->steps), direction,
                                               root, list_.polygons};
  traversal_.run(eye, direction, lister, planes);
  lister.recorder.finish();
}

void Sorter::reorder_for(Eye eye) {
  if (!uses_tree(list_.options.order)) return;
  std::vector<bool> marked(list_.first_added);
  for (const Index polygon : list_.polygons) {
    if (polygon >= list_.first_added) return;
    marked[polygon] = true;
  }
  list_.polygons.clear();
  traverse(eye, direction_of(list_.options.order), MarkedOnly{marked}, 0);
  list_indices();
}

void Sorter::list_indices() {
  list_.indices.clear();
  for (const Index polygon : list_.polygons) {
    for (const Index vertex : list_.mesh->triangles_of(polygon)) list_.indices.push_back(vertex);
  }
}

void Sorter::start(const DrawOptions& options, Inspection* inspection) {
  inspection_ = inspection;
  if (inspection) inspection->steps.clear();
  list_.options = options;
  dynamic_.begin(list_);
  list_.static_polygons = {};
  list_.chunks.clear();
  list_.polygons.clear();
  list_.indices.clear();
  list_.counts = {};
  list_.uncovered.reset();
  list_.work_saved = 0;
  list_.kept.clear();
}

const DrawList& Sorter::finish(const Frustum& frustum, bool for_picture) {
  list_.counts.drawn = count_of(list_.polygons);
  add_and_trim(frustum, for_picture);
  list_indices();
  list_.counts.triangles = count_of(list_.indices) / 3;
  assert(holds(broken_invariant(list_, tree_, frustum.eye())));
  return list_;
}

void Sorter::add_and_trim(const Frustum& frustum, bool for_picture) {
  DrawCounts& counts = list_.counts;
  counts.outside_frustum = list_.first_added - counts.drawn - counts.back_facing - counts.occluded;
  const bool is_whole = !inspection_ || inspection_->most_painted >= counts.drawn;
  const bool with_caps = list_.options.caps && for_picture && is_whole;
  end_inspection();
  if (list_.options.movers && !dynamic_.movers().empty())
    mover_filter_.merge(dynamic_, frustum, list_);
  cutter_.cut(dynamic_, frustum.eye(), with_caps, list_);
  if (list_.options.order == Order::depth_buffer) put_glass_last();
  if (for_picture) border_clipper_->clip(dynamic_, frustum, list_);
}

void Sorter::end_inspection() {
  Inspection* const inspection = std::exchange(inspection_, nullptr);
  if (!inspection) return;
  inspection->order = list_.polygons;
  if (list_.options.order == Order::depth_buffer) return;
  list_.polygons.resize(std::min(inspection->most_painted, count_of(list_.polygons)));
}

void Sorter::list_in_order(const Frustum& frustum, Inherited planes) {
  if (uses_tree(list_.options.order)) return list_fragments(frustum, planes);
  list_unsplit_polygons(frustum, planes);
  if (list_.options.order == Order::centroid) sort_by_centroid(frustum);
}

bool Sorter::list_visible_fragments(const Frustum& frustum, const SamplePattern& samples,
                                    double most_ms) {
  if (const auto coming = std::move(coming_occlusion_)) occlusion_ = coming->take();
  if (!occlusion_) occlusion_ = std::make_unique<OcclusionCuller>(tree_);  // Memory ran out.
  occlusion_->start_frame(frustum, samples);
  Deadline deadline{most_ms};
  traverse(frustum.eye(), Direction::front_to_back,
           OcclusionCulling{dynamic_, FrustumCuller(frustum), *occlusion_, deadline, list_},
           FrustumCuller::all_planes);
  if (list_.options.order == Order::back_to_front) std::ranges::reverse(list_.polygons);
  list_.uncovered = occlusion_->open_bounds();
  // A first guess, which CullingChoice scales to what it measures.
  constexpr double pixels_like_a_fragment = 32;
  list_.work_saved =
      (list_.counts.occluded * pixels_like_a_fragment + occlusion_->hidden_pixels()) /
      (count_of(list_.polygons) * pixels_like_a_fragment +
       2.0 * frustum.resolution.x * frustum.resolution.y);
  return !deadline.is_past;
}

void Sorter::list_fragments(const Frustum& frustum, Inherited planes) {
  traverse(frustum.eye(), direction_of(list_.options.order),
           FrustumCulling{dynamic_, FrustumCuller(frustum), list_}, planes);
}

void Sorter::list_unsplit_polygons(const Frustum& frustum, Inherited planes) {
  const FrustumCulling culling{dynamic_, FrustumCuller(frustum), list_};
  const Eye eye = frustum.eye();
  for (Index polygon = 0; polygon < count_of(scene_.planes); ++polygon) {
    const bool faces_eye = eye.in_front_of(scene_.planes[polygon]);
    if (culling.of_fragment(polygon, faces_eye, planes) == Fate::painted) {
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
