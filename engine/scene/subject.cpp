#include "scene/subject.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <span>

namespace bspwalk {
namespace {

/// A face lies if the cosine between its normal and the vertical is over this.
constexpr double lying_cosine = 0.8;
/// It stands if that is under this.
constexpr double standing_cosine = 0.3;

/// Polygons that share corners, and either all lie or all do not. So a house that is welded to its
/// ground is still apart from it.
struct Patch {
  Box bounds;
  Box turned_bounds;  ///< In a frame that is turned 45° about the vertical.
  double area = 0;
  double standing_area = 0;
  double triangles = 0;
  bool lies = false;
  enum class Role : std::uint8_t { subject, ground, stray } role = Role::subject;

  void add(const Patch& other) {
    bounds.add(other.bounds);
    turned_bounds.add(other.turned_bounds);
    area += other.area;
    standing_area += other.standing_area;
    triangles += other.triangles;
  }
  /// The longest way across, within 8% however the patch is turned.
  double width() const {
    const Vector size = glm::max(bounds.size(), turned_bounds.size());
    return size[longest_axis(size)];
  }
};

using Patches = std::vector<Patch*>;

Patch sum_of(std::span<Patch* const> patches) {
  Patch sum;
  for (const Patch* patch : patches) sum.add(*patch);
  return sum;
}

int most_faced_axis(const Scene& scene, std::span<const Index> polygons) {
  Vector areas(0);
  for (const Index polygon : polygons) {
    areas += area_of(scene.mesh, polygon) * glm::abs(scene.planes[polygon].normal);
  }
  return longest_axis(areas);
}

/// Fills `patches`, and returns the patch of each of `polygons`.
std::vector<Index> find_patches(const Scene& scene, std::span<const Index> polygons, int axis,
                                std::vector<Patch>& patches) {
  const Mesh& mesh = scene.mesh;
  const auto cosine_of = [&](Index polygon) {
    return std::abs(scene.planes[polygon].normal[axis]);
  };
  // Union-find over two copies of the points: one for polygons that lie, and one for the rest.
  std::vector<Index> links(2 * mesh.points.size());
  std::iota(links.begin(), links.end(), 0);
  const auto root_of = [&](Index polygon, const Corner& corner) {
    Index at = 2 * mesh.vertices[corner.vertex].point + (cosine_of(polygon) > lying_cosine);
    while (links[at] != at) at = links[at] = links[links[at]];
    return at;
  };
  for (const Index polygon : polygons) {
    const auto corners = mesh.corners_of(polygon);
    const Index root = root_of(polygon, corners[0]);
    for (const Corner& corner : corners.subspan(1)) links[root_of(polygon, corner)] = root;
  }
  std::vector<Index> patch_of_root(links.size(), no_index);
  std::vector<Index> patch_of;
  for (const Index polygon : polygons) {
    Index& patch = patch_of_root[root_of(polygon, mesh.corners_of(polygon)[0])];
    if (patch == no_index) {
      patch = count_of(patches);
      patches.push_back({.lies = cosine_of(polygon) > lying_cosine});
    }
    Box turned_bounds;
    for (const Corner& corner : mesh.corners_of(polygon)) {
      const double x = mesh.position(corner)[(axis + 1) % 3];
      const double y = mesh.position(corner)[(axis + 2) % 3];
      turned_bounds.add(Point(x + y, x - y, 0) / std::numbers::sqrt2);
    }
    const double area = area_of(mesh, polygon);
    patches[patch].add({bounds_of(mesh, polygon), turned_bounds, area,
                        cosine_of(polygon) < standing_cosine ? area : 0,
                        mesh.polygons[polygon].corner_count - 2.0});
    patch_of.push_back(patch);
  }
  return patch_of;
}

/// The median place. Weighing by length puts a building of many pieces before one great box.
Point heart_of(Patches patches) {
  double whole = 0;
  for (const Patch* patch : patches) whole += std::sqrt(patch->area);
  Point heart;
  for (int axis = 0; axis < 3; ++axis) {
    std::ranges::sort(patches, {},
                      [&](const Patch* patch) { return patch->bounds.centre()[axis]; });
    double below = 0;
    for (const Patch* patch : patches) {
      heart[axis] = patch->bounds.centre()[axis];
      below += std::sqrt(patch->area);
      if (below >= whole / 2) break;
    }
  }
  return heart;
}

/// Whether `far`, which is `apart` times as far from the heart as `near` reaches, is too slight to
/// be worth the room that it would take in a picture. What is as bare as a box counts for less.
bool is_astray(const Patch& far, const Patch& near, double apart) {
  constexpr double box = 12;
  constexpr double detailed = 100;
  if (apart < 3 || (near.triangles <= box && far.triangles > near.triangles)) return false;
  const auto weight = [&](const Patch& sum) {
    return sum.area * std::min(sum.triangles, detailed);
  };
  return weight(far) < std::min(0.0025 * apart, 0.2) * weight(near);
}

Patches without_strays(Patches patches) {
  if (patches.empty()) return patches;
  const Point heart = heart_of(patches);
  const auto reach_of = [&](const Patch* patch) {
    return glm::length(glm::max(heart - patch->bounds.low, patch->bounds.high - heart));
  };
  std::ranges::sort(patches, {}, reach_of);
  std::vector<Patch> nearer(patches.size());
  for (std::size_t i = 1; i < patches.size(); ++i) {
    nearer[i] = nearer[i - 1];
    nearer[i].add(*patches[i - 1]);
  }
  // From the outside in, so that each ring of strays is judged without those beyond it.
  Patch far;
  double gap = HUGE_VAL;
  for (std::size_t i = patches.size() - 1; i > 0; --i) {
    const Box& bounds = patches[i]->bounds;
    far.add(*patches[i]);
    gap = std::min(gap, glm::distance(heart, glm::clamp(heart, bounds.low, bounds.high)));
    if (!is_astray(far, nearer[i], gap / reach_of(patches[i - 1]))) continue;
    patches.resize(i);
    far = {};
  }
  return patches;
}

/// If `patches` are something that stands on a far wider ground, marks the ground and returns
/// that thing. Otherwise returns none.
Patches lift_off_ground(const Patches& patches, int axis) {
  double width = 0;
  for (const Patch* patch : patches) {
    if (patch->lies) width = std::max(width, patch->width());
  }
  // The ground is what runs right across: its top, a road, and the underside and rim of a slab.
  Patches ground;
  Patches rest;
  double rim_height = 0;
  for (Patch* patch : patches) {
    const double height = patch->bounds.size()[axis];
    const bool is_ground = patch->width() > 0.55 * width && (patch->lies || height < 0.02 * width);
    (is_ground ? ground : rest).push_back(patch);
    if (is_ground && !patch->lies) rim_height = std::max(rim_height, height);
  }
  const Patch site = sum_of(ground);
  // A runway or a bridge is long, but not wide.
  if (rest.empty() || site.area < 0.15 * width * width) return {};

  rest = without_strays(std::move(rest));
  const Patch thing = sum_of(rest);
  const double height = thing.bounds.size()[axis];
  const bool stands_on_it = thing.standing_area > 0.1 * height * height && height > rim_height &&
                            thing.bounds.grown(height).overlaps(site.bounds);
  const bool is_landscape = site.bounds.size()[axis] > 8 * height;
  if (!stands_on_it || is_landscape || thing.width() > 0.4 * width) return {};
  for (Patch* patch : ground) patch->role = Patch::Role::ground;
  return rest;
}

void assign_roles(std::vector<Patch>& patches, int axis) {
  Patches subject;
  for (Patch& patch : patches) {
    patch.role = Patch::Role::stray;
    subject.push_back(&patch);
  }
  subject = without_strays(std::move(subject));
  // A lawn may lie on a plain.
  constexpr int most_grounds = 3;
  for (int i = 0; i < most_grounds; ++i) {
    Patches lifted = lift_off_ground(subject, axis);
    if (lifted.empty()) break;
    subject = std::move(lifted);
  }
  for (Patch* patch : subject) patch->role = Patch::Role::subject;
}

}  // namespace

Subject find_subject(const Scene& scene, std::optional<Axis> up,
                     const std::function<bool(Index part)>& is_hidden) {
  std::vector<Index> shown(scene.mesh.polygons.size());
  std::iota(shown.begin(), shown.end(), 0);
  const auto hides = [&](Index polygon) { return is_hidden(scene.mesh.polygons[polygon].part); };
  if (is_hidden && !std::ranges::all_of(shown, hides)) std::erase_if(shown, hides);
  Subject subject;
  const auto is_land = [&](Index polygon) { return scene.terrain->has(polygon); };
  if (scene.terrain && !std::ranges::all_of(shown, is_land)) {
    std::ranges::copy_if(shown, std::back_inserter(subject.ground), is_land);
    std::erase_if(shown, is_land);
  }

  const int axis = up ? longest_axis(direction_of(*up)) : most_faced_axis(scene, shown);
  std::vector<Patch> patches;
  const std::vector<Index> patch_of = find_patches(scene, shown, axis, patches);
  assign_roles(patches, axis);

  for (std::size_t i = 0; i < shown.size(); ++i) {
    const Patch& patch = patches[patch_of[i]];
    if (patch.role == Patch::Role::ground) subject.ground.push_back(shown[i]);
    if (patch.role != Patch::Role::subject) continue;
    subject.polygons.push_back(shown[i]);
    subject.bounds.add(patch.bounds);
  }
  return subject;
}

std::vector<Point> points_of(const Subject& subject, const Mesh& mesh) {
  std::vector<Point> points;
  std::vector<bool> is_taken(mesh.points.size());
  for (const Index polygon : subject.polygons) {
    for (const Corner& corner : mesh.corners_of(polygon)) {
      const Index point = mesh.vertices[corner.vertex].point;
      if (!is_taken[point]) points.push_back(mesh.points[point]);
      is_taken[point] = true;
    }
  }
  return points;
}

}  // namespace bspwalk
