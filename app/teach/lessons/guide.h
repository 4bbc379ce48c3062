#pragma once

#include <optional>
#include <string>

#include "teach/exercises/quiz.h"
#include "teach/lessons/exhibit.h"
#include "teach/lessons/lesson.h"

namespace bspwalk {

/// Takes a session through the lessons, and puts back what was there before.
class Guide {
 public:
  Guide(Session& session, Tools& tools, PlanEditor& editor, Quiz& quiz)
      : session_(session), tools_(tools), editor_(editor), quiz_(quiz) {}

  /// The step is set up by the next `update`.
  void go_to(LessonPlace place) { wanted_ = place; }
  /// Whether `forward` and `back` will do anything.
  bool turns_pages() const { return place_ && !has_asked_; }
  void forward();
  void back();
  void close();

  /// Call once a frame, once the viewport is set. Returns whether there is something new.
  bool update();

  /// Unset when no lesson is open.
  const std::optional<LessonPlace>& place() const { return place_; }
  const std::string& words() const { return words_; }
  /// Whether they are still about what is on show.
  bool is_as_staged() const;

  /// Needs a model.
  Exhibit exhibit() const;

  Transcript transcript;

 private:
  void stage_wanted();
  /// False if the user must first be asked about unsaved work, or has chosen to keep it.
  bool load_plan(const Setup& setup);
  void stage_plan(const Setup& setup);
  void stage_scene(const Setup& setup);
  void put_tools_away();
  /// Returns whether there are new words.
  bool update_words();

  Session& session_;
  Tools& tools_;
  PlanEditor& editor_;
  Quiz& quiz_;
  std::optional<LessonPlace> place_;
  std::optional<LessonPlace> wanted_;
  bool has_asked_ = false;  ///< About the plan that `wanted_` would replace.
  std::optional<Snapshot> before_;
  std::optional<Snapshot> staged_;
  std::pair<Index, BuildSteps::Phase> staged_build_{};
  std::string words_;
  std::optional<glm::ivec2> told_at_;  ///< The picture's size when the step's words were made.
};

}  // namespace bspwalk
