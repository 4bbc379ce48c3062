#include "core/picking.h"

#include <limits>

#include "camera/setback.h"
#include "scene/holes.h"

namespace bspwalk {

Section section_along(const Pick& pick, const Scene& scene, const Tree& tree) {
  Vector normal = scene.planes[pick.polygon].normal;
  if (glm::dot(normal, pick.ray.direction) > 0) normal = -normal;
  // Just clear of it, so that rounding cuts none of the faces in the same plane.
  return {scene.to_file(pick.point() + tree.tolerance * normal), normal};
}

Picker::Picker(const Model& model, const Settings& settings, Cutaway cutaway, const View& view,
               glm::ivec2 resolution)
    : model_(model),
      world_(settings.world_of(*model.scene)),
      options_(settings.draw),
      cutaway_(std::move(cutaway)) {
  frustum_ = pictured_frustum(view, {*model.scene, model.tree, world_, &cutaway_}, resolution);
}

std::optional<Pick> Picker::cap_along(const Ray& ray) const {
  Index entered = no_index;
  double distance = frustum_.near;
  for (Index cut = 0; cut < count_of(cutaway_.cuts) && options_.caps; ++cut) {
    const double slope = glm::dot(cutaway_.cuts[cut].normal, ray.direction);
    const double met = -cutaway_.cuts[cut].distance(ray.origin) / slope;
    if (slope < 0 && met > distance) std::tie(entered, distance) = std::pair(cut, met);
  }
  if (entered == no_index || cutaway_.cuts_away(ray.at(distance + model_.tree.tolerance))) {
    return std::nullopt;
  }
  if (!sections_.contains(entered)) {
    sections_[entered] = section::cross_section(*model_.scene, model_.tree, world_, cutaway_,
                                                cutaway_.cuts[entered]);
  }
  const section::Solid* solid = sections_[entered].solid_at(ray.at(distance));
  if (!solid) return std::nullopt;
  return Pick{
      ray, {distance, solid->fragment}, model_.tree.mesh.polygons[solid->fragment].source, true};
}

std::optional<Pick> Picker::surface_at(Point2 place) const {
  return surface_at_pixel(place * Point2(frustum_.resolution));
}

std::optional<Pick> Picker::surface_at_pixel(Point2 pixel) const {
  const Scene& scene = *model_.scene;
  const std::vector<Polygon>& fragments = model_.tree.mesh.polygons;
  const Ray ray = frustum_.ray_through(pixel);
  if (auto cap = cap_along(ray)) return cap;
  const auto is_drawn = [&](const Hit& hit) {
    const Polygon& fragment = fragments[hit.fragment];
    const bool culled =
        culls_back(options_.cull, scene.material_of(fragment).one_sided && cutaway_.cuts.empty());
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
  const auto offer = [&](Point point) {
    const auto pixel = frustum_.project(point);
    if (!pixel || glm::distance(*pixel, centre) >= least) return;
    const auto is_beyond = [&](const Plane& cut) {
      return cut.distance(point) > model_.tree.tolerance;
    };
    if (std::ranges::any_of(cutaway_.cuts, is_beyond) || is_covered(point, *pixel)) return;
    least = glm::distance(*pixel, centre);
    nearest = point;
  };
  for (int ray = 0; ray < 25; ++ray) {
    const auto pick = surface_at_pixel(centre + Point2(ray % 5 - 2, ray / 5 - 2) * reach / 2.0);
    if (!pick || pick->is_cap) continue;
    for (const Corner& corner : mesh.corners_of(pick->polygon)) offer(mesh.position(corner));
  }
  for (const auto& [cut, cross_section] : sections_) {
    for (const section::Solid& solid : cross_section.solids) {
      for (const Point2 corner : solid.corners) offer(cross_section.frame.lift(corner));
    }
  }
  return nearest;
}

}  // namespace bspwalk
