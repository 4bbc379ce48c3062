#include "visibility/cutter.h"

#include <algorithm>
#include <utility>

namespace bspwalk {

void Cutter::forget(const Cutaway& before, const Cutaway& after, const World& world) {
  if (before.parts != after.parts || world != world_) sections_.clear();
  world_ = world;
  std::erase_if(sections_, [&](const section::CrossSection& known) {
    return std::ranges::count(after.cuts, known.frame.plane) == 0;
  });
}

void Cutter::cut(DynamicGeometry& dynamic, Eye eye, bool with_caps, DrawList& list) {
  if (dynamic.cutaway().cuts.empty()) return;
  trim_fragments(dynamic, list);
  if (!with_caps) return;

  const Order order = list.options.order;
  const bool runs_backward = order == Order::front_to_back || order == Order::reversed;
  if (runs_backward) std::ranges::reverse(list.polygons);
  far_.clear();
  near_.clear();
  for (const Plane& cut : dynamic.cutaway().cuts) {
    const bool faces_eye = eye.in_front_of(cut);
    beyond_.clear();
    if (faces_eye) add_caps(dynamic, cut, list);
    if (!dynamic.movers().empty()) take_movers(dynamic, cut, list);
    if (!faces_eye && list.options.cull != Cull::on) add_caps(dynamic, cut, list);
    std::vector<Index>& side = faces_eye ? near_ : far_;
    side.insert(faces_eye ? side.begin() : side.end(), beyond_.begin(), beyond_.end());
  }
  list.polygons.insert(list.polygons.begin(), far_.begin(), far_.end());
  list.polygons.insert(list.polygons.end(), near_.begin(), near_.end());
  if (runs_backward) std::ranges::reverse(list.polygons);
}

void Cutter::trim_fragments(DynamicGeometry& dynamic, DrawList& list) {
  for (Index& polygon : list.polygons) {
    const bool is_of_a_mover = polygon >= list.first_added;
    if (is_of_a_mover || dynamic.cut_of(*list.mesh, polygon) != Cut::crossed) continue;
    loosen(*list.mesh, polygon, ring_);
    // A mask is mostly holes, across which an outline would be a scribble.
    const bool outlined = list.paint_of(polygon).material->alpha != Alpha::mask;
    trim_to_cuts(ring_, dynamic.cutaway().cuts, tree_.tolerance,
                 outlined ? EdgeKind::section : EdgeKind::diagonal, spare_);
    polygon = ring_.empty()
                  ? no_index
                  : dynamic.add(list, ring_, list.plane_of(polygon), list.scene_polygon(polygon));
  }
  std::erase(list.polygons, no_index);
}

void Cutter::take_movers(DynamicGeometry& dynamic, const Plane& cut, DrawList& list) {
  const auto part_behind = [&](Index polygon, const Plane& plane) {
    loosen(*list.mesh, polygon, ring_);
    if (!trim(ring_, plane, EdgeKind::split, spare_)) return polygon;
    return ring_.empty() ? no_index : dynamic.add(list, ring_, list.plane_of(polygon), no_index);
  };
  for (Index& polygon : list.polygons) {
    if (list.scene_polygon(polygon) != no_index) continue;
    const Index whole = std::exchange(polygon, part_behind(polygon, cut));
    const Index rest = polygon == whole ? no_index : part_behind(whole, cut.flipped());
    if (rest != no_index) beyond_.push_back(rest);
  }
  std::erase(list.polygons, no_index);
}

void Cutter::add_caps(DynamicGeometry& dynamic, const Plane& cut, DrawList& list) {
  const Cutaway& cutaway = dynamic.cutaway();
  auto known = std::ranges::find(sections_, cut, [](const auto& each) { return each.frame.plane; });
  if (known == sections_.end()) {
    known = sections_.insert(known, section::cross_section(scene_, tree_, world_, cutaway, cut));
  }
  for (const section::Solid& solid : known->solids) {
    const Presence presence = cutaway.presence_of(tree_.mesh.polygons[solid.fragment].part);
    const Vertex vertex{.part = dynamic.cap_part(presence), .normal = cut.normal};
    for (const Ring2& corners : solid.trapezoids) {
      ring_.clear();
      const std::size_t n = corners.size();
      for (std::size_t i = 0; i < n; ++i) {
        const bool is_junction =
            corners[(i + n - 1) % n].y == corners[i].y && corners[i].y == corners[(i + 1) % n].y;
        ring_.push_back({known->frame.lift(corners[i]), vertex, EdgeKind::diagonal, is_junction});
      }
      trim_to_cuts(ring_, cutaway.cuts, tree_.tolerance, EdgeKind::diagonal, spare_);
      if (!ring_.empty()) beyond_.push_back(dynamic.add(list, ring_, cut, no_index));
    }
  }
}

}  // namespace bspwalk
