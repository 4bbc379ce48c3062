// How the session begins a flight, leaves it waiting, and takes it up again.

#include "core/flight.h"
#include "core/groundwork.h"
#include "physics/runway.h"
#include "session/session.h"

namespace bspwalk {

void Session::prepare_for_flight() {
  settings_.has_flight_at_hand = waiting_flight_ || presenter.replays_flight();
  if (navigation() != Navigation::fly && !settings_.has_flight_at_hand) return footing_.reset();
  if (!footing_) footing_ = find_footing(*model_, settings_.world_of(*model_->scene), cutaway_);
}

void Session::change_camera() {
  const bool flies = navigation() == Navigation::fly;
  if (flies && flight()) return;
  if (flight()) leave_flight();
  prepare_for_flight();
  if (flies && waiting_flight_) {
    view_ = waiting_flight_->latest_view();
    waiting_flight_->is_paused = false;
    camera_ = std::move(waiting_flight_);
    return;
  }
  camera_ = make_camera(navigation());
  if (!flies) return;
  view_before_flight_ = view_;
  take_off(view_);
}

void Session::take_off(const View& from) {
  view_ = flight_start(from, {surroundings(), settings_.flight});
}

// One that was only passed through leaves no trace.
void Session::leave_flight() {
  const std::optional<View> before = std::exchange(view_before_flight_, std::nullopt);
  if (flight()->has_started()) view_ = flight()->parting_view();
  if (!flight()->has_started() || !flight()->is_under_way()) {
    view_ = before.value_or(view_);
    return;
  }
  waiting_flight_ = std::make_unique<FlyCamera>(std::move(*flight()));
  prepare_for_flight();
  if (navigation() == Navigation::walk)
    view_ = waiting_flight_->alighting_view(surroundings()).value_or(view_);
}

void Session::end_flight() {
  waiting_flight_.reset();
  prepare_for_flight();
}

void Session::start_on_runway() {
  if (!flight()) navigate(Navigation::fly);
  const auto aircraft = find_runway({surroundings(), settings_.flight});
  if (!aircraft) return notices.tell("There is no level ground long enough to take off from");
  if (flight()->has_started()) view_ = flight()->parting_view();
  camera_ = make_camera(Navigation::fly);
  flight()->start_as(*aircraft);
  steer({});
}

std::optional<Mover> Session::aircraft() {
  if (!flight_at_hand() && !presenter.replays_flight()) return std::nullopt;
  if (!aircraft_) aircraft_ = build_aircraft();
  if (presenter.replays_flight()) return presenter.aircraft(aircraft_);
  Mover mover = aircraft_mover(aircraft_, *flight_at_hand(), surroundings());
  // It is not seen from within.
  if (!flight()) mover.is_seen = glm::distance(view_.position, mover.position) > 3 * mover.scale;
  return mover;
}

}  // namespace bspwalk
