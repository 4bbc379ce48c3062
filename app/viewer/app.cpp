#include "viewer/app.h"

#include <fmt/core.h>

#include "base/user_folders.h"
#include "ui/key_layout.h"

namespace bspwalk {
namespace {

/// Nothing for a user with no home.
std::optional<BuildCache> users_cache(const Preferences& preferences) {
  try {
    return BuildCache{cache_folder() / "builds",
                      static_cast<std::uintmax_t>(preferences.cache_gigabytes * 1e9)};
  } catch (const Error&) {
    return std::nullopt;
  }
}

}  // namespace

App::App(const Request& request)
    : window(request.resolution.value_or(
                 preferences.window_size.value_or(request.resolution_or_default())),
             request.resolution || preferences.window_size ? Window::Style::exact
                                                           : Window::Style::scaled) {
  session.notices.error = preferences_file.fault();
  use_cache(request.cache.value_or(preferences.cache));
  session.wake = Window::wake;
  session.watch([this](const LoadedModel& loaded) {
    const Model& model = *loaded.model;
    try {
      canvas.load(loaded.supplies, loaded.may_be_refused && Painter::needs_gl(session.settings()));
    } catch (const Error& error) {
      throw FileError(model.source, fmt::format("cannot be shown: {}", error.what()));
    }
    if (!loaded.first_view || loaded.is_reloaded || classroom.editor.has_made(model)) return;
    if (!preferences.panel_shown)
      session.notices.tell(ui::keys("P") + " shows the panel and the menus");
    if (recipe_of(model.source)) return;
    preferences_file.update([&](Preferences& stored) { stored.add_recent_file(model.source); });
  });
}

void App::use_cache(bool uses) {
  session.use_cache(uses ? users_cache(preferences) : std::nullopt);
}

void App::prefer_cache(bool uses) {
  use_cache(uses);
  preferences_file.update([&](Preferences& stored) { stored.cache = uses; });
  if (const auto cache = users_cache(preferences); cache && !uses) cache->shrink_to(0);
  session.notices.tell(uses ? "Slow builds will be kept" : "The cache is off, and emptied");
}

bool App::paint() {
  if (classroom.quiz.is_open()) return classroom.quiz.paint();
  canvas.line_scale = (shown.presentation ? 2.0F : 1.0F) * window.content_scale();
  canvas.set_mover(session.aircraft());
  fade.paint(session.presenter.afterimage(), session.settings(), session.viewport.size(), canvas);
  if (classroom.tools.tool() != Tool::none) return classroom.tools.paint();
  return canvas.update(session.view(), session.settings(), session.viewport.size()) ||
         canvas.settle();
}

}  // namespace bspwalk
