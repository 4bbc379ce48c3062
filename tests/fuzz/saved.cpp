// A .bspw file whose checksums have been made right. Whatever the reader accepts must be safe to
// measure, frame, walk in, cut and paint. No new tree is built: a polygon may be off its plane, and
// this build asserts that none is.

#include "bsp/dot.h"
#include "bsp/stats.h"
#include "camera/standing.h"
#include "core/groundwork.h"
#include "light/box_tree.h"
#include "scanline/renderer.h"
#include "support/saved_bytes.h"
#include "visibility/sorter.h"

namespace bspwalk {
namespace {

void paint(const Scene& scene, const Tree& tree, const View& view) {
  const Frustum frustum = frustum_of(view, scene.world, scene.bounds, {24, 16});
  Sorter sorter(scene, tree);
  scanline::Renderer renderer(scene, tree);
  renderer.threads = 1;
  for (const auto& order : orders) {
    renderer.draw(sorter.sort(frustum, {.order = order.value}), frustum, scene.world, {});
  }
  sorter.set_cutaway({{Plane::through(scene.bounds.centre(), -frustum.forward)}}, scene.world);
  renderer.draw(sorter.sort(frustum, {}), frustum, scene.world, {.split_edges = true});
}

void use(const SavedModel& model) {
  const Scene& scene = model.scene;
  const Tree& tree = model.tree;
  measure(scene, tree);
  format_dot(scene, tree);
  for (const BuildingElement& element : scene.building.elements)
    scene.building.properties_of(element);
  const light::BoxTree boxes(tree);

  const auto note = model.notes.find("SUBJ");
  const Groundwork groundwork =
      note == model.notes.end() ? find_groundwork(scene) : decode_groundwork(note->second, scene);
  const Surroundings around{scene, tree, scene.world};
  const View view = first_view(around, 1.5, 60, &groundwork.shape).view;
  standing_view(view, around);
  paint(scene, tree, view);
  find_groundwork(scene);
}

}  // namespace
}  // namespace bspwalk

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  using namespace bspwalk;
  try {
    use(testing::read_saved_bytes(testing::resealed({bytes, bytes + size})));
  } catch (const Error&) {  // A refusal is a right answer.
  }
  return 0;
}
