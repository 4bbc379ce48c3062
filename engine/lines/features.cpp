#include "lines/features.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "scene/holes.h"

namespace bspwalk::lines {
namespace {

constexpr double reach_pixels = 0.01;
/// A face narrower than this may vanish on the clipper's grid.
constexpr double narrowest_face_pixels = 3e-4;
/// Wings are looked for this many reaches from the edge, past any crack or sliver beside it.
constexpr double wing_reaches = 2;
/// Where fans of faces meet, the first and last few reaches of an edge tell nothing reliable.
constexpr double least_run_reaches = 10;
/// Directions that differ by less than this many radians are the same.
constexpr double same_angle = 2e-3;

/// Narrows `from` and `to` to where `at_zero + slope * t` is not negative.
void keep_positive(double at_zero, double slope, double& from, double& to) {
  if (slope > 0) from = std::max(from, -at_zero / slope);
  if (slope < 0) to = std::min(to, -at_zero / slope);
  if (slope == 0 && at_zero < 0) to = -HUGE_VAL;
}

/// Import makes twins of a material that differ only in how they are painted.
bool look_alike(const Material& a, const Material& b) {
  return a.name == b.name && a.color == b.color && a.texture == b.texture;
}

}  // namespace

void FeatureFinder::find(const Stretch& stretch, std::vector<Segment>& segments) {
  const Frustum& frustum = subject_.frustum;
  stretch_ = stretch;
  length_ = glm::distance(stretch.from, stretch.to);
  const auto pixel_at = [&](double place) {
    return frustum.view_to_pixel(
        frustum.to_view(glm::mix(stretch.from, stretch.to, place / length_)));
  };
  if (length_ == 0 || glm::distance(pixel_at(0), pixel_at(length_)) < reach_pixels) return;
  if (stretch.edge == EdgeKind::section) {
    return segments.push_back({pixel_at(0), pixel_at(length_), Kind::section});
  }

  along_ = (stretch.to - stretch.from) / length_;
  const Vector eye = frustum.orthographic ? -frustum.forward : frustum.position - stretch.from;
  to_eye_ = glm::normalize(eye - glm::dot(eye, along_) * along_);
  const double depth = std::min(frustum.to_view(stretch.from).z, frustum.to_view(stretch.to).z);
  pixel_ = 2 * frustum.half_size.y / frustum.resolution.y * (frustum.orthographic ? 1 : depth);
  reach_ = std::max(reach_pixels * pixel_, subject_.tree.tolerance);
  gather_wings();

  places_.assign({0, length_});
  for (const Wing& wing : wings_) places_.insert(places_.end(), {wing.from, wing.to});
  std::ranges::sort(places_);
  // Each part that is too short to judge goes with the long part before it, or at first, after it.
  const double least =
      std::min(least_run_reaches * reach_, 0.5 * length_ / static_cast<double>(places_.size()));
  double start = 0;
  std::optional<Kind> running;
  bool begun = false;
  for (std::size_t i = 1; i < places_.size(); ++i) {
    if (places_[i] - places_[i - 1] < least) continue;
    const std::optional<Kind> kind = kind_at(0.5 * (places_[i - 1] + places_[i]));
    if (begun && kind != running) {
      if (running) segments.push_back({pixel_at(start), pixel_at(places_[i - 1]), *running});
      start = places_[i - 1];
    }
    running = kind;
    begun = true;
  }
  if (running) segments.push_back({pixel_at(start), pixel_at(length_), *running});
}

void FeatureFinder::gather_wings() {
  const Tree& tree = subject_.tree;
  const double slack = (wing_reaches + 2) * reach_;
  const Point low = glm::min(stretch_.from, stretch_.to) - slack;
  const Point high = glm::max(stretch_.from, stretch_.to) + slack;
  wings_.clear();
  stack_.assign(1, 0);
  while (!stack_.empty()) {
    const Node& node = tree.nodes[stack_.back()];
    stack_.pop_back();
    const Vector gap = glm::max(Point(node.bounds.low) - high, low - Point(node.bounds.high));
    if (std::max({gap.x, gap.y, gap.z}) > 0) continue;
    const auto [least, most] =
        std::minmax({node.plane.distance(stretch_.from), node.plane.distance(stretch_.to)});
    if (most >= -slack && node.front != no_index) stack_.push_back(node.front);
    if (least <= slack && node.back != no_index) stack_.push_back(node.back);
    if (most < -slack || least > slack || most - least > 0.5 * length_ + 2 * reach_) continue;
    for (Index fragment = node.first_fragment; fragment < node.end_fragment; ++fragment) {
      add_wings(fragment);
    }
  }
}

void FeatureFinder::add_wings(Index fragment) {
  const Mesh& mesh = subject_.tree.mesh;
  const Polygon& polygon = mesh.polygons[fragment];
  const Plane& plane = subject_.scene.planes[polygon.source];
  const double climb = glm::dot(plane.normal, along_);
  if (std::abs(climb) > 0.5) return;
  double near_from = 0;
  double near_to = length_;
  keep_positive(reach_ - plane.distance(stretch_.from), -climb, near_from, near_to);
  keep_positive(reach_ + plane.distance(stretch_.from), climb, near_from, near_to);
  if (near_from >= near_to || subject_.is_hidden(polygon)) return;

  const Vector across = glm::normalize(glm::cross(plane.normal, along_));
  const auto corners = mesh.corners_of(fragment);
  for (const Vector direction : {across, -across}) {
    const Point start = stretch_.from + wing_reaches * reach_ * direction;
    double from = near_from;
    double to = near_to;
    Point previous = mesh.position(corners[0]);
    for (std::size_t i = 1; i <= corners.size() && from < to; ++i) {
      if (i < corners.size() && corners[i].junction) continue;
      const Point next = mesh.position(corners[i == corners.size() ? 0 : i]);
      const Vector inward = glm::cross(plane.normal, next - previous);
      keep_positive(glm::dot(inward, start - previous), glm::dot(inward, along_), from, to);
      previous = next;
    }
    for (const Plane& cut : subject_.cutaway.cuts) {
      keep_positive(reach_ - cut.distance(start), -glm::dot(cut.normal, along_), from, to);
    }
    if (from >= to || is_air(polygon, start + (from + to) / 2 * along_)) continue;
    const double sideways = glm::dot(glm::cross(along_, to_eye_), direction);
    // Seen edge-on it shows nothing, and glass does not hide the lines of what is solid.
    const bool can_show = !is_edge_on(polygon.source, direction, std::abs(sideways)) &&
                          !subject_.is_culled(polygon) &&
                          (!subject_.is_see_through(polygon) ||
                           subject_.is_see_through(mesh.polygons[stretch_.fragment]));
    wings_.push_back({from, to, direction,
                      -std::atan2(std::abs(sideways), glm::dot(direction, to_eye_)), sideways > 0,
                      can_show, subject_.frustum.eye().in_front_of(plane), polygon.source});
  }
}

// An edge of a masked face is seen only where the mask is solid, so it needs no second opinion.
bool FeatureFinder::is_air(const Polygon& fragment, Point point) const {
  const Scene& scene = subject_.scene;
  return !may_have_holes(scene.material_of(subject_.tree.mesh.polygons[stretch_.fragment])) &&
         is_in_hole(scene, fragment.source, point);
}

// The edges of a face that is all but edge-on are never seen, so the silhouette has to be found on
// the face before it.
bool FeatureFinder::is_edge_on(Index polygon, Vector direction, double sideways) const {
  if (sideways <= same_angle || sideways > 0.3) return sideways <= same_angle;
  const Mesh& mesh = subject_.scene.mesh;
  double width = 0;
  for (const Corner& corner : mesh.corners_of(polygon)) {
    width = std::max(width, glm::dot(mesh.position(corner) - stretch_.from, direction));
  }
  return width * sideways < narrowest_face_pixels * pixel_;
}

const FeatureFinder::Wing* FeatureFinder::nearest_wing(double place, bool on_left) const {
  const Wing* nearest = nullptr;
  for (const Wing& wing : wings_) {
    if (wing.on_left != on_left || !wing.can_show || place < wing.from || place > wing.to) continue;
    const double lead = nearest ? wing.nearness - nearest->nearness : 1;
    // Of coplanar faces, the one that is painted on top.
    if (lead > same_angle ||
        (lead > -same_angle && std::pair(wing.faces_eye, wing.polygon) >
                                   std::pair(nearest->faces_eye, nearest->polygon))) {
      nearest = &wing;
    }
  }
  return nearest;
}

std::optional<Kind> FeatureFinder::kind_at(double place) const {
  const Wing* left = nearest_wing(place, true);
  const Wing* right = nearest_wing(place, false);
  if (left && right) return kind_between(*left, *right, place);
  const Wing* only = left ? left : right;
  if (!only) return std::nullopt;
  const bool turns_away = std::ranges::any_of(wings_, [&](const Wing& wing) {
    return place >= wing.from && place <= wing.to &&
           glm::distance(wing.direction, only->direction) > same_angle;
  });
  return turns_away ? Kind::silhouette : Kind::border;
}

std::optional<Kind> FeatureFinder::kind_between(const Wing& left, const Wing& right,
                                                double place) const {
  const auto goes_through = [&](const Wing& wing) {
    return std::ranges::any_of(wings_, [&](const Wing& other) {
      return other.polygon == wing.polygon && other.on_left != wing.on_left &&
             place >= other.from && place <= other.to;
    });
  };
  const double bend = std::acos(std::clamp(-glm::dot(left.direction, right.direction), -1.0, 1.0));
  if (bend > 5 * same_angle && goes_through(left) && goes_through(right)) return Kind::intersection;
  if (bend > std::max(glm::radians(subject_.options.crease_degrees), 5 * same_angle))
    return Kind::crease;
  const Scene& scene = subject_.scene;
  const Part& a = scene.parts[scene.mesh.polygons[left.polygon].part];
  const Part& b = scene.parts[scene.mesh.polygons[right.polygon].part];
  if (!look_alike(scene.materials[a.material], scene.materials[b.material])) return Kind::material;
  if (a.identity() != b.identity()) return Kind::object;
  if (subject_.options.all_edges && is_in_the_file(stretch_.edge)) return Kind::edge;
  return std::nullopt;
}

}  // namespace bspwalk::lines
