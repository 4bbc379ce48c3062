#pragma once

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "camera/flight_log.h"
#include "camera/tour.h"
#include "core/settings.h"

namespace bspwalk {

struct NamedView {
  std::string name;
  View camera;  ///< In the file's coordinates.
  CutawaySettings cutaway;
  std::optional<Axis> up_axis;  ///< Unset for the model's own.
  std::optional<Navigation> navigation;
  std::optional<SunSettings> sun;  ///< Unset leaves the sun as it is.
  std::string stored;  ///< The JSON that it was read from, with any keys of later releases.

  bool operator==(const NamedView&) const = default;
};

/// A flight that is kept as a tour.
struct SavedFlight {
  NamedView setting;  ///< Its first view, with the cuts and the sun of the whole flight.
  FlightLog log;      ///< In the file's coordinates. It is not empty.
};

struct NamedTour {
  std::string name;
  std::vector<std::string> stops;  ///< Names of views.
  TourTiming timing;
  std::string stored;
  std::shared_ptr<const SavedFlight> flight;  ///< If it is set, it takes the place of the stops.
};

/// A model's views and tours. Edits throw Error for a name that is missing, empty or taken.
struct ViewBook {
  std::vector<NamedView> views;
  std::vector<NamedTour> tours;
  std::vector<NamedView> cameras;  ///< The model's own, which are not stored.

  /// The saved views, then the cameras whose names they have not taken.
  std::vector<NamedView> all_views() const;
  NamedView view(const std::string& name) const;
  /// Through the saved views, or failing those the cameras, under a name that is free.
  NamedTour tour_of_all() const;
  /// At least one, or it throws.
  std::vector<NamedView> stops_of(const NamedTour& tour) const;

  /// Tours follow these two.
  void rename_view(const std::string& name, const std::string& new_name);
  void remove_view(const std::string& name);
  void rename_tour(const std::string& name, const std::string& new_name);
};

/// A scene's cameras, each with a name of its own.
std::vector<NamedView> cameras_of(const Scene& scene);

[[noreturn]] void throw_unknown_name(const std::string& name);

/// The view or tour of that name. Throws UsageError if there is none.
template <class Items>
auto find_named(Items& items, const std::string& name) {
  const auto found = std::ranges::find(items, name, &Items::value_type::name);
  if (found == items.end()) throw_unknown_name(name);
  return found;
}

template <class Item>
bool has_named(const std::vector<Item>& items, const std::string& name) {
  return std::ranges::count(items, name, &Item::name) > 0;
}

/// The first of "STEM 1", "STEM 2"… that is free.
template <class Item>
std::string unused_name(const std::vector<Item>& items, const std::string& stem) {
  for (int number = 1;; ++number) {
    std::string name = stem + ' ' + std::to_string(number);
    if (!has_named(items, name)) return name;
  }
}

}  // namespace bspwalk
