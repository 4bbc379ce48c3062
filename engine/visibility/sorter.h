#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "base/job.h"
#include "bsp/traverse.h"
#include "scene/scene.h"
#include "visibility/border_clipper.h"
#include "visibility/cutter.h"
#include "visibility/draw_list.h"
#include "visibility/dynamic_geometry.h"
#include "visibility/kept_lister.h"
#include "visibility/mover_filter.h"
#include "visibility/occlusion/occlusion_culler.h"
#include "visibility/traversal_steps.h"
#include "visibility/z_buffer_chunks.h"

namespace bspwalk {

/// Asks a sort to show its work, and perhaps to stop short.
struct Inspection {
  /// The list is cut off after so many, unless it is the depth buffer's. Its counts stay those of
  /// the whole.
  Index most_painted = no_index;

  std::vector<TraversalStep> steps;  ///< Empty in an order that does not use the tree.
  std::vector<Index> order;          ///< The whole list, with nothing added to it.
};

/// Works out each frame's draw list. The scene and the tree must outlive it.
class Sorter {
 public:
  Sorter(const Scene& scene, const Tree& tree);

  /// Does now, perhaps on another thread, the slow work that the first `sort` would begin with.
  /// For a large tree, what occlusion culling needs goes on being made until it is first used.
  void prepare();

  /// The list lasts until the next call. It allocates only on the first frame in each order, and
  /// when the picture or what is added to it grows.
  const DrawList& sort(const Frustum& frustum, const DrawOptions& options,
                       const SamplePattern& samples = {}, Inspection* inspection = nullptr);
  /// The same from an order that is kept between calls, so that it costs only what the eye's move
  /// calls for. The order must use the tree. There is no occlusion culling, and a little that is
  /// outside the frustum is drawn.
  const DrawList& sort_kept(const Frustum& frustum, const DrawOptions& options, const Look& look);
  /// The same as `sort`, unless occlusion culling takes over `most_ms`: then there is no list.
  bool sort_within(double most_ms, const Frustum& frustum, const DrawOptions& options,
                   const SamplePattern& samples);
  /// Whether `sort` would use occlusion culling.
  bool culls_hidden(const DrawOptions& options) const;
  /// The same as `sort` with nothing culled, not even what is behind the eye, and with no caps.
  const DrawList& sort_all(const Frustum& frustum, Order order, Inspection* inspection = nullptr);
  /// Puts the last list's fragments in their order for another eye. A list that has unsplit or
  /// added polygons stays as it is.
  void reorder_for(Eye eye);
  /// These hold for the frames that follow.
  void set_cutaway(const Cutaway& cutaway, const World& world);
  void set_movers(std::span<const Mover> movers) { dynamic_.set_movers(movers); }
  const DrawList& list() const { return list_; }

 private:
  void start(const DrawOptions& options, Inspection* inspection);
  template <class Culling>
  void traverse(Eye eye, Direction direction, const Culling& culling, Inherited planes);
  void end_inspection();
  const DrawList& finish(const Frustum& frustum, bool for_picture);
  void add_and_trim(const Frustum& frustum, bool for_picture);
  void list_in_order(const Frustum& frustum, Inherited planes);
  void list_fragments(const Frustum& frustum, Inherited planes);
  bool list_visible_fragments(const Frustum& frustum, const SamplePattern& samples,
                              double most_ms = HUGE_VAL);
  void list_unsplit_polygons(const Frustum& frustum, Inherited planes);
  void list_indices();
  void put_glass_last();
  void sort_by_centroid(const Frustum& frustum);

  const Scene& scene_;
  const Tree& tree_;
  DynamicGeometry dynamic_;
  Traversal traversal_;
  std::unique_ptr<BorderClipper> border_clipper_;
  std::unique_ptr<Job<std::unique_ptr<OcclusionCuller>>> coming_occlusion_;
  std::unique_ptr<OcclusionCuller> occlusion_;
  MoverFilter mover_filter_;
  Cutter cutter_{scene_, tree_};
  std::optional<ZBufferChunks> chunks_;
  std::optional<KeptLister> kept_;
  Inspection* inspection_ = nullptr;  ///< Of the sort under way.
  DrawList list_;
  std::vector<Index> glass_;
  std::vector<Point> centroids_;
  std::vector<std::pair<double, Index>> by_distance_;
};

}  // namespace bspwalk
