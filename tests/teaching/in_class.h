#pragma once

#include "support/open_session.h"
#include "support/studio.h"
#include "teach/classroom.h"

namespace bspwalk::testing {

/// A classroom over a session on the cards, with no display.
class InClass : public OpenSession {
 protected:
  static void SetUpTestSuite() { need_gl(); }
  InClass() {
    session.viewport.window = {320, 240};
    session.watch([this](const LoadedModel& loaded) { canvas.load(loaded.supplies); });
    classroom.guide.transcript = [this](std::string_view text) { told = text; };
    start();
  }

  void catch_up() {
    while (classroom.update()) continue;
  }
  std::string go_to(LessonPlace place) {
    told.clear();
    classroom.guide.go_to(place);
    catch_up();
    return told;
  }

  Canvas canvas;
  Classroom classroom{session, canvas};
  std::string told;
};

}  // namespace bspwalk::testing
