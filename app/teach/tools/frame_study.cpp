#include "teach/tools/frame_study.h"

#include "scanline/edge_table.h"
#include "scanline/projection.h"
#include "visibility/frustum_culler.h"

namespace bspwalk {

std::vector<Span> unlit_spans(const DrawList& list, const Frustum& frustum, int line) {
  DynamicScreen screen;
  screen.reset({frustum.resolution.x, 1});
  scanline::EdgeTable edges;
  std::vector<Point2> outline;
  for (const Index polygon : list.polygons) {
    if (screen.full()) break;
    if (!list.paint_of(polygon).is_opaque()) continue;
    scanline::project(frustum, *list.mesh, list.mesh->corners_of(polygon), outline);
    if (edges.build(outline, frustum.resolution, {line, line + 1}).empty()) continue;
    edges.sweep(
        [&](int, std::span<const Span> segments) { screen.merge(0, segments, [](Span) {}); });
  }
  return {screen.unlit(0).begin(), screen.unlit(0).end()};
}

std::vector<Fate> fates_of(const DrawList& list, const Frustum& frustum) {
  std::vector<Fate> fates(list.first_added, Fate::painted);
  const FrustumCuller culler(frustum);
  for (Index polygon = 0; polygon < list.first_added; ++polygon) {
    const Paint& paint = list.paint_of(polygon);
    if (paint.hidden || !culler.may_see(*list.mesh, polygon, FrustumCuller::all_planes)) {
      fates[polygon] = Fate::outside;
    } else {
      const bool culled = culls_back(list.options.cull, paint.one_sided) &&
                          !frustum.eye().in_front_of(list.plane_of(polygon));
      fates[polygon] = culled ? Fate::back_facing : Fate::occluded;
    }
  }
  for (const Index polygon : list.polygons) {
    if (polygon < list.first_added) fates[polygon] = Fate::painted;
  }
  return fates;
}

}  // namespace bspwalk
