#pragma once

#include <optional>

#include "core/demonstration.h"
#include "core/settings.h"
#include "teach/lessons/lesson.h"
#include "ui/window.h"

namespace bspwalk {

/// How the window starts, apart from its model. With a lesson, it loads none.
struct Opening {
  bool presentation = false;
  std::optional<LessonPlace> lesson;
  Transcript transcript;
  Demonstration demonstration;
};

/// Opens the window and runs until it is closed. Throws NoDisplay, or Error if there is no
/// OpenGL 3.3 or if the request's model cannot be read.
void run_viewer(const Request& request, const Opening& opening = {});

}  // namespace bspwalk
