#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/box.h"
#include "geometry/plane.h"
#include "geometry/precision.h"
#include "scene/building.h"
#include "scene/material.h"
#include "scene/mesh.h"
#include "scene/world.h"

namespace bspwalk {

/// A camera that came with the model.
struct SceneCamera {
  std::string name;
  Point position{0};
  Point focal_point{0, 0, -1};
  double view_angle = 60;  ///< Vertical, in degrees.
  /// The model should open on this view. Set by generated scenes, which know their best side.
  bool opening = false;
};

/// The polygons that were made from a height map, tile by tile.
struct Terrain {
  /// A vertical plane that parts some tiles and cuts none of them.
  struct Seam {
    Plane plane;
    Index polygon = 0;  ///< The first beyond it, counted from `first_polygon`.
    Index depth = 0;    ///< 0 for the one that parts the whole map.
  };
  double error = 0;  ///< In metres, before exaggeration: no sample is further from the surface.
  Index first_polygon = 0;
  Index polygon_count = 0;
  std::vector<Seam> seams;  ///< In the order of their polygons.

  bool has(Index polygon) const { return polygon - first_polygon < polygon_count; }
  /// Whether land that is level at 0 is sea. The 0 of a site's own survey is its ground floor.
  static bool may_have_sea(const Site& site, double lowest) { return site.location || lowest == 0; }
};

/// A model as convex polygons in file order. Make one with SceneBuilder.
///
/// Everything in the engine is in local coordinates: the file's own, less `origin()`.
struct Scene {
  Mesh mesh;
  std::vector<Plane> planes;  ///< One for each polygon. Fragments keep their polygon's.
  std::vector<Part> parts;
  std::vector<Group> groups;
  std::vector<Material> materials;
  std::vector<Texture> textures;
  std::vector<SceneCamera> cameras;
  std::string face_letters;  ///< A plan's names for its walls. Empty for any other scene.
  Building building;
  std::optional<Terrain> terrain;
  Box bounds;
  Precision precision;

  World world;
  bool up_is_guessed = false;
  bool unit_is_guessed = false;

  Index face_count = 0;     ///< Faces in the file that have an area.
  Index dropped_faces = 0;  ///< Those that have none.
  std::vector<std::string> warnings;

  Point origin() const { return precision.origin; }
  Point to_file(Point local) const { return local + origin(); }
  Point to_local(Point file) const { return file - origin(); }
  Box to_file(const Box& local) const { return {to_file(local.low), to_file(local.high)}; }
  Box to_local(const Box& file) const { return {to_local(file.low), to_local(file.high)}; }
  const Material& material_of(const Polygon& polygon) const {
    return materials[parts[polygon.part].material];
  }
};

}  // namespace bspwalk
