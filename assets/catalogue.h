#pragma once

#include <span>
#include <string_view>

#include "scene/scene.h"

namespace bspwalk {

/// A model whose name starts with this is generated, not read: `scene:house`.
inline constexpr std::string_view generated_prefix = "scene:";

/// The one that opens in flight, from its opening camera and with haze.
inline constexpr const char* flying_scene = "airfield";

/// A whole number that a generated scene takes: `scene:theorem-1,n=20`.
struct SceneParameter {
  const char* name;
  const char* help;
  Index standard;  ///< The value if none is given.
  Index least;
  Index most;
};

struct GeneratedScene {
  const char* name;
  const char* title;  ///< For a menu.
  std::span<const SceneParameter> parameters;
};

std::span<const GeneratedScene> generated_scenes();

/// `recipe` is a name without the prefix, and then any parameters, each as `,NAME=VALUE`.
/// Throws UsageError if there is no such scene or a parameter is wrong.
Scene generate_scene(std::string_view recipe);

}  // namespace bspwalk
