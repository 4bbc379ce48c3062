#include "catalogue.h"

#include <fmt/core.h>

#include <array>
#include <charconv>

#include "aircraft.h"
#include "airfield/airfield.h"
#include "base/error.h"
#include "house/house.h"
#include "scene/generated/generated.h"
#include "scene/generated/stage.h"

namespace bspwalk {
namespace {

/// One for each of the scene's parameters, in their order.
using Values = std::vector<Index>;

struct Entry {
  GeneratedScene scene;
  Scene (*generate)(const Values&);
};

constexpr SceneParameter muting{"muted", "1 for none of the teaching tools' colours", 0, 0, 1};
constexpr std::array lesson_parameters{muting};
constexpr std::array theorem_parameters{
    SceneParameter{"n", "Rectangles, an even number", 12, 4, 10'000}, muting};
constexpr std::array triangle_parameters{
    SceneParameter{"n", "Triangles", 100, 1, 5'000'000},
    SceneParameter{"size", "Side of the cube that holds a triangle", 300, 1, 1000},
    SceneParameter{"seed", "The same seed gives the same triangles", 1, 0, no_index},
};
constexpr std::array group_parameters{
    SceneParameter{"n", "Polygons in each of the three groups", 12, 3, 1000}};

/// For a scene whose last parameter is `muting`.
Scene muted_if(const Values& values, Scene scene) {
  return values.back() == 0 ? std::move(scene) : Stage::muted(std::move(scene));
}

constexpr std::array entries{
    Entry{{"house", "House and garden"}, [](const Values&) { return generate_house(); }},
    Entry{{.name = flying_scene, .title = "Airfield and valley"},
          [](const Values&) { return generate_airfield(); }},
    Entry{{"aircraft", "Light aircraft"}, [](const Values&) { return generate_aircraft(); }},
    Entry{{"cycle", "Three polygons in a cycle", lesson_parameters},
          [](const Values& values) { return muted_if(values, generate_cycle()); }},
    Entry{{"screens", "Five screens that defeat sorting", lesson_parameters},
          [](const Values& values) { return muted_if(values, generate_screens()); }},
    Entry{{"glass", "Crossing panes of glass"}, [](const Values&) { return generate_glass(); }},
    Entry{{"posters", "Posters in the plane of their wall"},
          [](const Values&) { return generate_posters(); }},
    Entry{{"yard", "A window, a screen and a table, for shadows"},
          [](const Values&) { return Stage::muted(generate_yard()); }},
    Entry{{"theorem-1", "Theorem 1: every polygon tree is quadratic", theorem_parameters},
          [](const Values& values) { return muted_if(values, generate_theorem_1(values[0])); }},
    Entry{{"theorem-2", "Theorem 2: greed does not pay", theorem_parameters},
          [](const Values& values) { return muted_if(values, generate_theorem_2(values[0])); }},
    Entry{{"random-triangles", "Random triangles", triangle_parameters},
          [](const Values& values) {
            return generate_random_triangles(values[0], values[1], values[2]);
          }},
    Entry{{"parallel-triangles", "Parallel triangles", triangle_parameters},
          [](const Values& values) {
            return generate_parallel_triangles(values[0], values[1], values[2]);
          }},
    Entry{{"solids", "Cylinders, cones and blocks", lesson_parameters},
          [](const Values& values) { return muted_if(values, generate_solids()); }},
    Entry{{"cyclic-groups", "Three cyclic groups", group_parameters},
          [](const Values& values) { return generate_cyclic_groups(values[0]); }},
};

Index parse_value(const GeneratedScene& scene, const SceneParameter& parameter,
                  std::string_view text) {
  Index value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || value < parameter.least ||
      value > parameter.most) {
    throw UsageError(fmt::format("{}{}: {} must be a whole number from {} to {}, not '{}'",
                                 generated_prefix, scene.name, parameter.name, parameter.least,
                                 parameter.most, text));
  }
  return value;
}

/// `setting` is NAME=VALUE.
void apply_setting(const GeneratedScene& scene, std::string_view setting, Values& values) {
  std::string known;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const std::string start = fmt::format("{}=", scene.parameters[i].name);
    if (setting.starts_with(start)) {
      values[i] = parse_value(scene, scene.parameters[i], setting.substr(start.size()));
      return;
    }
    known += fmt::format("{}{}N", known.empty() ? "" : ", ", start);
  }
  throw UsageError(fmt::format("{}{} takes {}, not '{}'", generated_prefix, scene.name,
                               known.empty() ? "no parameters" : known, setting));
}

/// Each of `settings` follows a comma.
Values parse_settings(const GeneratedScene& scene, std::string_view settings) {
  Values values;
  for (const SceneParameter& parameter : scene.parameters) values.push_back(parameter.standard);
  while (!settings.empty()) {
    const std::string_view setting = settings.substr(1, settings.find(',', 1) - 1);
    apply_setting(scene, setting, values);
    settings.remove_prefix(1 + setting.size());
  }
  return values;
}

}  // namespace

std::span<const GeneratedScene> generated_scenes() {
  static constexpr auto scenes = [] {
    std::array<GeneratedScene, entries.size()> list{};
    for (std::size_t i = 0; i < list.size(); ++i) list[i] = entries[i].scene;
    return list;
  }();
  return scenes;
}

Scene generate_scene(std::string_view recipe) {
  const std::string_view name = recipe.substr(0, recipe.find(','));
  std::string known;
  for (const Entry& entry : entries) {
    if (name == entry.scene.name) {
      return entry.generate(parse_settings(entry.scene, recipe.substr(name.size())));
    }
    known += fmt::format("{}{}{}", known.empty() ? "" : ", ", generated_prefix, entry.scene.name);
  }
  throw UsageError(fmt::format("there is no {}{}; choose from {}", generated_prefix, name, known));
}

}  // namespace bspwalk
