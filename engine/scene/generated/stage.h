#pragma once

#include <vector>

#include "scene/scene_builder.h"

namespace bspwalk {

/// Collects the faces of a generated scene, in a few colours that suit each other.
class Stage {
 public:
  /// Okabe and Ito's, which stay apart for colour-blind viewers.
  enum Color : Index { orange, sky_blue, green, yellow, blue, vermilion, pink, color_count };

  Stage();

  /// From 0 to 255. `color` wraps round after the last.
  static glm::ivec3 srgb_of(Index color);
  static glm::ivec3 muted_srgb_of(Index color);
  /// A stage's scene with no blue, purple, orange or yellow, which mean something in the teaching
  /// tools.
  static Scene muted(Scene scene);

  /// `color` wraps round after the last.
  void add(Index color, const std::vector<Point>& corners);
  void add_glass(Color color, const std::vector<Point>& corners);

  /// The scene opens with all of it in view, from the direction `toward_eye`.
  Scene finish(Vector toward_eye) &&;

 private:
  void add_face(Index part, const std::vector<Point>& corners);

  SceneBuilder builder_;
};

/// The level unit vector at `turns` of a full circle from +X, anticlockwise from above.
Vector heading(double turns);

}  // namespace bspwalk
