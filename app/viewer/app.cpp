#include "viewer/app.h"

namespace bspwalk {

App::App(const Request& request)
    : window(request.resolution.value_or(
                 preferences.window_size.value_or(request.resolution_or_default())),
             /*scales=*/!request.resolution && !preferences.window_size) {
  session.notices.error = preferences_file.fault();
  session.watch([this](const LoadedModel& loaded) {
    canvas.load(loaded.supplies);
    const Model& model = *loaded.model;
    if (!loaded.first_view || classroom.editor.has_made(model)) return;
    if (!preferences.panel_shown) session.notices.tell("P shows the panel and the menus");
    if (recipe_of(model.source)) return;
    preferences_file.update([&](Preferences& stored) { stored.add_recent_file(model.source); });
  });
}

bool App::paint() {
  canvas.line_scale = shown.presentation ? 2 : 1;
  canvas.set_mover(session.aircraft_in_view());
  if (classroom.tools.tool() != Tool::none) return classroom.tools.paint();
  return canvas.update(session.view(), session.settings(), session.viewport.size());
}

}  // namespace bspwalk
