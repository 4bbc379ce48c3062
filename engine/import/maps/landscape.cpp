#include "import/maps/landscape.h"

#include <fmt/core.h>

#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>

#include "geometry/polygon.h"
#include "scene/assembly.h"

namespace bspwalk::maps {
namespace {

/// Meridians and parallels stay straight, at the scale that is true at the centre.
glm::dmat3 degrees_to_metres(Point2 centre, const Projection& projection) {
  const double latitude = glm::radians(centre.y);
  const double a = projection.equatorial_radius;
  const double b = projection.polar_radius;
  const double root = std::hypot(a * std::cos(latitude), b * std::sin(latitude));
  const Point2 radii(a * a * std::cos(latitude) / root, a * a * b * b / std::pow(root, 3));
  const Point2 scale = glm::radians(radii);
  return {scale.x, 0, 0, 0, scale.y, 0, -scale.x * centre.x, -scale.y * centre.y, 1};
}

Site site_of_projected(Point2 centre, const Projection& projection) {
  Site site{.to_map = Site::MapConversion{glm::dmat3(1), Point(0)}};
  if (!projection.is_known()) return site;
  const Reprojection to_degrees(projection, plain_degrees());
  const Point2 degrees = to_degrees.forward(centre);
  const Point2 north =
      to_degrees.backward(degrees + Point2(0, 1e-4)) - to_degrees.backward(degrees);
  if (!(std::abs(degrees.y) < 90 && glm::length(north) > 0 && glm::length(north) < 1e9))
    return site;
  site.location = {degrees.y, degrees.x};
  site.north = glm::normalize(Vector(north, 0));
  return site;
}

terrain::Land land_of(HeightMap&& map) {
  const Projection& projection = map.place.projection;
  terrain::Land land{map.title, std::move(map.grid), *map.place.to_map, projection.metres_per_unit,
                     map.place.height_metres.value_or(projection.metres_per_unit)};
  const Point2 centre = land.plan_of(Point2(land.grid.size - 1) / 2.0);
  if (!projection.is_in_degrees) {
    land.site = site_of_projected(centre, projection);
    return land;
  }
  if (!(std::abs(centre.y) < 90 && std::abs(centre.x) <= 360)) {
    throw Error(fmt::format("it says that it is in degrees, but its centre is at {:g}, {:g}",
                            centre.x, centre.y));
  }
  land.to_plan = degrees_to_metres(centre, projection) * land.to_plan;
  check_placing(land.to_plan);
  land.site.location = {centre.y, std::remainder(centre.x, 360)};
  return land;
}

void lift(Scene& model, Vector by) {
  model.precision.origin += by;
  for (BuildingStorey& storey : model.building.storeys) storey.elevation += by.z;
  if (model.building.ground_level) *model.building.ground_level += by.z;
}

/// Returns the samples round it, if it is on the land.
std::optional<terrain::GridRect> stand_on(const terrain::Land& land, Scene& model,
                                          double exaggeration) {
  const Scene of_land{.building = {.site = land.site},
                      .world = {Axis::plus_z, land.metres_per_unit}};
  if (model.up_is_guessed) model.world.up_axis = Axis::plus_z;
  if (model.unit_is_guessed) model.world.metres_per_unit = land.metres_per_unit;
  model.up_is_guessed = model.unit_is_guessed = false;
  const glm::dmat4 to_land = transform_between(model, of_land);
  Point2 low(HUGE_VAL);
  Point2 high(-HUGE_VAL);
  Box placed;
  for (int corner = 0; corner < 8; ++corner) {
    const Point on_land = transformed(to_land, model.to_file(model.bounds.corner(corner)));
    placed.add(on_land);
    const Point2 on_plan = on_land;
    const Point2 sample = glm::inverse(land.to_plan) * Vector(on_plan, 1);
    low = glm::min(low, sample);
    high = glm::max(high, sample);
  }
  const Point2 last(land.grid.size - 1);
  if (high.x < 0 || high.y < 0 || low.x > last.x || low.y > last.y) {
    const double metres =
        land.metres_per_unit * glm::distance(land.plan_of(low), land.plan_of(last / 2.0));
    model.warnings.push_back(
        fmt::format("it is off the map, {:.4g} km from its centre: they do not share coordinates",
                    metres / 1000));
    return std::nullopt;
  }
  const double ground =
      height_at(land.grid, (low + high) / 2.0) * land.height_metres / land.metres_per_unit;
  // On a slope, a model may be clear of the ground under its middle by as much as it is wide.
  const double gap = std::max(ground - placed.high.z, placed.low.z - ground);
  if (gap > std::max(placed.diagonal(), 30 / land.metres_per_unit)) {
    model.warnings.push_back(
        fmt::format("it is {:.0f} m {} the map's ground: their heights do not agree",
                    gap * land.metres_per_unit, ground > placed.high.z ? "below" : "above"));
  }
  if (!std::isnan(ground))
    lift(model, glm::inverse(glm::dmat3(to_land)) * Vector(0, 0, (exaggeration - 1) * ground));
  return terrain::GridRect{glm::max(glm::floor(low) - 1.0, 0.0),
                           glm::min(glm::ceil(high) + 1.0, last)};
}

}  // namespace

Scene make_landscape(HeightMap map, std::optional<terrain::Drape> drape, std::span<Scene> models,
                     const TerrainOptions& options, Progress& progress) {
  constexpr double most_exact_samples = 100'000;  // A whole town makes do with the stated error.
  std::vector<std::string> warnings = std::move(map.warnings);
  const terrain::Land land = land_of(std::move(map));
  std::vector<terrain::GridRect> exact;
  for (Scene& model : models) {
    const auto plot = stand_on(land, model, options.exaggeration);
    if (plot && 1.0 * plot->span().x * plot->span().y <= most_exact_samples) exact.push_back(*plot);
  }
  Scene scene = terrain::make_terrain(land, options, std::move(drape), exact, progress);
  scene.warnings.insert(scene.warnings.begin(), warnings.begin(), warnings.end());
  return scene;
}

}  // namespace bspwalk::maps
