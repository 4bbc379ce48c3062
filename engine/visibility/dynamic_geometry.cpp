#include "visibility/dynamic_geometry.h"

#include <algorithm>
#include <cmath>

#include "appearance/palette.h"

namespace bspwalk {
namespace {

constexpr float translucent_opacity = 0.25F;
constexpr float full_xray_opacity = 0.04F;

}  // namespace

DynamicGeometry::DynamicGeometry(const Scene& scene, const Tree& tree)
    : scene_(scene), tree_(tree) {
  repaint();
}

void DynamicGeometry::set_cutaway(const Cutaway& cutaway) {
  const bool paints_alike = cutaway.parts == cutaway_.parts && cutaway.xray == cutaway_.xray &&
                            cutaway.cuts.empty() == cutaway_.cuts.empty();
  cutaway_ = cutaway;
  if (!paints_alike) repaint();
}

void DynamicGeometry::set_movers(std::span<const Mover> movers) {
  const bool same_bodies = std::ranges::equal(movers, movers_, {}, &Mover::body, &Mover::body);
  movers_.assign(movers.begin(), movers.end());
  if (!same_bodies) repaint();
}

void DynamicGeometry::repaint() {
  // Equal steps of the slider look about equal.
  const float xray_opacity = std::pow(full_xray_opacity, cutaway_.xray);
  paints_.clear();
  for (Index part = 0; part < count_of(scene_.parts); ++part) {
    const Index material = scene_.parts[part].material;
    const Presence presence = cutaway_.presence_of(part);
    const float opacity =
        xray_opacity * (presence == Presence::translucent ? translucent_opacity : 1);
    // A cut or a see-through surface shows the backs that the file thought would never be seen.
    const bool one_sided =
        scene_.materials[material].one_sided && cutaway_.cuts.empty() && opacity == 1;
    paints_.push_back(
        {&scene_.materials[material], material, opacity, one_sided, presence == Presence::hidden});
  }
  static const Material cap{.color = palette::cap};
  for (const float opacity : {1.0F, translucent_opacity}) {
    paints_.push_back({&cap, no_index, xray_opacity * opacity});
  }
  first_parts_.clear();
  for (const Mover& mover : movers_) {
    first_parts_.push_back(count_of(paints_));
    for (const Part& part : mover.body->scene.parts) {
      const Material& material = mover.body->scene.materials[part.material];
      paints_.push_back({&material, no_index, 1, material.one_sided});
    }
  }
  ++paints_version_;
}

const Mesh& DynamicGeometry::fixed_mesh(const DrawList& list) const {
  return uses_tree(list.options.order) ? tree_.mesh : scene_.mesh;
}

void DynamicGeometry::begin(DrawList& list) {
  list.scene = &scene_;
  list.mesh = &fixed_mesh(list);
  list.first_added = count_of(list.mesh->polygons);
  list.added_planes = {};
  list.paints = paints_;
  list.paints_version = paints_version_;
  list.has_section = !cutaway_.cuts.empty();
  list.xray = cutaway_.xray;
  added_planes_.clear();
}

Index DynamicGeometry::add(DrawList& list, std::span<const LooseCorner> ring, const Plane& plane,
                           Index source) {
  std::optional<Mesh>& grown = grown_meshes_[uses_tree(list.options.order)];
  const Mesh& fixed = fixed_mesh(list);
  // Both take the tree's vertices, which begin with the scene's, so that one buffer serves both.
  if (!grown) {
    grown = {tree_.mesh.points, tree_.mesh.vertices, fixed.corners, fixed.polygons,
             fixed.triangles};
  }
  Mesh& mesh = *grown;
  if (list.mesh != &mesh) {
    mesh.points.resize(tree_.mesh.points.size());
    mesh.vertices.resize(tree_.mesh.vertices.size());
    mesh.corners.resize(fixed.corners.size());
    mesh.polygons.resize(fixed.polygons.size());
    mesh.triangles.resize(fixed.triangles.size());
    list.mesh = &mesh;
  }

  mesh.polygons.push_back({count_of(mesh.corners), count_of(ring), source, ring[0].vertex.part});
  for (const LooseCorner& corner : ring) {
    mesh.corners.push_back({count_of(mesh.vertices), corner.edge, corner.junction});
    Vertex vertex = corner.vertex;
    vertex.point = count_of(mesh.points);
    mesh.vertices.push_back(vertex);
    mesh.points.push_back(corner.position);
  }
  triangulate_last(mesh);
  added_planes_.push_back(plane);
  list.added_planes = added_planes_;
  return count_of(mesh.polygons) - 1;
}

Cut DynamicGeometry::cut_of(const Mesh& mesh, Index polygon) const {
  const auto position = [&](const Corner& corner) { return mesh.position(corner); };
  Cut most = Cut::kept;
  for (const Plane& cut : cutaway_.cuts) {
    most = std::max(most, side_of_cut(mesh.corners_of(polygon), position, cut, tree_.tolerance));
    if (most == Cut::removed) break;
  }
  return most;
}

}  // namespace bspwalk
