// The plan editor's actions that keep work from being lost.

#include <utility>

#include "bsp2d/sketch_file.h"
#include "teach/editor/plan_editor.h"

namespace bspwalk {

void PlanEditor::after_asking(std::function<void()> action) {
  if (!document_.has_unsaved_work()) return action();
  waiting_ = std::move(action);
  question_ = Question::keep_work;
}

void PlanEditor::save() {
  if (document_.path().empty()) return save_as();
  file_name = document_.path().string();
  write(false);
}

void PlanEditor::save_as() {
  file_name =
      document_.path().empty() ? std::string("plan") + sketch_extension : document_.path().string();
  problem.clear();
  question_ = Question::file_name;
}

void PlanEditor::write(bool may_overwrite) {
  if (!is_sketch_file(file_name)) file_name += sketch_extension;
  if (!may_overwrite && document_.would_overwrite(file_name)) {
    question_ = Question::overwrite;
    return;
  }
  try {
    document_.save(file_name);
  } catch (const Error& error) {
    problem = error.what();
    question_ = Question::file_name;
    return;
  }
  session_.notices.tell("Saved " + file_name);
  carry_on();
}

void PlanEditor::agree() {
  if (question_ == Question::keep_work) return save();
  if (question_ != Question::none && !file_name.empty()) write(question_ == Question::overwrite);
}

void PlanEditor::carry_on() {
  question_ = Question::none;
  if (const auto action = std::exchange(waiting_, nullptr)) action();
}

void PlanEditor::cancel_question() {
  question_ = Question::none;
  waiting_ = nullptr;
}

}  // namespace bspwalk
