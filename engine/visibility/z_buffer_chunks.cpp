#include "visibility/z_buffer_chunks.h"

#include <algorithm>

#include "visibility/frustum_culler.h"

namespace bspwalk {
namespace {

constexpr std::size_t most_in_chunk =
    128;  ///< Polygons. From 32 to 2,048, frames take much the same time.

}  // namespace

ZBufferChunks::ZBufferChunks(const Scene& scene) {
  polygons_.reserve(scene.mesh.polygons.size());
  for (const Alpha alpha : {Alpha::opaque, Alpha::mask, Alpha::blend}) {
    for (const bool one_sided : {false, true}) {
      const std::size_t first = polygons_.size();
      for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
        const Material& material = scene.material_of(scene.mesh.polygons[polygon]);
        if (material.alpha == alpha && material.one_sided == one_sided)
          polygons_.push_back(polygon);
      }
      if (first < polygons_.size())
        divide(scene.mesh, std::span(polygons_).subspan(first), {alpha, one_sided});
    }
  }
  in_view_.reserve(chunks_.size());
}

// Halves at the median along the longest side. Glass is halved as it is, to keep its order.
void ZBufferChunks::divide(const Mesh& mesh, std::span<Index> polygons, Chunk kind) {
  Box box;
  for (const Index polygon : polygons) box.add(bounds_of(mesh, polygon));
  if (polygons.size() > most_in_chunk) {
    const auto half = static_cast<std::ptrdiff_t>(polygons.size() / 2);
    const int axis = longest_axis(box.size());
    const auto place = [&](Index polygon) {
      return std::pair(bounds_of(mesh, polygon).centre()[axis], polygon);
    };
    if (kind.alpha != Alpha::blend)
      std::ranges::nth_element(polygons, polygons.begin() + half, {}, place);
    divide(mesh, polygons.first(half), kind);
    return divide(mesh, polygons.subspan(half), kind);
  }
  std::ranges::sort(polygons);
  kind.bounds = compact(box);
  kind.polygons = polygons;
  if (!chunks_.empty())
    kind.first_triangle = chunks_.back().first_triangle + chunks_.back().triangles;
  for (const Index polygon : polygons) kind.triangles += mesh.polygons[polygon].corner_count - 2;
  chunks_.push_back(kind);
}

void ZBufferChunks::list(const Frustum& frustum, DrawList& list) {
  const FrustumCuller culler(frustum);
  in_view_.clear();
  for (Index i = 0; i < count_of(chunks_); ++i) {
    const Chunk& chunk = chunks_[i];
    if (Inherited planes = FrustumCuller::all_planes; !culler.may_see(chunk.bounds, planes))
      continue;
    const Vector view = frustum.to_view(0.5 * (Point(chunk.bounds.low) + Point(chunk.bounds.high)));
    const double distance = frustum.orthographic ? view.z : glm::length(view);
    in_view_.emplace_back(chunk.alpha, chunk.one_sided, chunk.alpha == Alpha::blend ? 0 : distance,
                          i);
  }
  std::ranges::sort(in_view_);
  list.static_polygons = polygons_;
  list.chunks.reserve(chunks_.size());
  for (const auto& [alpha, one_sided, distance, i] : in_view_) {
    const Chunk& chunk = list.chunks.emplace_back(chunks_[i]);
    list.polygons.insert(list.polygons.end(), chunk.polygons.begin(), chunk.polygons.end());
    list.counts.triangles += chunk.triangles;
  }
  list.counts.drawn = count_of(list.polygons);
  list.counts.outside_frustum = list.first_added - list.counts.drawn;
}

}  // namespace bspwalk
