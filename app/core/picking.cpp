#include "core/picking.h"

#include <limits>

#include "camera/setback.h"
#include "scene/holes.h"

namespace bspwalk {

Picker::Picker(const Model& model, const Settings& settings, const View& view,
               glm::ivec2 resolution)
    : model_(model), cull_(settings.draw.cull), cutaway_(resolve(settings.cutaway, *model.scene)) {
  frustum_ = pictured_frustum(
      view, {*model.scene, model.tree, settings.world_of(*model.scene), &cutaway_}, resolution);
}

std::optional<Pick> Picker::surface_at(Point2 place) const {
  return surface_at_pixel(place * Point2(frustum_.resolution));
}

std::optional<Pick> Picker::surface_at_pixel(Point2 pixel) const {
  const Scene& scene = *model_.scene;
  const std::vector<Polygon>& fragments = model_.tree.mesh.polygons;
  const Ray ray = frustum_.ray_through(pixel);
  const auto is_drawn = [&](const Hit& hit) {
    const Polygon& fragment = fragments[hit.fragment];
    const bool culled = culls_back(cull_, scene.material_of(fragment).one_sided);
    const Point point = ray.at(hit.distance);
    return hit.distance > frustum_.near && cutaway_.keeps(fragment.part, point) &&
           !is_in_hole(scene, fragment.source, point) &&
           (!culled || frustum_.eye().in_front_of(scene.planes[fragment.source]));
  };
  const auto hit =
      trace(scene, model_.tree, ray, std::numeric_limits<double>::infinity(), is_drawn);
  if (!hit) return std::nullopt;
  return Pick{ray, *hit, fragments[hit->fragment].source};
}

bool Picker::is_covered(Point point, Point2 pixel) const {
  const auto cover = surface_at_pixel(pixel);
  return cover && frustum_.to_view(cover->point()).z < 0.999 * frustum_.to_view(point).z;
}

// Rays around the place find the corners of an outline from just outside it too.
std::optional<Point> Picker::corner_near(Point2 place, double reach) const {
  const Mesh& mesh = model_.scene->mesh;
  const Point2 centre = place * Point2(frustum_.resolution);
  std::optional<Point> nearest;
  double least = reach;
  for (int ray = 0; ray < 25; ++ray) {
    const auto pick = surface_at_pixel(centre + Point2(ray % 5 - 2, ray / 5 - 2) * reach / 2.0);
    if (!pick) continue;
    for (const Corner& corner : mesh.corners_of(pick->polygon)) {
      const Point point = mesh.position(corner);
      const auto pixel = frustum_.project(point);
      if (!pixel || glm::distance(*pixel, centre) >= least) continue;
      if (!cutaway_.keeps(mesh.polygons[pick->polygon].part, point)) continue;
      if (is_covered(point, *pixel)) continue;
      least = glm::distance(*pixel, centre);
      nearest = point;
    }
  }
  return nearest;
}

}  // namespace bspwalk
