#include "lines/fragment_view.h"

namespace bspwalk::lines {

FragmentView::FragmentView(const Subject& subject, double margin)
    : subject_(subject), frustum_(subject.frustum) {
  Frustum wider = frustum_;
  wider.half_size *= 1.0 + 2 * margin / Point2(wider.resolution);
  walls_ = wider.planes();
}

std::span<const LooseCorner> FragmentView::outline_of(Index fragment) {
  const Mesh& mesh = subject_.tree.mesh;
  if (subject_.is_hidden(mesh.polygons[fragment])) return {};
  loosen(mesh, fragment, ring_);
  trim_to_cuts(ring_, subject_.cutaway.cuts, subject_.tree.tolerance, EdgeKind::section, kept_);
  for (const Plane& wall : walls_) trim(ring_, wall.flipped(), frame, kept_);
  return ring_;
}

}  // namespace bspwalk::lines
