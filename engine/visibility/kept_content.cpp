#include "visibility/kept_content.h"

#include <algorithm>

namespace bspwalk {

KeptContent::Treatment KeptContent::treatment_of(const Paint& paint, Cull cull) {
  return {paint.hidden, !paint.hidden && culls_back(cull, paint.one_sided),
          !paint.hidden && !paint.is_opaque()};
}

KeptContent::KeptContent(const Tree& tree, const DrawList& list, Strokes strokes)
    : tree_(tree),
      strokes_(strokes),
      order_(list.options.order),
      cull_(list.options.cull),
      paints_version_(list.paints_version),
      left_out_(tree.mesh.polygons.size()),
      back_facing_(tree.mesh.polygons.size()),
      triangles_left_out_(tree.mesh.triangle_count()),
      blends_at_(tree.nodes.size()),
      blends_under_(tree.nodes.size()) {
  for (const Paint& paint : list.paints.first(list.scene->parts.size())) {
    parts_.push_back(treatment_of(paint, cull_));
    leaves_out_ |= parts_.back().hidden || parts_.back().culls_back;
  }
  if (std::ranges::any_of(parts_, &Treatment::blends)) find_blending();
}

void KeptContent::find_blending() {
  for (Index i = count_of(tree_.nodes); i-- > 0;) {
    const Node& node = tree_.nodes[i];
    bool blends = false;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment && !blends; ++fragment)
      blends = parts_[tree_.mesh.polygons[fragment].part].blends;
    blends_at_.set(i, blends);
    for (const Index child : {node.front, node.back})
      blends = blends || (child != no_index && blends_under_[child]);
    blends_under_.set(i, blends);
  }
}

bool KeptContent::suits(const DrawList& list, Strokes strokes) {
  if (strokes != strokes_ || list.options.order != order_ || list.options.cull != cull_)
    return false;
  if (list.paints_version == paints_version_) return true;
  const auto treatment = [&](const Paint& paint) { return treatment_of(paint, cull_); };
  if (!std::ranges::equal(list.paints.first(parts_.size()), parts_, {}, treatment)) return false;
  paints_version_ = list.paints_version;
  return true;
}

Index* KeptContent::write(Index fragment, bool faces_eye, Index* out) {
  const Mesh& mesh = tree_.mesh;
  if (!leaves_out_) return strokes_.write(mesh, fragment, out);
  const Treatment& part = parts_[mesh.polygons[fragment].part];
  const bool is_culled = part.culls_back && !faces_eye;
  const bool is_left_out = part.hidden || is_culled;
  if (left_out_[fragment] != is_left_out) {
    left_out_.set(fragment, is_left_out);
    back_facing_.set(fragment, is_culled);
    const std::size_t first = mesh.first_triangle_index(fragment) / 3;
    for (std::size_t i = 0; i < mesh.triangles_of(fragment).size() / 3; ++i)
      triangles_left_out_.set(first + i, is_left_out);
  }
  return is_left_out ? std::fill_n(out, size_of(fragment), 0) : strokes_.write(mesh, fragment, out);
}

DrawCounts KeptContent::count(Index first, Index end) const {
  const Mesh& mesh = tree_.mesh;
  const auto triangles_before = [&](Index fragment) {
    return fragment == mesh.polygons.size()
               ? mesh.triangle_count()
               : static_cast<Index>(mesh.first_triangle_index(fragment) / 3);
  };
  const Index first_triangle = triangles_before(first);
  const Index end_triangle = triangles_before(end);
  DrawCounts counts{.drawn = end - first, .triangles = end_triangle - first_triangle};
  if (!leaves_out_) return counts;
  counts.drawn -= left_out_.count(first, end);
  counts.back_facing = back_facing_.count(first, end);
  counts.triangles -= triangles_left_out_.count(first_triangle, end_triangle);
  return counts;
}

}  // namespace bspwalk
