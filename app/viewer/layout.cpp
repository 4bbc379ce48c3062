#include "viewer/layout.h"

#include "panels/marks.h"
#include "panels/panels.h"
#include "teach/editor/cards.h"
#include "ui/key_layout.h"
#include "ui/widgets.h"
#include "viewer/commands.h"

namespace bspwalk {
namespace {

/// A low window has no room for both the plan and an element's properties.
bool is_low() {
  return ui::on_screen(1, 1).y < em(40);
}

}  // namespace

void Layout::lay_out() {
  const bool shows_panel = app_.preferences.panel_shown && !shown_.drawing;
  if (shows_panel) menu_bar(app_);
  const Point2 screen = glm::max(from_imgui(ui::on_screen(1, 1)), 1.0);
  ClassroomLayout layout{{Point2(0), screen}};
  session_.edit([&](Settings& settings) {
    if (app_.classroom.is_open()) {
      shown_.welcome = false;
      layout = classroom_cards(app_.classroom, settings, shown_.presentation, shown_.file_picker);
    } else if (session_.has_model()) {
      model_panels(settings, shows_panel);
    }
  });
  session_.viewport.low = layout.picture.low / screen;
  session_.viewport.high = layout.picture.high / screen;

  shown_.drawing = shown_.drawing && session_.has_model() &&
                   drawing_card_.lay_out({session_.shared_model(), session_.settings(),
                                          session_.view(), session_.presenter.book().views},
                                         session_.notices);
  if (!shown_.drawing) drawing_card_.close();
  shown_.publishing = shown_.publishing && !shown_.drawing && session_.has_model() &&
                      publish_card_.lay_out(
                          session_.model(), *session_.surroundings().cutaway,
                          [&] { return session_.on_show(); }, session_.notices);
  if (!shown_.publishing) publish_card_.close();
  if (shown_.help && help_card(shortcuts(), session_.flight() != nullptr)) shown_.help = false;
  status_cards();
  if (session_.notices.time_left() > 0) remark_card(session_.notices.remark(), layout.room_below);
  modal_cards();
}

void Layout::model_panels(Settings& settings, bool shows_panel) {
  if (const auto afterimage = session_.presenter.afterimage()) {
    app_.fade.lay_out(*afterimage, session_.viewport);
  }
  if (shows_panel) {
    if (side_panel(session_, settings, app_.canvas, app_.preferences.open_sections)) {
      cut_overlay_.lay_out(settings.cutaway, *session_.model().scene,
                           session_.frustum(session_.view()), session_.view().focal_point);
    }
    if (session_.comparer.has_comparison()) {
      comparison_card(session_.comparer, session_.model(), settings.build);
    } else if (app_.preferences.plan_shown) {
      floor_plan();
    }
  }
  inspection(settings);
  if (settings.look.shading == Shading::sun_hours) sun_hours_marks(app_.canvas, session_.picker());
  instruments(shows_panel);
}

void Layout::instruments(bool shows_panel) {
  const FlyCamera* flight = session_.flight();
  if (!flight || !flight->has_started() || flight->is_paused) return;
  const Surroundings around = session_.surroundings();
  head_up_display(*flight, around, session_.frustum(session_.view()),
                  shows_panel ? em(side_panel_width + 0.625F) : 0);
  if (app_.preferences.plan_shown && !shown_.drawing && !session_.comparer.has_comparison())
    moving_map_.lay_out(session_.shared_model(), *flight, around);
}

void Layout::inspection(Settings& settings) {
  Inspector& inspector = session_.inspector;
  const Surroundings around = session_.surroundings();
  // Progress and errors are shown in the same corner.
  const bool has_room = !session_.loader().progress() && session_.notices.error.empty();
  if (inspector.measuring()) {
    measurement_marks(inspector, session_.picker(), around.world);
    if (has_room) measurement_card(inspector, around.world);
  } else if (inspector.picked) {
    marks::dot(session_.frustum(session_.view()), inspector.picked->point());
    if (has_room) object_card(inspector, around, settings.cutaway, session_.notices, !is_low());
  }
}

void Layout::floor_plan() {
  const bool is_crowded =
      session_.inspector.picked && !session_.model().scene->building.elements.empty() && is_low();
  if (session_.floor_plans().storeys().empty() || session_.flight() || is_crowded)
    return plan_card_.hide();
  std::optional<std::size_t> storey = session_.dolls_house();
  const Surroundings around = session_.surroundings();
  const auto foot =
      plan_card_.lay_out(session_.floor_plans(), around, session_.view(), session_.navigation(),
                         north_of(session_.settings().sun, around.scene, around.world), storey);
  if (storey != session_.dolls_house()) session_.show_dolls_house(storey);
  if (foot) session_.walk_to(*foot, Facing::into_the_room);
}

void Layout::status_cards() {
  std::string& error = session_.notices.error;
  if (const Loader& loader = session_.loader(); loader.progress()) {
    if (session_.has_model() && loader.is(Loader::Task::opening)) shown_.welcome = false;
    if (progress_card(loader, session_.has_model(), outline_view_)) session_.cancel_loading();
  } else if (!error.empty()) {
    if (error_card(error, session_.has_model())) error.clear();
  } else if (!session_.has_model()) {
    shown_.welcome = false;
    if (empty_card()) shown_.file_picker = true;
  } else if (shown_.welcome) {
    welcome();
  }
}

void Layout::welcome() {
  const WayIn way = welcome_card();
  shown_.welcome = way == WayIn::none;
  if (way == WayIn::fly) session_.open("scene:airfield");
  if (way == WayIn::learn) app_.classroom.guide.go_to({});
  if (way == WayIn::open_file) shown_.file_picker = true;
  if (way != WayIn::walk) return;
  session_.navigate(Navigation::walk);
  session_.notices.tell(ui::keys("W A S D") +
                        " to walk  ·  Drag to look  ·  Double-click to go there");
}

// These come last: Dear ImGui 1.86 aborts if a window appears after a modal one in the frame in
// which that opens.
void Layout::modal_cards() {
  if (const auto file = file_picker_.lay_out(shown_.file_picker, session_.shared_model().get())) {
    shown_.welcome = false;
    file->joins ? session_.add_file(file->path) : session_.open(file->path);
  }
  editor::question_card(app_.classroom.editor);
}

}  // namespace bspwalk
