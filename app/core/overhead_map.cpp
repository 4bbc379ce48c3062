#include "core/overhead_map.h"

#include "camera/view.h"
#include "physics/airspace.h"
#include "scanline/renderer.h"
#include "visibility/sorter.h"

namespace bspwalk {

OverheadMap paint_overhead_map(const Model& model, const World& world, const Box& subject) {
  constexpr int side = 1024;
  const Scene& scene = *model.scene;
  Box shown = scene.bounds;
  if (!scene.terrain) {
    const Box near = subject.grown(2 * subject.diagonal());
    shown = {glm::max(shown.low, near.low), glm::min(shown.high, near.high)};
  }
  OverheadMap map{
      .centre = shown.centre(),
      .half_side = std::max({shown.reach_along(world.east()), shown.reach_along(world.south()),
                             shown.diagonal() / 100})};
  const double height = 2 * scene.bounds.diagonal();
  const View view{map.centre + height * world.up(), map.centre,
                  glm::degrees(2 * std::atan(map.half_side / height)), true};
  const Frustum frustum = frustum_of(view, world, scene.bounds, glm::ivec2(side));
  Cutaway without_clouds;
  for (const Part& part : scene.parts) {
    without_clouds.parts.push_back(is_cloud(scene.materials[part.material]) ? Presence::hidden
                                                                            : Presence::solid);
  }
  Sorter sorter(scene, model.tree);
  sorter.set_cutaway(without_clouds, world);
  const DrawList& list = sorter.sort(frustum, {.cull = Cull::off, .occlusion = false});
  scanline::Renderer renderer(scene, model.tree);
  // Relief reads rightly only when it is lit from the top left.
  const Sun sun{glm::normalize(world.up() - 0.8 * (world.east() + world.south()))};
  renderer.draw(list, frustum, world, {.sun = sun});
  map.image = renderer.picture();
  const std::vector<Index> seen = renderer.polygons_seen(list, frustum);
  for (std::size_t i = 0; i < seen.size(); ++i) {
    if (seen[i] == no_index) map.image.pixels[i] = Pixel(0);
  }
  return map;
}

}  // namespace bspwalk
