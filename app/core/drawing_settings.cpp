#include "core/drawing_settings.h"

#include "base/files.h"
#include "camera/setback.h"
#include "scene/subject.h"

namespace bspwalk {
namespace {

Vector direction_to_eye(Preset preset, const World& world) {
  switch (preset) {
    case Preset::plan:
      return world.up();
    case Preset::front:
      return world.south();
    case Preset::back:
      return -world.south();
    case Preset::left:
      return -world.east();
    case Preset::right:
      return world.east();
    default:
      return glm::normalize(world.east() + world.up() + world.south());
  }
}

/// An orthographic view that holds all that `cutaway` leaves of the subject, with a margin.
Frustum frame_preset(Preset preset, const Scene& scene, const World& world, const Cutaway& cutaway,
                     glm::ivec2 resolution) {
  const Point centre = scene.bounds.centre();
  const View view{centre + scene.bounds.diagonal() * direction_to_eye(preset, world), centre, 60,
                  true};
  Frustum frustum = frustum_of(view, world, scene.bounds, resolution);
  Box seen;
  const Subject subject =
      find_subject(scene, world.up_axis, [&](Index part) { return cutaway.hides(part); });
  for (Point point : points_of(subject, scene.mesh)) {
    if (cutaway.section)
      point -= std::max(cutaway.section->distance(point), 0.0) * cutaway.section->normal;
    seen.add(frustum.to_view(point));
  }
  frustum.position += seen.centre().x * frustum.right + seen.centre().y * frustum.up;
  const Point2 share = 0.55 * Point2(seen.size()) / frustum.half_size;
  frustum.half_size *= std::max({share.x, share.y, 1e-9});
  return frustum;
}

}  // namespace

glm::ivec2 resolution_for(const DrawingSettings& drawing, glm::ivec2 otherwise) {
  return drawing.paper ? glm::ivec2(glm::round(5.0 * *drawing.paper)) : otherwise;
}

SheetDrawing draw_model(const Model& model, const Settings& settings,
                        const DrawingSettings& drawing, View view, glm::ivec2 resolution,
                        Progress& progress) {
  const Scene& scene = *model.scene;
  const World world = settings.world_of(scene);
  const Cutaway cutaway = resolve(settings.cutaway, scene);
  Frustum frustum = drawing.preset == Preset::camera
                        ? frustum_of(view, world, scene.bounds, resolution)
                        : frame_preset(drawing.preset, scene, world, cutaway, resolution);
  const lines::Sheet sheet(resolution, drawing.paper);
  if (drawing.scale) {
    if (!frustum.orthographic) throw UsageError("a scale needs a preset or an orthographic camera");
    const double pixel = world.from_metres(*drawing.scale * sheet.millimetres_per_pixel / 1000);
    frustum.half_size = 0.5 * pixel * Point2(resolution);
  }
  frustum = set_back(frustum, {scene, model.tree, world, &cutaway});
  return {lines::make_drawing(
              {scene, model.tree, frustum, world, cutaway, settings.draw.cull, drawing.options},
              progress),
          sheet};
}

void save_drawing(const SheetDrawing& drawn, const std::string& path) {
  const auto format = extension_of(path) == ".pdf" ? lines::format_pdf : lines::format_svg;
  write_file(path, format(drawn.drawing, drawn.sheet));
}

}  // namespace bspwalk
