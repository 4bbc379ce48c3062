#include "core/view_book.h"

#include "base/error.h"

namespace bspwalk {
namespace {

template <class Item>
void check_free(const std::vector<Item>& items, const std::string& name) {
  if (name.empty()) throw Error("a name cannot be empty");
  if (has_named(items, name)) throw Error("the name '" + name + "' is taken");
}

}  // namespace

void throw_unknown_name(const std::string& name) {
  throw UsageError("nothing is saved under the name '" + name + "'; bspwalk views lists what is");
}

std::vector<NamedView> ViewBook::all_views() const {
  std::vector<NamedView> all = views;
  for (const NamedView& camera : cameras) {
    if (!has_named(views, camera.name)) all.push_back(camera);
  }
  return all;
}

NamedView ViewBook::view(const std::string& name) const {
  return *find_named(has_named(views, name) ? views : cameras, name);
}

NamedTour ViewBook::tour_of_all() const {
  NamedTour tour{unused_name(tours, "Tour")};
  for (const NamedView& view : views.empty() ? cameras : views) tour.stops.push_back(view.name);
  return tour;
}

std::vector<NamedView> ViewBook::stops_of(const NamedTour& tour) const {
  if (tour.flight) return {tour.flight->setting};
  if (tour.stops.empty()) throw UsageError("the tour '" + tour.name + "' has no views");
  std::vector<NamedView> stops;
  stops.reserve(tour.stops.size());
  for (const std::string& name : tour.stops) stops.push_back(view(name));
  return stops;
}

void ViewBook::rename_view(const std::string& name, const std::string& new_name) {
  check_free(all_views(), new_name);
  find_named(views, name)->name = new_name;
  for (NamedTour& tour : tours) std::ranges::replace(tour.stops, name, new_name);
}

void ViewBook::remove_view(const std::string& name) {
  views.erase(find_named(views, name));
  for (NamedTour& tour : tours) std::erase(tour.stops, name);
}

void ViewBook::rename_tour(const std::string& name, const std::string& new_name) {
  check_free(tours, new_name);
  find_named(tours, name)->name = new_name;
}

std::vector<NamedView> cameras_of(const Scene& scene) {
  std::vector<NamedView> views;
  std::set<std::string> names;
  for (const SceneCamera& camera : scene.cameras) {
    std::string name = camera.name.empty() ? "Camera" : camera.name;
    while (!names.insert(name).second) name += ' ' + std::to_string(views.size() + 1);
    views.push_back(
        {name,
         {scene.to_file(camera.position), scene.to_file(camera.focal_point), camera.view_angle}});
  }
  return views;
}

}  // namespace bspwalk
