#pragma once

#include "teach/lessons/lesson.h"

namespace bspwalk {

/// Goes through the lessons with no window, from `first` to the end of `last_lesson`.
void transcribe(LessonPlace first, std::size_t last_lesson, glm::ivec2 resolution,
                const Transcript& transcript);

}  // namespace bspwalk
