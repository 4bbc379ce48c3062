#include "session/presenter.h"

#include <algorithm>
#include <utility>

#include "camera/motion.h"
#include "core/flight.h"
#include "core/messages.h"
#include "session/session.h"

namespace bspwalk {

bool Presenter::attempt(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const std::runtime_error& error) {
    session_.notices.error = error.what();
    report(error.what());
    return false;
  }
}

void Presenter::open(const std::string& chosen_file) {
  stop();
  chosen_file_ = chosen_file;
  chosen_tour.clear();
  file_.reset();
  book_ = {.cameras = cameras_of(*session_.model().scene)};
  attempt([&] { book_ = file_.emplace(session_.model(), chosen_file_).read(); });
}

bool Presenter::edit(const std::function<void(ViewBook&)>& change) {
  return attempt([&] {
    if (!file_) file_.emplace(session_.model(), chosen_file_);
    book_ = file_->edit(change);
  });
}

NamedView Presenter::present_view(std::string name) const {
  const Scene& scene = *session_.model().scene;
  const View& view = session_.view();
  SunSettings sun = session_.settings().sun;
  if (sun.time && !scene.building.site.location) sun.location = location_of(sun, scene);
  return {std::move(name),
          {scene.to_file(view.position), scene.to_file(view.focal_point), view.view_angle,
           view.orthographic, view.up},
          session_.settings().cutaway,
          session_.settings().up_axis,
          session_.navigation(),
          sun};
}

void Presenter::add_view() {
  const bool added = edit([&](ViewBook& book) {
    book.views.push_back(present_view(unused_name(book.all_views(), "View")));
  });
  if (added) session_.notices.tell("Saved as " + book_.views.back().name);
}

void Presenter::update_view(const std::string& name) {
  const bool updated = edit([&](ViewBook& book) {
    NamedView& saved = *find_named(book.views, name);
    NamedView present = present_view(name);
    present.stored = saved.stored;
    saved = present;
  });
  if (updated) session_.notices.tell("Saved as " + name);
}

void Presenter::add_tour() {
  if (edit([](ViewBook& book) { book.tours.push_back(book.tour_of_all()); })) {
    chosen_tour = book_.tours.back().name;
  }
}

void Presenter::add_flight(const FlightLog& log) {
  if (log.duration() < 1) return session_.notices.tell("Fly a little further first");
  const bool added = edit([&](ViewBook& book) {
    const std::string name = unused_name(book.tours, "Flight");
    SavedFlight flight{present_view(name), log.moved(session_.model().scene->origin())};
    flight.setting.camera = flight.log.moments.front().view;
    flight.setting.navigation = Navigation::free;
    book.tours.push_back(
        {.name = name, .flight = std::make_shared<SavedFlight>(std::move(flight))});
  });
  if (!added) return;
  chosen_tour = book_.tours.back().name;
  session_.notices.tell("Saved as the tour " + chosen_tour);
}

std::optional<Mover> Presenter::aircraft(std::shared_ptr<const Body> body) const {
  if (!replays_flight() || !glide_->shot.flight) return std::nullopt;
  return aircraft_mover(std::move(body), *glide_->shot.flight, glide_->journey.flight->log.metre);
}

void Presenter::go_to(const NamedView& view) {
  begin(Journey::to(view), std::nullopt);
}

void Presenter::play(const NamedTour& tour) {
  attempt([&] { begin(Journey::of(tour, book_), tour.name); });
}

void Presenter::play_or_stop() {
  if (gliding()) return hand_over();
  if (has_named(book_.tours, chosen_tour)) return play(*find_named(book_.tours, chosen_tour));
  if (!book_.tours.empty()) return play(book_.tours.front());
  if (!book_.all_views().empty()) return play(book_.tour_of_all());
  session_.notices.tell("There are no views yet. V saves one");
}

void Presenter::begin(Journey journey, std::optional<std::string> tour) {
  stop();
  const NamedView start = present_view("");
  session_.play_day(false);
  Settings settings = session_.settings();
  if (journey.stops.front().up_axis) settings.up_axis = journey.stops.front().up_axis;
  // A camera with a body would fall while it is carried.
  if (session_.navigation() != Navigation::orbit) settings.navigation = Navigation::free;
  session_.change(settings);
  session_.inspector.picked.reset();
  glide_.emplace(start, std::move(journey), session_.model(), session_.settings());
  tour_ = std::move(tour);
  since_shot_ = {};
  advance();
}

void Presenter::stop() {
  glide_.reset();
  next_leg_.reset();
}

void Presenter::hand_over() {
  if (!glide_) return;
  const auto navigation = glide_->shot.navigation;
  stop();
  // Only an aircraft could take off the bank of a moment.
  session_.set_view(banked(session_.view(), 0, session_.surroundings().world));
  if (navigation && navigation != Navigation::fly) session_.navigate(*navigation);
}

/// One at a time, in the background, while those before it are played.
void Presenter::find_legs(Journey& journey) {
  if (next_leg_) {
    if (next_leg_->is_under_way()) return;
    journey.legs.push_back(next_leg_->take());
    next_leg_.reset();
  }
  if (journey.has_all_legs()) return;
  next_leg_.emplace([journey, model = session_.shared_model(),
                     settings = session_.settings()](Progress& progress) {
    return journey.find_next_leg(*model, settings, progress);
  });
}

void Presenter::advance() {
  if (!glide_) return;
  const Surroundings around = session_.surroundings();
  find_legs(glide_->journey);
  glide_->advance(std::exchange(since_shot_, {}).seconds(), around.scene, around.world);
  const Journey& journey = glide_->journey;
  const Shot& shot = glide_->shot;
  session_.set_view(shot.view);
  Settings settings = session_.settings();
  settings.cutaway = shot.cutaway;
  settings.sun = shot.sun;
  if (glide_->has_ended()) {
    if (const auto arrival = journey.stops.back().navigation) settings.navigation = arrival;
    if (settings.navigation == Navigation::fly) session_.end_flight();
    if (journey.flight) session_.set_view(banked(shot.view, 0, around.world));
    stop();
  }
  session_.change(settings);
}

}  // namespace bspwalk
