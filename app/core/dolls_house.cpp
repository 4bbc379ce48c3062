#include "core/dolls_house.h"

#include <fmt/core.h>

#include "camera/motion.h"

namespace bspwalk {

Section section_at(double height, const Scene& scene, const World& world) {
  return {scene.to_file(height * world.up()), world.up()};
}

Section section_above(const Storey& storey, const Scene& scene, const World& world) {
  return section_at(dolls_house_height(storey, world), scene, world);
}

Request with_dolls_house(Request request, const Model& model) {
  if (!request.dolls_house) return request;
  Settings& settings = request.settings;
  if (settings.cutaway.section) throw UsageError("give --dolls-house or --section, not both");
  const Scene& scene = *model.scene;
  const World world = settings.world_of(scene);
  const std::vector<Storey> storeys = find_storeys({scene, model.tree, world});
  if (*request.dolls_house > storeys.size()) {
    throw UsageError(fmt::format("--dolls-house: there is no storey {}; the model has {}",
                                 *request.dolls_house, storeys.size()));
  }
  const Storey& storey = storeys[*request.dolls_house - 1];
  settings.cutaway.section = section_above(storey, scene, world);
  settings.navigation = settings.navigation.value_or(Navigation::orbit);

  CameraFlags& camera = request.camera;
  const Point2 size = request.resolution_or_default();
  const View from_the_south{Point(0), heading(world, -0.4, 0),
                            camera.view_angle.value_or(View().view_angle)};
  const View view = dolls_house_view(storey, from_the_south, world, size.x / size.y);
  camera.position = camera.position.value_or(scene.to_file(view.position));
  camera.focal_point = camera.focal_point.value_or(scene.to_file(view.focal_point));
  return request;
}

}  // namespace bspwalk
