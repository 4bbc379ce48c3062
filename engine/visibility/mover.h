#pragma once

#include <glm/mat3x3.hpp>
#include <memory>

#include "bsp/tree.h"
#include "scene/scene.h"

namespace bspwalk {

/// A rigid mesh that can move through a scene. Its own tree orders its polygons among themselves.
/// Textures are not drawn.
struct Body {
  Scene scene;
  Tree tree;
};

/// A body in its place for one frame.
struct Mover {
  std::shared_ptr<const Body> body;
  Point position{0};  ///< Where the origin of the body's file is, in the scene's local coordinates.
  glm::dmat3 rotation{1};
  double scale = 1;
  bool is_seen = true;  ///< If no mover is, they only cast their shadows.

  /// From the body's local coordinates to the scene's.
  Point place(Point local) const {
    return position + rotation * (scale * body->scene.to_file(local));
  }
  bool operator==(const Mover&) const = default;
};

}  // namespace bspwalk
