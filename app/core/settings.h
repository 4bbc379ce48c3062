#pragma once

#include <optional>
#include <string>
#include <vector>

#include "appearance/look.h"
#include "bsp/build.h"
#include "camera/navigation.h"
#include "core/cutaway_settings.h"
#include "core/sun_settings.h"
#include "physics/flight_options.h"
#include "terrain/terrain_options.h"
#include "visibility/draw_list.h"

namespace bspwalk {

enum class RendererKind : std::uint8_t { gl, scanline };
inline constexpr std::array<Named<RendererKind>, 2> renderers{{
    {RendererKind::gl, "gl", "OpenGL, from one sorted index buffer"},
    {RendererKind::scanline, "scanline", "Gordon and Chen's, on the CPU and with no antialiasing"},
}};

/// All that a flag, a key or a panel can choose, apart from the camera.
struct Settings {
  BuildOptions build;
  DrawOptions draw;
  Look look;
  CutawaySettings cutaway;
  FlightOptions flight;
  RendererKind renderer = RendererKind::gl;
  std::optional<Axis> up_axis;            ///< Unset for the file's own, or the guess.
  std::optional<double> metres_per_unit;  ///< Unset for the file's own, or the guess.
  std::optional<Navigation> navigation;   ///< Unset for the one that suits the scene.
  double eye_height = 1.6;                ///< In metres, when walking.
  std::optional<double> haze;             ///< Look::haze in metres. Unset for what suits the scene.
  SunSettings sun;
  /// A flight waits or is replayed, so the air and the ground are still as they were for it.
  bool has_flight_at_hand = false;
  /// Unset for one under a building or scenery that has none, or a flight.
  std::optional<bool> ground;

  static constexpr double least_eye_height = 0.3;
  static constexpr double most_eye_height = 3;

  World world_of(const Scene& scene) const {
    return {up_axis.value_or(scene.world.up_axis),
            metres_per_unit.value_or(scene.world.metres_per_unit)};
  }
  /// With no shadows, sky light or ground, for a picture that is about something else.
  Settings plainly_lit() const {
    Settings plain = *this;
    plain.look.shadows = plain.look.ambient_occlusion = false;
    plain.ground = false;
    return plain;
  }
  bool operator==(const Settings&) const = default;
};

/// The camera flags, in the file's coordinates. What is unset comes from the first view.
struct CameraFlags {
  std::optional<Point> position;
  std::optional<Point> focal_point;
  std::optional<double> view_angle;
  bool orthographic = false;
  std::optional<Vector> view_up;

  bool operator==(const CameraFlags&) const = default;
};

/// What a command was called with.
struct Request {
  std::string model;  ///< A path, `scene:NAME` for a generated scene, or empty for the house.
  Settings settings;
  CameraFlags camera;
  std::optional<glm::ivec2> resolution;
  std::optional<std::size_t> dolls_house;  ///< A storey, counted from 1 at the lowest.
  std::string view;                        ///< The name of a saved view to start from, if any.
  std::string views_file;                  ///< Empty for the model's usual one.
  std::vector<std::string> other_files;    ///< They open with `model`, as one.
  TerrainOptions terrain;
  bool asks_for_shadows = false;  ///< In so many words, which a drawing needs.
  std::optional<bool> cache;   ///< Whether the window keeps slow builds. Unset for its preference.
  bool asks_for_tree = false;  ///< `settings.build` holds even for a file that has its own tree.

  glm::ivec2 resolution_or_default() const { return resolution.value_or(glm::ivec2(1280, 720)); }
};

}  // namespace bspwalk
