#include "cli/request_flags.h"

#include <fmt/core.h>

#include <cmath>
#include <limits>

#include "bsp/splitter.h"
#include "image/image.h"

namespace bspwalk::cli {
namespace {

void add_point(Flags& flags, const char* name, const char* help, std::optional<Point>& target) {
  flags.add(name, "X,Y,Z", help, [&target](const std::string& text) {
    const auto xyz = Flags::parse_numbers(text, 3, -1e30, 1e30);
    target = Point(xyz[0], xyz[1], xyz[2]);
  });
}

glm::ivec2 parse_resolution(const std::string& text) {
  const auto size = Flags::parse_numbers(text, 2, 1, max_image_side);
  if (size[0] != std::floor(size[0]) || size[1] != std::floor(size[1])) {
    throw UsageError(fmt::format("'{}' is not two whole numbers", text));
  }
  return {size[0], size[1]};
}

double parse_unit(const std::string& text) {
  for (const auto& unit : units) {
    if (Flags::is_name(text, unit.name)) return unit.value;
  }
  return Flags::parse_numbers(text, 1, 1e-15, 1e15)[0];
}

void add_unit_flag(Flags& flags, std::optional<double>& metres) {
  std::string names;
  for (const auto& unit : units) names += fmt::format("{}{}", names.empty() ? "" : ", ", unit.name);
  flags.add("--unit", "UNIT", "The file's unit, in metres or by name: " + names,
            [&metres, names](const std::string& text) {
              try {
                metres = parse_unit(text);
              } catch (const UsageError& error) {
                throw UsageError(fmt::format("{}, nor one of {}", error.what(), names));
              }
            });
}

void add_camera_flags(Flags& flags, Request& request) {
  CameraFlags& camera = request.camera;
  flags.group("Camera, in the file's coordinates");
  flags.add_text("--view", "NAME", "Start from a saved view, or a camera of the model",
                 request.view);
  flags.add_text("--views", "FILE", "Where views are kept (MODEL.views.json)", request.views_file);
  add_point(flags, "--camera-position", "Where the eye is", camera.position);
  add_point(flags, "--camera-focal-point", "What it looks at", camera.focal_point);
  add_point(flags, "--camera-view-up", "The direction of the picture's top, to bank it",
            camera.view_up);
  flags.add_number("--camera-view-angle", "Vertical degrees (60)", camera.view_angle, 1e-4, 179);
  flags.add_switch("--camera-orthographic", "Parallel projection", camera.orthographic);
  flags.add_choice("--up", "Up axis, if not the file's", axes, request.settings.up_axis);
  add_unit_flag(flags, request.settings.metres_per_unit);
  add_resolution_flag(flags, request);
  flags.add_choice("--navigation", "In the window", navigations, request.settings.navigation);
  flags.add_number("--eye-height", "In metres, when walking (1.6)", request.settings.eye_height,
                   Settings::least_eye_height, Settings::most_eye_height);
}

void add_flight_flags(Flags& flags, FlightOptions& flight) {
  flags.group("Flying, in the window");
  flags.add_choice("--flight-view", "View", flight_views, flight.view);
  flags.add_number("--flight-scale", "Multiplies the aircraft's size and speeds", flight.scale,
                   FlightOptions::least_scale, FlightOptions::most_scale);
  flags.add_choice("--flight-start", "Where it begins", flight_starts, flight.start);
  flags.add_on_off("--crashes", "With off, the aircraft glances off what it meets", flight.crashes);
}

void add_terrain_flags(Flags& flags, TerrainOptions& terrain) {
  flags.group("Height maps");
  flags.add_number("--terrain-error", "Metres that a sample may be from the surface", terrain.error,
                   0, 1e6);
  flags.add_number("--exaggerate", "Multiplies heights (1)", terrain.exaggeration,
                   TerrainOptions::least_exaggeration, TerrainOptions::most_exaggeration);
  flags.add_text("--drape", "IMAGE", "A photograph or a map to lay on it", terrain.drape);
  flags.add_number("--cell-size", "Metres between the samples of a PNG", terrain.cell_size, 1e-6,
                   1e6);
  flags.add("--height-range", "LOW,HIGH", "The metres of its black and its white",
            [&terrain](const std::string& text) {
              const auto metres = Flags::parse_numbers(text, 2, -1e8, 1e8);
              terrain.height_range = {metres[0], metres[1]};
            });
}

void add_painting_flags(Flags& flags, Settings& settings) {
  flags.group("Painting (the first value is the default)");
  flags.add_choice("--order", "Order", orders, settings.draw.order);
  flags.add_choice("--cull", "Back-face culling", cull_modes, settings.draw.cull);
  flags.add_on_off("--occlusion", "Skip what is hidden", settings.draw.occlusion);
  flags.add_switch("--split-edges", "Show where the tree cut polygons", settings.look.split_edges);
  flags.add_choice("--shading", "Shading", shadings, settings.look.shading);
  flags.add_choice("--renderer", "Renderer", renderers, settings.renderer);
  flags.add_on_off("--antialias", "Smooth edges", settings.look.antialias);
  flags.add_number("--haze", "Metres of air that hide 63% of a colour; 0 for none", settings.haze,
                   0, 1e12);
}

Vector parse_direction(const std::string& text) {
  const auto xyz = Flags::parse_numbers(text, 3, -1e30, 1e30);
  const Vector direction(xyz[0], xyz[1], xyz[2]);
  if (unit_or_zero(direction) == Vector(0)) throw UsageError("it has no length");
  return direction;
}

void add_light_flags(Flags& flags, Settings& settings, bool& asks_for_shadows) {
  SunSettings& sun = settings.sun;
  const auto refuse_both = [&sun] {
    if (sun.direction && sun.time) throw UsageError("give --sun or --time, not both");
  };
  flags.group("Light");
  flags.add("--sun", "X,Y,Z", "The direction toward the sun",
            [&sun, refuse_both](const std::string& text) {
              sun.direction = parse_direction(text);
              refuse_both();
            });
  flags.add("--time", "T", "Or the real sun at a time, such as 2027-06-21T16:00+01:00",
            [&sun, refuse_both](const std::string& text) {
              try {
                sun.time = light::parse_time(text);
              } catch (const Error& error) {
                throw UsageError(error.what());
              }
              refuse_both();
            });
  flags.add("--location", "LAT,LON", "Degrees north and east, if not the file's",
            [&sun](const std::string& text) {
              const auto degrees = Flags::parse_numbers(text, 2, -360, 360);
              if (std::abs(degrees[0]) > 90) throw UsageError("its latitude is not from -90 to 90");
              sun.location = {degrees[0], degrees[1]};
            });
  flags.add("--north", "X,Y,Z", "True north, if not the file's",
            [&sun](const std::string& text) { sun.north = parse_direction(text); });
  flags.add_on_off(
      "--shadows", "The sun's shadows; in a drawing, off unless given",
      [&settings, &asks_for_shadows](bool on) { asks_for_shadows = settings.look.shadows = on; });
  flags.add_on_off("--ambient-occlusion", "Less sky light in corners",
                   settings.look.ambient_occlusion);
  flags.add_on_off("--ground", "A plain ground; on for a building or scenery that has none",
                   [&settings](bool on) { settings.ground = on; });
}

Section parse_section(const std::string& text) {
  const std::size_t comma = text.find(',');
  for (const auto& axis : axes) {
    if (comma == std::string::npos || !Flags::is_name(text.substr(0, comma), axis.name)) continue;
    return {axis.value, Flags::parse_numbers(text.substr(comma + 1), 1, -1e30, 1e30)[0]};
  }
  throw UsageError(fmt::format("'{}' is not an axis and a coordinate, such as +Y,1.2", text));
}

std::pair<Point, Point> parse_triples(const std::string& text) {
  const auto at = Flags::parse_numbers(text, 6, -1e30, 1e30);
  return {{at[0], at[1], at[2]}, {at[3], at[4], at[5]}};
}

void add_cut_flags(Flags& flags, CutawaySettings& cutaway) {
  const auto cut_by = [&cutaway](const Section& section) {
    if (cutaway.section) throw UsageError("give --section or --section-plane, not both");
    cutaway.section = section;
  };
  flags.add("--section", "AXIS,AT", "Cut away what is beyond a coordinate, such as +Y,1.2",
            [cut_by](const std::string& text) { cut_by(parse_section(text)); });
  flags.add("--section-plane", "X,Y,Z,NX,NY,NZ",
            "Cut through a point, and remove the side that the normal points to",
            [cut_by](const std::string& text) {
              const auto [point, normal] = parse_triples(text);
              if (normal == Vector(0)) throw UsageError("its normal has no length");
              cut_by({point, normal});
            });
  flags.add("--section-box", "X0,Y0,Z0,X1,Y1,Z1", "Keep only what is between two corners",
            [&cutaway](const std::string& text) {
              const auto [a, b] = parse_triples(text);
              if (a.x == b.x || a.y == b.y || a.z == b.z) throw UsageError("it has no inside");
              cutaway.box = Box{glm::min(a, b), glm::max(a, b)};
            });
}

void add_cutaway_flags(Flags& flags, Settings& settings) {
  CutawaySettings& cutaway = settings.cutaway;
  flags.group("Seeing inside");
  add_cut_flags(flags, cutaway);
  flags.add_on_off("--caps", "Fill the solids that are cut", settings.draw.caps);
  flags.add_number("--xray", "Make everything translucent, from 0 to 1", cutaway.xray, 0, 1);
  flags.add_repeatable("--hide", "NAME",
                       "Hide an object, a material or a /group/path; may be repeated",
                       [&cutaway](const std::string& name) { cutaway.hidden.insert(name); });
  flags.add_repeatable("--translucent", "NAME", "Make one translucent; may be repeated",
                       [&cutaway](const std::string& name) { cutaway.translucent.insert(name); });
  flags.add_repeatable("--isolate", "NAME", "Hide all but this; may be repeated",
                       [&cutaway](const std::string& name) { cutaway.isolated.insert(name); });
}

void add_build_flags(Flags& flags, BuildOptions& build) {
  flags.group("Building the tree (a .bspw file keeps its own, unless these ask for another)");
  flags.add_choice_of("--splitter", "How planes are chosen", splitters(),
                      [&build](const Splitter& splitter) { build.splitter = splitter.name; });
  flags.add_integer("--candidates", "Planes that candidates and sample try at a node (10)",
                    build.candidates, 1, BuildOptions::most_candidates);
  flags.add_number("--conflict-weight", "Cost of a split in fuchs-conflicts (20)",
                   build.conflict_weight, 0, BuildOptions::most_weight);
  flags.add_integer("--split-weight", "S, the cost of a split in h6 and sample (75)",
                    build.split_weight, 0, BuildOptions::most_weight);
  flags.add_integer("--seed", "The same seed gives the same tree (1)", build.seed, 0,
                    std::numeric_limits<std::uint64_t>::max());
  flags.add_integer("--threads", "Threads to use (0, every core)", build.threads, 0, 1024);
  flags.add_integer("--max-fragments", "Give up beyond this (4,000,000 + 4 a polygon)",
                    build.max_fragments, 1, 250'000'000);
}

}  // namespace

void add_resolution_flag(Flags& flags, Request& request) {
  flags.add("--resolution", "W,H", "Size in pixels (1280,720)",
            [&request](const std::string& text) { request.resolution = parse_resolution(text); });
}

void add_demonstration_flags(Flags& flags, Demonstration& demonstration) {
  const auto add_index = [&](const char* name, const char* help, std::optional<Index>& target) {
    flags.add(name, "N", help, [&target](const std::string& text) {
      target = Flags::parse_integer(text, 0, no_index - 1);
    });
  };
  add_index("--painted", "Stop after the first N polygons of the order", demonstration.painted);
  add_index("--node", "Tint the two sides of this node's plane; the root is 0", demonstration.node);
  flags.add(
      "--frozen-eye", "X,Y,Z,X,Y,Z,A",
      "Cull for another camera: its position, its focal point and its angle",
      [&demonstration](const std::string& text) {
        const auto at = Flags::parse_numbers(text, 7, -1e30, 1e30);
        const Demonstration::FrozenEye eye{{at[0], at[1], at[2]}, {at[3], at[4], at[5]}, at[6]};
        if (eye.position == eye.focal_point) throw UsageError("its two points must differ");
        if (at[6] < 1e-4 || at[6] > 179) throw UsageError("its angle is not from 0.0001 to 179");
        demonstration.frozen_eye = eye;
      });
}

void add_presentation_flag(Flags& flags, bool& presentation) {
  flags.add_switch("--presentation", "Large type and thick lines, for a projector", presentation);
}

void add_request_flags(Flags& flags, Request& request) {
  const std::string usual = request.model.empty() ? "the bundled house" : request.model;
  flags.add_text("MODEL", "",
                 "A model file, several to open as one, or scene:NAME; without it, " + usual,
                 request.model);
  flags.add_other_paths(request.other_files);
  add_camera_flags(flags, request);
  add_terrain_flags(flags, request.terrain);
  add_flight_flags(flags, request.settings.flight);
  add_painting_flags(flags, request.settings);
  add_light_flags(flags, request.settings, request.asks_for_shadows);
  add_cutaway_flags(flags, request.settings);
  flags.add("--dolls-house", "STOREY", "Lift off all above a storey; 1 is the lowest",
            [&request](const std::string& text) {
              request.dolls_house = Flags::parse_integer(text, 1, 10'000);
            });
  add_build_flags(flags, request.settings.build);
  flags.add_on_off("--cache", "Whether the window keeps slow builds and uses them again",
                   [&request](bool on) { request.cache = on; });
  flags.note_any_of({"--splitter", "--candidates", "--conflict-weight", "--split-weight", "--seed"},
                    request.asks_for_tree);
}

}  // namespace bspwalk::cli
