#include "page/visit.h"

#include <algorithm>

#include "camera/motion.h"
#include "camera/standing.h"
#include "core/dolls_house.h"
#include "core/flight.h"
#include "core/picking.h"
#include "physics/runway.h"

namespace bspwalk::page {
namespace {

/// How much more a window must take in to show as much from side to side as one of 4:3.
double narrowness(Point2 window) {
  return std::max(1.0, 4.0 / 3 * window.y / window.x);
}

}  // namespace

Visit::Visit(const Publication& publication, glm::ivec2 window, bool fits_window)
    : settings(publication.opening.settings),
      publication_(publication),
      window_(window),
      fits_window_(fits_window) {
  go_home();
  if (!publication.opening.tour) return;
  play(*publication.opening.tour);
  advance_glide(glide_->approach.duration());
}

// A wider one would distort the picture's ends.
double Visit::lens() const {
  return fits_window_ ? std::min(narrowness(window_), 1.6) : 1;
}

View Visit::through_lens(View view) const {
  return lens() == 1 ? view : widened_for(view, {4.0 / 3, lens()});
}

Surroundings Visit::surroundings() const {
  const Model& model = publication_.model;
  const Surroundings around{scene_, model.tree, world(), &cutaway_, settings.eye_height};
  return navigation() == Navigation::fly ? for_flight(around, model, settings, footing()) : around;
}

void Visit::set_cutaway(const CutawaySettings& cutaway) {
  if (cutaway != settings.cutaway) cutaway_ = resolve(settings.cutaway = cutaway, scene_);
}

void Visit::set_xray(double xray) {
  CutawaySettings cutaway = settings.cutaway;
  cutaway.xray = std::clamp(xray, 0.0, 1.0);
  set_cutaway(cutaway);
}

const light::Footing& Visit::footing() const {
  return *std::ranges::find(publication_.footings, world().up(),
                            [](const light::Footing& each) { return each.ground.normal; });
}

void Visit::set_view(const View& view) {
  hand_over();
  view_ = view;
  change_camera(navigation());
  is_waiting_ = true;
}

void Visit::go_home() {
  const Opening& opening = publication_.opening;
  hand_over();
  settings = opening.settings;
  cutaway_ = resolve(settings.cutaway, scene_);
  painted = opening.painted;
  sorted_from = opening.sorted_from;
  saved_view_.reset();
  set_view(opening.view);
  // From outside, a step back makes up for what the lens cannot take in.
  const bool is_outside = !scene_.bounds.overlaps({view_.position, view_.position});
  if (fits_window_ && is_outside && navigation() == Navigation::orbit)
    view_ = zoomed(view_, narrowness(window_) / lens(), scene_.bounds);
  if (navigation() != Navigation::fly || settings.flight.start != FlightStart::runway) return;
  if (const auto parked = find_runway({surroundings(), settings.flight})) {
    auto& pilot = static_cast<FlyCamera&>(*camera_);
    pilot.options = settings.flight;
    pilot.start_as(*parked);
    view_ = pilot.advance(view_, {}, 0, surroundings());
  }
}

void Visit::change_camera(Navigation mode) {
  settings.navigation = mode;
  camera_ = make_camera(mode);
  is_waiting_ = false;
}

void Visit::navigate(Navigation mode) {
  hand_over();
  if (mode == navigation()) return;
  if (flight()) view_ = flight()->parting_view();
  change_camera(mode);
  if (mode == Navigation::fly) view_ = flight_start(view_, {surroundings(), settings.flight});
  if (mode != Navigation::walk) return;
  // Rooms feel cramped through a long lens.
  view_.view_angle = std::max(view_.view_angle, View().view_angle);
  if (storey()) show_storey(std::nullopt);
}

std::optional<Index> Visit::storey() const {
  for (Index i = 0; i < count_of(publication_.storeys); ++i) {
    if (settings.cutaway.section == section_above(publication_.storeys[i], scene_, world()))
      return i;
  }
  return std::nullopt;
}

void Visit::show_storey(std::optional<Index> storey) {
  hand_over();
  CutawaySettings cutaway = settings.cutaway;
  cutaway.section.reset();
  if (storey) {
    const Storey& chosen = publication_.storeys[*storey];
    navigate(Navigation::orbit);
    settings.up_axis = publication_.opening.settings.up_axis;
    cutaway.section = section_above(chosen, scene_, world());
    const double angle = view_.view_angle;
    view_ = dolls_house_view(chosen, through_lens(view_), world(),
                             static_cast<double>(window_.x) / window_.y);
    view_.view_angle = angle;
  }
  set_cutaway(cutaway);
}

void Visit::steer(const Steering& steering) {
  const bool takes_hold = steering.moves() || steering.click;
  if (takes_hold) hand_over();
  if (glide_) return advance_glide(steering.seconds);
  is_waiting_ &= !steering.moves() && !(takes_hold && navigation() == Navigation::fly);
  if (navigation() == Navigation::fly) static_cast<FlyCamera&>(*camera_).options = settings.flight;
  if (!is_waiting_) {
    view_ = camera_->advance(view_, steering.input, steering.seconds, surroundings());
  }
  if (navigation() == Navigation::fly) return;
  if (steering.click) click(*steering.click, false);
  if (steering.double_click) click(*steering.double_click, true);
}

void Visit::click(Point2 place, bool is_double) {
  const auto pick = Picker(publication_.model, settings, cutaway_, through_lens(view_), window_)
                        .surface_at(place);
  if (!pick) return;
  const Point foot = ground_at(pick->ray, pick->hit, surroundings());
  if (navigation() != Navigation::walk) {
    if (is_double) view_ = centred_on(view_, pick->point());
    const bool is_floor = !publication_.storeys.empty() && !pick->is_cap && foot == pick->point();
    if (is_double || !is_floor) return;
  }
  if (!standing_near(foot, surroundings())) return;
  navigate(Navigation::walk);
  is_waiting_ = false;
  view_ = camera_->advance(view_, {.destination = foot}, 0, surroundings());
}

void Visit::go_to(Index view) {
  begin(Journey::to(publication_.views[view]));
}

void Visit::play(Index tour) {
  begin(publication_.tours[tour]);
  tour_ = tour;
}

void Visit::begin(Journey journey) {
  hand_over();
  // A camera with a body would fall while it is carried.
  if (navigation() != Navigation::orbit) navigate(Navigation::free);
  if (journey.stops.front().up_axis) settings.up_axis = journey.stops.front().up_axis;
  settings.has_flight_at_hand = journey.flight != nullptr;
  NamedView start{.camera = view_, .cutaway = settings.cutaway, .sun = settings.sun};
  start.camera.position = scene_.to_file(view_.position);
  start.camera.focal_point = scene_.to_file(view_.focal_point);
  if (saved_view_) start.name = publication_.views[*saved_view_].name;
  glide_.emplace(start, std::move(journey), publication_.model, settings);
  advance_glide(0);
}

void Visit::advance_glide(double seconds) {
  glide_->advance(seconds, scene_, world());
  const Shot& shot = glide_->shot;
  view_ = shot.view;
  settings.sun = shot.sun;
  set_cutaway(shot.cutaway);
  const auto nearest = std::ranges::find(publication_.views, shot.stop, &NamedView::name);
  saved_view_.reset();
  if (nearest != publication_.views.end()) saved_view_ = nearest - publication_.views.begin();
  if (glide_->has_ended()) end_glide();
}

void Visit::arrive() {
  if (glide_) advance_glide(glide_->approach.duration() + glide_->journey.duration() + 1);
}

void Visit::hand_over() {
  if (!glide_) return;
  // No control could mend a cut that had stopped half way.
  const std::vector<NamedView>& ends = glide_->approach.stops;
  const bool has_set_out = !glide_->shot.stop.empty();
  set_cutaway(saved_view_ ? publication_.views[*saved_view_].cutaway : ends[has_set_out].cutaway);
  view_ = banked(view_, 0, world());
  end_glide();
}

void Visit::end_glide() {
  const Navigation mode = glide_->shot.navigation.value_or(navigation());
  if (glide_->journey.flight) view_ = banked(view_, 0, world());
  glide_.reset();
  tour_.reset();
  settings.has_flight_at_hand = false;
  const bool may_fly = publication_.opening.settings.navigation == Navigation::fly;
  change_camera(mode != Navigation::fly || may_fly ? mode : Navigation::free);
  is_waiting_ = true;
}

bool Visit::is_moving() const {
  return glide_ || (!is_waiting_ && (navigation() == Navigation::fly || camera_->is_moving()));
}

std::optional<Afterimage> Visit::afterimage() const {
  return glide_ ? glide_->shot.afterimage : std::nullopt;
}

const FlyCamera* Visit::flight() const {
  if (navigation() != Navigation::fly) return nullptr;
  const auto& pilot = static_cast<const FlyCamera&>(*camera_);
  return pilot.has_started() ? &pilot : nullptr;
}

std::optional<Mover> Visit::aircraft() const {
  if (flight()) return aircraft_mover(publication_.aircraft, *flight(), surroundings());
  if (!glide_ || !glide_->shot.flight) return std::nullopt;
  return aircraft_mover(publication_.aircraft, *glide_->shot.flight,
                        glide_->journey.flight->log.metre);
}

}  // namespace bspwalk::page
