#pragma once

#include <glm/mat3x3.hpp>

#include "import/placed/placed_model.h"

namespace bspwalk {

/// An image on a surface, in a format whose v runs up the image.
struct ClassicMap {
  std::string image;        ///< Empty for none.
  glm::dmat3 transform{1};  ///< From the file's (u, v, 1) to the image's.
  Wrap wrap_u = Wrap::repeat;
  Wrap wrap_v = Wrap::repeat;
  std::string uv_set;  ///< As the format names it.

  /// Sets the finish's wrap modes and transform.
  void lay_on(Finish& finish) const;
};

/// A material of a format older than glTF, with its maps.
struct ClassicLook {
  std::string name;
  ClassicMaterial classic;
  ClassicMap color;
  ClassicMap opacity;
  ClassicMap emission;

  /// A scene's material has one texture. This map gives its coordinates.
  const ClassicMap& leading_map() const;
  /// Tells `model` what has to be left out.
  Finish to_finish(PlacedModel& model) const;
};

/// Transforms of (u, v, 1).
glm::dmat3 uv_moved(Point2 offset);
glm::dmat3 uv_scaled(Point2 factors);
glm::dmat3 uv_turned(double anticlockwise_radians);
/// Turned about the middle of the image, then scaled, then moved.
glm::dmat3 uv_placed(Point2 offset, Point2 factors, double anticlockwise_radians);

}  // namespace bspwalk
