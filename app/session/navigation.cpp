// The session's actions for getting about.

#include <fmt/core.h>

#include "camera/motion.h"
#include "camera/standing.h"
#include "core/dolls_house.h"
#include "session/session.h"

namespace bspwalk {

void Session::steer(const Steering& steering) {
  if (steering.click) {
    inspector.click(picker(), viewport.to_picture(*steering.click));
    if (objects_) objects_->chosen = no_index;
    if (objects_ && inspector.picked) {
      objects_->reveal(model_->scene->mesh.polygons[inspector.picked->polygon].part);
    }
  }
  advance_day(steering.seconds);
  if (steering.moves()) presenter.hand_over();
  prepare_for_flight();
  if (flight()) flight()->options = settings_.flight;
  const double speed_before = speed();
  const View before = view_;
  view_ = camera_->advance(view_, steering.input, steering.seconds, surroundings());
  if (flight()) return;
  if (view_ == before && speed() != speed_before) {
    notices.tell(fmt::format("Speed: {:.3g} m/s", speed() * surroundings().world.metres_per_unit));
  }
  if (steering.double_click) centre_on(viewport.to_picture(*steering.double_click));
  presenter.advance();
}

void Session::centre_on(Point2 place) {
  const auto pick = picker().surface_at(place);
  if (!pick) return;
  if (navigation() == Navigation::walk)
    return walk_to(ground_at(pick->ray, pick->hit, surroundings()), Facing::as_now);
  view_ = centred_on(view_, pick->point());
}

void Session::go_to(const Box& bounds) {
  presenter.stop();
  if (navigation() != Navigation::orbit) navigate(Navigation::orbit);
  std::array<Point, 8> corners{};
  for (int i = 0; i < 8; ++i) corners[i] = bounds.corner(i);
  const Point2 size = viewport.size();
  const bool is_orthographic = view_.orthographic;
  view_ = framing(corners, view_.forward(), surroundings().world,
                  {size.x / size.y, is_orthographic ? View().view_angle : view_.view_angle, 0.6});
  view_.orthographic = is_orthographic;
}

void Session::reset_view() {
  presenter.stop();
  if (hidden_at_home_ && !hidden_at_home_->hides_as(settings_.cutaway)) frame_home();
  waiting_flight_.reset();
  view_before_flight_.reset();
  view_ = home_.view;
  camera_ = make_camera(navigation());
  prepare_for_flight();
  if (flight() && home_.navigation != Navigation::fly)
    view_ = approach_view(view_, {surroundings(), settings_.flight});
}

std::optional<std::size_t> Session::dolls_house() const {
  const std::vector<Storey>& storeys = floor_plans_.storeys();
  const Surroundings around = surroundings();
  for (std::size_t i = 0; i < storeys.size(); ++i) {
    if (settings_.cutaway.section == section_above(storeys[i], around.scene, around.world))
      return i;
  }
  return std::nullopt;
}

void Session::show_dolls_house(std::optional<std::size_t> storey) {
  presenter.stop();
  const Surroundings around = surroundings();
  Settings settings = settings_;
  settings.cutaway.section.reset();
  if (storey) {
    const Storey& chosen = floor_plans_.storeys()[*storey];
    const Point2 size = viewport.window;
    settings.cutaway.section = section_above(chosen, around.scene, around.world);
    settings.navigation = Navigation::orbit;
    set_view(dolls_house_view(chosen, view_, around.world, size.x / size.y));
  }
  change(settings);
}

void Session::walk_to(Point foot, Facing facing) {
  presenter.stop();
  const auto eye = standing_near(foot, surroundings());
  if (!eye) return notices.tell("There is no room to stand there");
  if (navigation() != Navigation::walk) navigate(Navigation::walk);
  CameraInput input{.destination = foot};
  if (facing == Facing::into_the_room) input.facing = into_the_room(*eye, surroundings());
  view_ = camera_->advance(view_, input, 0, surroundings());
}

}  // namespace bspwalk
