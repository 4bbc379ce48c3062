#include "scanline/renderer.h"

#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <mutex>

#include "base/threads.h"

namespace bspwalk::scanline {

Renderer::Renderer(const Scene& scene, const Tree& tree)
    : samplers_(scene),
      fragment_bases_(find_bases(tree.mesh)),
      polygon_bases_(find_bases(scene.mesh)),
      footprints_(std::max(fragment_bases_.size(), polygon_bases_.size())) {
  unsorted_.reserve(scene.mesh.polygons.size());
  for (const Mesh* mesh : {&scene.mesh, &tree.mesh}) {
    for (const Polygon& polygon : mesh->polygons) {
      most_corners_ = std::max<std::size_t>(most_corners_, polygon.corner_count);
    }
  }
}

void Renderer::draw(const DrawList& list, const Frustum& frustum, const World& world,
                    const Look& look) {
  if (picture_.size != frustum.resolution) picture_ = Image(frustum.resolution);
  counts_ = paint(list, frustum, world, look, picture_);
}

std::vector<Index> Renderer::polygons_seen(const DrawList& list, const Frustum& frustum) {
  Image names(frustum.resolution);
  paint(list, frustum, {}, std::nullopt, names);
  std::vector<Index> seen(names.pixels.size());
  std::ranges::transform(names.pixels, seen.begin(),
                         [](Pixel name) { return std::bit_cast<Index>(name) - 1; });
  return seen;
}

Counts Renderer::paint(const DrawList& list, const Frustum& frustum, const World& world,
                       const std::optional<Look>& look, Image& picture) {
  const Order order = list.options.order;
  const Look shown = look.value_or(Look{});
  const Frame frame{
      .samplers = samplers_,
      .list = list,
      .polygons = list.is_chunked() ? without_back_faces(list, frustum.eye()) : list.polygons,
      .bases = uses_tree(order) ? fragment_bases_ : polygon_bases_,
      .footprints = footprints_,
      .frustum = frustum,
      .light = palette::daylight(world, shown.sun),
      .sky = palette::background(world, shown, list.xray),
      .look = shown,
      .strokes = look ? strokes_for(*look, list) : Strokes{},
      .names_polygons = !look,
      .picture = picture,
  };
  footprints_.reset(frustum, *list.mesh, frame.polygons,
                    frame.strokes.any_edges() ? frame.look.section_line_width() : 0);

  const int height = picture.size.y;
  painters_.resize(std::min(threads > 0 ? threads : tbb::this_task_arena::max_concurrency(),
                            height / Band::height + 1));
  for (BandPainter& painter : painters_) painter.prepare(picture.size.x, most_corners_);

  Counts total;
  std::mutex total_mutex;
  std::atomic<int> next_line = 0;
  parallel_each(painters_.size(), 1, [&](std::size_t i) {
    for (int top = 0; (top = next_line.fetch_add(Band::height)) < height;) {
      const Counts counts = painters_[i].paint(frame, {top, std::min(top + Band::height, height)});
      const std::scoped_lock lock(total_mutex);
      total.add(counts);
    }
  });
  return total;
}

std::span<const Index> Renderer::without_back_faces(const DrawList& list, Eye eye) {
  unsorted_.clear();
  for (const Index polygon : list.polygons) {
    if (!culls_back(list.options.cull, list.paint_of(polygon).one_sided) ||
        eye.in_front_of(list.plane_of(polygon))) {
      unsorted_.push_back(polygon);
    }
  }
  return unsorted_;
}

}  // namespace bspwalk::scanline
