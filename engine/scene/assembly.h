#pragma once

#include <glm/mat4x4.hpp>
#include <span>
#include <string>
#include <vector>

#include "scene/coordinates.h"
#include "scene/scene.h"

namespace bspwalk {

/// A finished scene's polygons, to go into another.
struct SceneCopy {
  const Scene* source;
  /// From its file's coordinates to the new ones. It may turn, move and scale, but not distort or
  /// mirror.
  glm::dmat4 transform;
  std::vector<Index> parts;  ///< The new part for each of the source's.
};

/// Gives `scene`, which has no polygons yet, those of all the copies, with their bounds, precision
/// and counts. What is copied many times is thus divided and smoothed only once. Throws Error if
/// there are too many, or none.
void assemble(Scene& scene, std::span<const SceneCopy> copies, Rounding rounding);

/// From one file's coordinates to another's, as `join_scenes` takes it.
glm::dmat4 transform_between(const Scene& from, const Scene& to);

/// Makes one model of several files', in the first one's coordinates. Each of the others takes its
/// unit and up axis if both state theirs, and its place if both are on a map. Its title marks its
/// warnings, and those of its objects whose names are taken.
Scene join_scenes(std::vector<Scene> scenes, std::span<const std::string> titles);

}  // namespace bspwalk
