#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "scene/scene.h"

namespace bspwalk {

/// What a model is of, as against the ground that it stands on and strays far from it.
struct Subject {
  std::vector<Index> polygons;  ///< In the scene's order. Never empty if the scene is not.
  std::vector<Index> ground;    ///< The far wider ground that was set aside, if there is one.
  Box bounds;                   ///< Of `polygons`.
};

/// Judges by proportions alone, so the unit and names play no part. A landscape or a town is its
/// own subject, and so are buildings that stand apart; but a height map is the ground of whatever
/// was opened with it. With no `up`, it is the way that most of the surface faces. Parts that are
/// hidden count for nothing, unless all are.
Subject find_subject(const Scene& scene, std::optional<Axis> up,
                     const std::function<bool(Index part)>& is_hidden = {});

/// The corners of the subject's polygons, each once.
std::vector<Point> points_of(const Subject& subject, const Mesh& mesh);

}  // namespace bspwalk
