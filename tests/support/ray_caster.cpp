#include "support/ray_caster.h"

#include <cmath>

#include "base/threads.h"
#include "support/embree.h"
#include "support/studio.h"

namespace bspwalk::testing {

RayCaster::RayCaster(const Scene& scene, bool meets_glass)
    : scene_(scene), device_(rtcNewDevice(nullptr)), embree_scene_(rtcNewScene(device_)) {
  const Mesh& mesh = scene.mesh;
  RTCGeometry geometry = rtcNewGeometry(device_, RTC_GEOMETRY_TYPE_TRIANGLE);
  auto* points = static_cast<glm::vec3*>(rtcSetNewGeometryBuffer(
      geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, 12, mesh.points.size()));
  std::ranges::copy(mesh.points, points);
  auto* triangles = static_cast<glm::uvec3*>(rtcSetNewGeometryBuffer(
      geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 12, mesh.triangle_count()));
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    const auto corners = mesh.corners_of(polygon);
    const auto point = [&](std::size_t i) { return mesh.vertices[corners[i].vertex].point; };
    const bool is_met =
        meets_glass || scene.material_of(mesh.polygons[polygon]).alpha != Alpha::blend;
    for (std::size_t i = 2; i < corners.size(); ++i) {
      *triangles++ = is_met ? glm::uvec3(point(0), point(i - 1), point(i)) : glm::uvec3(0);
      polygon_of_triangle_.push_back(polygon);
    }
  }
  rtcCommitGeometry(geometry);
  rtcAttachGeometry(embree_scene_, geometry);
  rtcReleaseGeometry(geometry);
  rtcSetSceneFlags(embree_scene_, RTC_SCENE_FLAG_ROBUST);
  rtcCommitScene(embree_scene_);
}

RayCaster::~RayCaster() {
  rtcReleaseScene(embree_scene_);
  rtcReleaseDevice(device_);
}

std::optional<Index> RayCaster::cast(const Ray& ray, double from, double to) const {
  const glm::vec3 origin = ray.origin;
  const glm::vec3 direction = ray.direction;
  RTCRayHit query{.ray = {origin.x, origin.y, origin.z, static_cast<float>(from), direction.x,
                          direction.y, direction.z, 0, static_cast<float>(to), ~0U}};
  query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
#if RTC_VERSION_MAJOR >= 4
  rtcIntersect1(embree_scene_, &query);
#else
  RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  rtcIntersect1(embree_scene_, &context, &query);
#endif
  if (query.hit.geomID == RTC_INVALID_GEOMETRY_ID) return std::nullopt;
  return polygon_of_triangle_[query.hit.primID];
}

double RayCaster::distance_to_plane(const Ray& ray, Index polygon) const {
  const auto corners = scene_.mesh.corners_of(polygon);
  const Point first = scene_.mesh.position(corners[0]);
  Vector normal(0);
  for (std::size_t i = 2; i < corners.size(); ++i) {
    normal += glm::cross(scene_.mesh.position(corners[i - 1]) - first,
                         scene_.mesh.position(corners[i]) - first);
  }
  return glm::dot(first - ray.origin, normal) / glm::dot(ray.direction, normal);
}

std::optional<RayCaster::Hit> RayCaster::nearest(const Ray& ray, double min_distance) const {
  const auto polygon = cast(ray, min_distance, HUGE_VAL);
  if (!polygon) return std::nullopt;
  return Hit{distance_to_plane(ray, *polygon), *polygon};
}

std::optional<RayCaster::Hit> RayCaster::farthest(const Ray& ray, double min_distance) const {
  const double beyond =
      glm::distance(ray.origin, scene_.bounds.centre()) + 0.51 * scene_.bounds.diagonal();
  const auto polygon = cast({ray.at(beyond), -ray.direction}, 0, beyond - min_distance);
  if (!polygon) return std::nullopt;
  return Hit{distance_to_plane(ray, *polygon), *polygon};
}

std::vector<glm::ivec2> wrong_pixels(const RayCaster& caster, const Frustum& frustum,
                                     std::span<const float> distances, Surface surface) {
  const auto agrees = [&](Point2 centre, Point2 shift, double distance) {
    const Ray ray = frustum.ray_through(centre + shift);
    const double near = frustum.near / glm::dot(ray.direction, frustum.forward);
    const auto hit =
        surface == Surface::nearest ? caster.nearest(ray, near) : caster.farthest(ray, near);
    if (!hit) return distance == 0;
    // A ray between this one and the centre meets the same plane at any distance between theirs.
    const double central = caster.distance_to_plane(frustum.ray_through(centre), hit->polygon);
    return distance >= (1 - 1e-4) * std::min(hit->distance, central) &&
           distance <= (1 + 1e-4) * std::max(hit->distance, central) && distance > 0;
  };
  const gl::Device& drawn_on = device();
  const int width = frustum.resolution.x;
  const auto pixel = [&](std::size_t i) { return glm::ivec2(i % width, i / width); };
  std::vector<char> right(distances.size());
  parallel_each(distances.size(), 4096, [&](std::size_t i) {
    constexpr int tries = 256;
    for (int k = 0; k < tries && !right[i]; ++k) {
      right[i] = agrees(Point2(pixel(i)) + 0.5, drawn_on.rounding_shift(k, tries), distances[i]);
    }
  });
  std::vector<glm::ivec2> wrong;
  for (std::size_t i = 0; i < right.size(); ++i) {
    if (!right[i]) wrong.push_back(pixel(i));
  }
  return wrong;
}

}  // namespace bspwalk::testing
