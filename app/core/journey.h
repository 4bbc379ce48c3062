#pragma once

#include "camera/passage.h"
#include "core/model.h"
#include "core/view_book.h"

namespace bspwalk {

/// In a fade, the picture of the other stop, which is laid over the frame.
struct Afterimage {
  View view;
  CutawaySettings cutaway;
  double opacity = 0;
  SunSettings sun;
};

/// All that a tour sets in one frame.
struct Shot {
  View view;  ///< In local coordinates.
  CutawaySettings cutaway;
  std::optional<Navigation> navigation;  ///< Of the nearest stop.
  std::optional<Afterimage> afterimage;
  SunSettings sun;
  std::optional<FlightMoment> flight;  ///< For its aircraft.
  std::string stop;                    ///< The nearest one's name.
};

/// A tour's stops, and the ways between them. The x-ray fades, the cuts slide and the sun moves
/// with the camera.
struct Journey {
  std::vector<NamedView> stops;  ///< At least one.
  TourTiming timing;
  std::vector<Passage> legs;  ///< Those found so far. The camera waits where they end.
  std::shared_ptr<const SavedFlight> flight;  ///< If it is set, it is flown from the one stop.

  /// Throws Error if the tour has no views.
  static Journey of(const NamedTour& tour, const ViewBook& book) {
    return {book.stops_of(tour), tour.timing, {}, tour.flight};
  }
  /// One that ends as soon as it has reached `view`.
  static Journey to(const NamedView& view) { return {{view}, {.pause_seconds = 0}}; }
  /// Gives each stop that has no sun the one before it, and the first `present`.
  void fill_in_suns(SunSettings present);
  double duration() const {
    return flight ? flight->log.duration() : timing.duration(stops.size());
  }
  bool has_all_legs() const { return legs.size() + 1 == stops.size(); }
  /// How much of it can be played.
  double seconds_ready() const { return timing.duration(legs.size() + 1); }
  Shot at(double seconds, const Scene& scene, const World& world) const;

  /// The first leg that is missing, by `find_passage`. Of `settings` it takes only the world and
  /// the eye's height. What either stop shows is in the way.
  Passage find_next_leg(const Model& model, const Settings& settings,
                        const Progress& progress) const;
  /// The same by `direct_passage`.
  Passage direct_next_leg(const Model& model, const Settings& settings) const;
};

/// A short way from where the camera was to a journey's start, and then the journey.
struct Glide {
  /// `start` has a sun, which stops that have none keep.
  Glide(const NamedView& start, Journey whole, const Model& model, const Settings& settings);

  /// Moves on, as far as the legs that are found allow, and sets `shot`.
  void advance(double elapsed_seconds, const Scene& scene, const World& world);
  bool has_ended() const { return seconds - approach.duration() >= journey.duration(); }

  Journey journey;
  Journey approach;
  double seconds = 0;
  Shot shot;  ///< The latest.
};

}  // namespace bspwalk
