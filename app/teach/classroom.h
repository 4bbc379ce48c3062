#pragma once

#include "teach/lessons/guide.h"
#include "ui/event.h"
#include "ui/pen.h"

namespace bspwalk {

/// All the teaching that can be laid over a session: a tool, the plan editor or the exercises, and
/// a lesson.
struct Classroom {
  Classroom(Session& session, Canvas& canvas)
      : tools(session, canvas),
        editor(session),
        guide(session, tools, editor, quiz),
        session_(session) {}

  bool is_open() const {
    return tools.tool() != Tool::none || editor.is_open() || quiz.is_open() || guide.place();
  }
  /// Whether it has more to show even if the user does nothing.
  bool is_moving() const;
  /// Call once a frame, once the viewport is set. Returns whether there is something new to show.
  bool update();

  /// An open plan is taken into the tool, and the editor comes back when that is closed.
  void open_tool(Tool tool);
  bool can_open_tool();
  void open_quiz();
  void toggle_editor();

  Tools tools;
  PlanEditor editor;
  Quiz quiz;
  Guide guide;
  Demonstration demonstration;  ///< It is opened with the first model.

 private:
  Session& session_;
};

/// Works the lesson or the tool if the event is one of their keys. Returns whether it is of no
/// further use.
bool take_teaching_key(const Event& event, Classroom& classroom);
/// The items of the Teach menu, which must be open.
void teach_menu(Classroom& classroom, bool has_model);

/// Where an open classroom leaves the picture, and the height of its lesson's card.
struct ClassroomLayout {
  Rect picture;
  float room_below = 0;
};
/// `wants_file` is set if the user asks to open one.
ClassroomLayout classroom_cards(Classroom& classroom, Settings& settings, bool& presentation,
                                bool& wants_file);

}  // namespace bspwalk
