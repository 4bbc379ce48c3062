#pragma once

#include <functional>
#include <optional>
#include <string>

#include "base/job.h"
#include "base/stopwatch.h"
#include "core/journey.h"
#include "core/views_file.h"
#include "visibility/mover.h"

namespace bspwalk {

class Session;

/// The open model's views and tours, and the glide that is under way. It reports what goes wrong
/// through the session's notices.
class Presenter {
 public:
  explicit Presenter(Session& session) : session_(session) {}

  /// Reads the views of the session's model, from `chosen_file` unless that is empty.
  void open(const std::string& chosen_file);
  /// The same file again, for a model that has been reloaded.
  void reopen() {
    const std::string tour = chosen_tour;
    open(chosen_file_);
    chosen_tour = tour;
  }
  /// Saves the change at once. Returns whether it was made.
  bool edit(const std::function<void(ViewBook&)>& change);
  void add_view();
  /// Makes a saved view show what is on show now.
  void update_view(const std::string& name);
  /// Through all the views.
  void add_tour();
  /// As a tour. `log` is in local coordinates.
  void add_flight(const FlightLog& log);

  void go_to(const NamedView& view);
  void play(const NamedTour& tour);
  /// Stops a tour, or plays the chosen one, the first, or failing those all the views.
  void play_or_stop();
  void stop();
  /// Stops for the user to go on from here, in the navigation mode of the nearest view.
  void hand_over();
  /// Moves the session's view on, if it is gliding.
  void advance();

  bool gliding() const { return glide_.has_value(); }
  bool replays_flight() const { return glide_ && glide_->journey.flight; }
  /// `body` where the flight that is being replayed has it.
  std::optional<Mover> aircraft(std::shared_ptr<const Body> body) const;
  bool playing(const std::string& tour) const { return glide_ && tour_ == tour; }
  /// Set while it fades from one view to another.
  std::optional<Afterimage> afterimage() const {
    return glide_ ? glide_->shot.afterimage : std::nullopt;
  }
  const ViewBook& book() const { return book_; }
  std::string file_name() const { return file_ ? file_->path().string() : ""; }

  std::string chosen_tour;

 private:
  NamedView present_view(std::string name) const;
  void begin(Journey journey, std::optional<std::string> tour);
  void find_legs(Journey& journey);
  bool attempt(const std::function<void()>& work);

  Session& session_;
  std::string chosen_file_;
  std::optional<ViewsFile> file_;
  ViewBook book_;
  std::optional<Glide> glide_;
  std::optional<std::string> tour_;  ///< That the glide is of.
  Stopwatch since_shot_;
  std::optional<Job<Passage>> next_leg_;
};

}  // namespace bspwalk
