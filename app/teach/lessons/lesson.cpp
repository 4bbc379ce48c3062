#include "teach/lessons/lesson.h"

namespace bspwalk {

std::span<const Lesson> lessons() {
  static const std::array all{order_lesson(),         cycle_lesson(),        building_lesson(),
                              traversal_lesson(),     plan_lesson(),         splitters_lesson(),
                              front_to_back_lesson(), depth_buffer_lesson(), clipping_lesson(),
                              shadows_lesson()};
  return all;
}

std::optional<LessonPlace> LessonPlace::next() const {
  if (step + 1 < lessons()[lesson].steps.size()) return LessonPlace{lesson, step + 1};
  if (lesson + 1 < lessons().size()) return LessonPlace{lesson + 1, 0};
  return std::nullopt;
}

std::optional<LessonPlace> LessonPlace::previous() const {
  if (step > 0) return LessonPlace{lesson, step - 1};
  if (lesson > 0) return LessonPlace{lesson - 1, lessons()[lesson - 1].steps.size() - 1};
  return std::nullopt;
}

}  // namespace bspwalk
