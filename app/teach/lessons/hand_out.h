#pragma once

#include <string>

#include "teach/lessons/exhibit.h"
#include "teach/lessons/lesson.h"

namespace bspwalk {

/// A step that is on show, in Markdown: its heading, its words, and the flags that give its
/// picture.
std::string hand_out_page(LessonPlace place, const std::string& words, const Exhibit& exhibit);

}  // namespace bspwalk
