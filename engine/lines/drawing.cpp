#include "lines/drawing.h"

#include <mutex>

#include "base/threads.h"
#include "lines/cut_shapes.h"
#include "lines/features.h"
#include "lines/fills.h"
#include "lines/shadow_shapes.h"
#include "lines/strokes.h"
#include "lines/visible_surface.h"
#include "scene/holes.h"

namespace bspwalk::lines {
namespace {

/// All edges in the picture, whether or not they are seen, but for those of cards with a mask.
std::vector<Stretch> whole_edges(const Subject& subject) {
  std::vector<Stretch> stretches;
  FragmentView view(subject, 1);
  for (Index fragment = 0; fragment < count_of(subject.tree.mesh.polygons); ++fragment) {
    if (may_have_holes(subject.scene.material_of(subject.tree.mesh.polygons[fragment]))) continue;
    const auto outline = view.outline_of(fragment);
    for (std::size_t i = 0; i < outline.size(); ++i) {
      if (outline[i].edge == FragmentView::frame) continue;
      stretches.push_back({outline[i].position, outline[(i + 1) % outline.size()].position,
                           fragment, outline[i].edge});
    }
  }
  return stretches;
}

/// The cut's shapes stand for those, without the joints.
bool is_in_a_facing_cut(const Subject& subject, const Stretch& stretch) {
  return stretch.edge == EdgeKind::section &&
         std::ranges::any_of(subject.cutaway.cuts, [&](const Plane& cut) {
           return subject.frustum.eye().in_front_of(cut) &&
                  std::abs(cut.distance((stretch.from + stretch.to) / 2.0)) <=
                      subject.tree.tolerance;
         });
}

std::vector<Segment> find_features(const Subject& subject, std::span<const Stretch> stretches,
                                   Progress& progress) {
  std::vector<Segment> all;
  std::mutex mutex;
  std::size_t done = 0;
  parallel_runs(stretches.size(), 1024, [&](std::size_t begin, std::size_t end) {
    FeatureFinder finder(subject);
    std::vector<Segment> segments;
    for (const Stretch& stretch : stretches.subspan(begin, end - begin)) {
      if (!is_in_a_facing_cut(subject, stretch)) finder.find(stretch, segments);
    }
    const std::lock_guard lock(mutex);
    all.insert(all.end(), segments.begin(), segments.end());
    progress.report(static_cast<double>(done += end - begin) /
                    static_cast<double>(stretches.size() + 1));
  });
  return all;
}

}  // namespace

Drawing make_drawing(const Subject& subject, Progress& progress) {
  progress.begin("Finding what is seen");
  CutShapes cut = find_cut_shapes(subject);
  VisibleSurface surface = find_visible_surface(subject, cut.covers, progress);
  progress.begin("Finding lines");
  std::vector<Segment> segments = find_features(subject, surface.edges, progress);
  segments.insert(segments.end(), cut.segments.begin(), cut.segments.end());
  segments.insert(segments.end(), surface.mask_edges.begin(), surface.mask_edges.end());

  // Every line is found again as a hidden one, and then gives way wherever it is also seen.
  if (subject.options.hidden_lines) {
    progress.begin("Finding hidden lines");
    Subject all_sides = subject;
    all_sides.cull = Cull::off;
    for (const Segment& segment : find_features(all_sides, whole_edges(all_sides), progress)) {
      segments.push_back({segment.from, segment.to, Kind::hidden});
    }
  }

  progress.begin("Joining strokes");
  Drawing drawing{.size = subject.frustum.resolution, .cut = std::move(cut.rings)};
  join_strokes(std::move(segments), drawing);
  if (subject.options.shadows) {
    progress.begin("Finding shadows");
    drawing.shadow = find_shadow_shapes(subject, surface.polygons, progress);
  }
  if (subject.options.fills) drawing.fills = make_fills(subject, std::move(surface.polygons));
  return drawing;
}

}  // namespace bspwalk::lines
