#include "lines/drawing.h"

#include <mutex>

#include "base/threads.h"
#include "lines/features.h"
#include "lines/fills.h"
#include "lines/strokes.h"
#include "lines/visible_surface.h"

namespace bspwalk::lines {
namespace {

/// The whole edges in the picture that `wanted` accepts the kind of, whether or not they are seen.
template <class Wanted>
void add_whole_edges(const Subject& subject, Wanted wanted, std::vector<Stretch>& stretches) {
  FragmentView view(subject, 1);
  for (Index fragment = 0; fragment < count_of(subject.tree.mesh.polygons); ++fragment) {
    const auto outline = view.outline_of(fragment);
    for (std::size_t i = 0; i < outline.size(); ++i) {
      if (outline[i].edge == FragmentView::frame || !wanted(outline[i].edge)) continue;
      stretches.push_back({outline[i].position, outline[(i + 1) % outline.size()].position,
                           fragment, outline[i].edge});
    }
  }
}

std::vector<Segment> find_features(const Subject& subject, std::span<const Stretch> stretches,
                                   Progress& progress) {
  std::vector<Segment> all;
  std::mutex mutex;
  std::size_t done = 0;
  parallel_runs(stretches.size(), 1024, [&](std::size_t begin, std::size_t end) {
    FeatureFinder finder(subject);
    std::vector<Segment> segments;
    for (const Stretch& stretch : stretches.subspan(begin, end - begin))
      finder.find(stretch, segments);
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
  VisibleSurface surface = find_visible_surface(subject, progress);
  // From the open side nothing hides the cut, and in a plan its walls are edge-on and have no area.
  if (subject.cutaway.section && subject.frustum.eye().in_front_of(*subject.cutaway.section)) {
    add_whole_edges(
        subject, [](EdgeKind edge) { return edge == EdgeKind::section; }, surface.edges);
  }
  progress.begin("Finding lines");
  std::vector<Segment> segments = find_features(subject, surface.edges, progress);

  // Every line is found again as a hidden one, and then gives way wherever it is also seen.
  if (subject.options.hidden_lines) {
    progress.begin("Finding hidden lines");
    Subject all_sides = subject;
    all_sides.cull = Cull::off;
    std::vector<Stretch> edges;
    add_whole_edges(
        all_sides, [](EdgeKind /*edge*/) { return true; }, edges);
    for (const Segment& segment : find_features(all_sides, edges, progress)) {
      segments.push_back({segment.from, segment.to, Kind::hidden});
    }
  }

  progress.begin("Joining strokes");
  Drawing drawing{subject.frustum.resolution};
  join_strokes(std::move(segments), drawing);
  if (subject.options.fills) drawing.fills = make_fills(subject, std::move(surface.polygons));
  return drawing;
}

}  // namespace bspwalk::lines
