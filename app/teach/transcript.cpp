#include "teach/transcript.h"

#include "gl/headless_context.h"
#include "teach/classroom.h"

namespace bspwalk {

void transcribe(LessonPlace first, std::size_t last_lesson, glm::ivec2 resolution,
                const Transcript& transcript) {
  const gl::HeadlessContext context;
  Canvas canvas;
  Session session(resolution);
  session.watch([&](const LoadedModel& loaded) { canvas.load(loaded.supplies); });
  Classroom classroom(session, canvas);
  classroom.guide.transcript = transcript;
  for (std::optional place = first; place && place->lesson <= last_lesson; place = place->next()) {
    classroom.guide.go_to(*place);
    while (classroom.update()) continue;
  }
}

}  // namespace bspwalk
