#include "publish/edition.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/flight.h"
#include "core/groundwork.h"
#include "publish/shown_scene.h"

namespace bspwalk::publishing {
namespace {

/// A file's own cameras need not.
bool shows_something(const NamedView& view) {
  const double reach = glm::distance(view.camera.position, view.camera.focal_point);
  return reach > 0 && std::isfinite(reach) && view.camera.view_angle > 0 &&
         view.camera.view_angle < 180;
}

ViewBook translated(ViewBook book, const ShownScene& shown) {
  std::erase_if(book.cameras, std::not_fn(shows_something));
  for (NamedView& view : book.views) view.cutaway = shown.translated(view.cutaway);
  const auto is_missing = [&](const std::string& name) {
    return !has_named(book.views, name) && !has_named(book.cameras, name);
  };
  for (NamedTour& tour : book.tours) {
    std::erase_if(tour.stops, is_missing);
    if (!tour.flight) continue;
    auto flight = std::make_shared<SavedFlight>(*tour.flight);
    flight->setting.cutaway = shown.translated(flight->setting.cutaway);
    tour.flight = std::move(flight);
  }
  std::erase_if(book.tours,
                [](const NamedTour& tour) { return tour.stops.empty() && !tour.flight; });
  if (NamedTour all = book.tour_of_all(); book.tours.empty() && all.stops.size() > 1) {
    all.name = "All the views";
    book.tours.push_back(std::move(all));
  }
  return book;
}

std::set<Axis> up_axes_of(const ViewBook& book, Axis usual) {
  std::set<Axis> used{usual};
  for (const NamedView& view : book.views) used.insert(view.up_axis.value_or(usual));
  for (const NamedTour& tour : book.tours)
    used.insert(book.stops_of(tour).front().up_axis.value_or(usual));
  return used;
}

Journey with_legs(Journey tour, const Model& model, Settings settings, const Progress& progress) {
  if (tour.stops.front().up_axis) settings.up_axis = tour.stops.front().up_axis;
  while (!tour.has_all_legs()) tour.legs.push_back(tour.find_next_leg(model, settings, progress));
  return tour;
}

/// The building's own name for the level, if it has one within half a metre.
std::string name_of_storey(const Storey& storey, std::size_t index, const Scene& whole,
                           const World& world) {
  for (const BuildingStorey& own : whole.building.storeys) {
    const double gap = std::abs(own.elevation - whole.origin().z - storey.floor);
    if (world.up_axis == Axis::plus_z && gap < world.from_metres(0.5) && !own.name.empty())
      return own.name;
  }
  return fmt::format("Storey {}", index + 1);
}

page::Opening opening_of(const Brief& brief, const ShownScene& shown, const ViewBook& book) {
  page::Opening opening{brief.settings, brief.view, brief.demonstration.painted,
                        brief.demonstration.frozen_view(shown.scene, brief.view)};
  Settings& settings = opening.settings;
  settings.cutaway.isolated.clear();
  settings.cutaway.hidden.clear();
  settings.cutaway = shown.translated(settings.cutaway);
  if (settings.look.shading == Shading::sun_hours) settings.look.shading = Shading::smooth;
  if (!brief.tour.empty()) opening.tour = find_named(book.tours, brief.tour) - book.tours.begin();
  return opening;
}

}  // namespace

Edition prepare_edition(const Brief& brief, Progress& progress) {
  const Model& whole = *brief.model;
  const World world = brief.settings.world_of(*whole.scene);
  const Cutaway cutaway = resolve(brief.settings.cutaway, *whole.scene);
  ShownScene shown(*whole.scene, cutaway);
  const ViewBook book = translated(brief.book, shown);

  Edition edition;
  page::Publication& publication = edition.publication;
  publication.opening = opening_of(brief, shown, book);
  for (const Axis up : up_axes_of(book, world.up_axis))
    publication.footings.push_back(find_footing(whole, {up, world.metres_per_unit}, cutaway));
  publication.views = book.all_views();
  const auto scene = std::make_shared<Scene>(std::move(shown.scene));
  Model& model = publication.model;
  model = {.source = whole.source, .recipe = whole.recipe, .scene = scene};
  if (shown.is_whole) {
    model.tree = whole.tree;
    model.stats = whole.stats;
  } else {
    // Its planes would give away the shapes of what is hidden.
    model = build_model(model, whole.built_with, progress);
  }

  progress.begin("Finding the storeys");
  publication.storeys = find_storeys({*scene, model.tree, world}, progress);
  for (std::size_t i = 0; i < publication.storeys.size(); ++i)
    edition.storey_names.push_back(name_of_storey(publication.storeys[i], i, *whole.scene, world));

  progress.begin("Finding the tours' ways");
  bool flies = brief.settings.navigation == Navigation::fly;
  for (const NamedTour& tour : book.tours) {
    publication.tours.push_back(
        with_legs(Journey::of(tour, book), model, brief.settings, progress));
    edition.tour_names.push_back(tour.name);
    flies |= tour.flight != nullptr;
  }
  if (flies) publication.aircraft = build_aircraft();
  return edition;
}

}  // namespace bspwalk::publishing
