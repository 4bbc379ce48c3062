#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/request_flags.h"
#include "teach/transcript.h"
#include "viewer/viewer.h"

namespace bspwalk::cli {
namespace {

std::size_t find_lesson(const std::string& name) {
  std::string known;
  for (std::size_t i = 0; i < lessons().size(); ++i) {
    if (name == lessons()[i].name || name == std::to_string(i + 1)) return i;
    known += fmt::format("{}{}", i == 0 ? "" : ", ", lessons()[i].name);
  }
  throw UsageError(fmt::format("there is no lesson '{}'; choose from {}", name, known));
}

}  // namespace

void learn(Flags& flags, Arguments arguments) {
  Request request;
  Opening opening;
  std::string name;
  std::size_t step = 1;
  bool lists = false;
  bool prints = false;
  flags.add_text("LESSON", "", "A name from --list, or a number; by default the first", name);
  flags.add_switch("--list", "Print the lessons, one a line, and open no window", lists);
  flags.add_integer("--step", "The step to start from (1)", step, 1, 1000);
  flags.add_switch("--transcript",
                   "Print each step's words as it is shown; with no display, all at once", prints);
  add_presentation_flag(flags, opening.presentation);
  add_resolution_flag(flags, request);
  if (!flags.parse(arguments)) return;

  const std::size_t lesson = name.empty() ? 0 : find_lesson(name);
  if (lists) {
    for (const Lesson& each : lessons()) print(fmt::format("{:15}{}\n", each.name, each.title));
    return;
  }
  if (const std::size_t steps = lessons()[lesson].steps.size(); step > steps) {
    throw UsageError(fmt::format("--step: the lesson '{}' has {} steps, not {}",
                                 lessons()[lesson].name, steps, step));
  }
  opening.lesson = {lesson, step - 1};
  if (prints) opening.transcript = print;
  try {
    run_viewer(request, opening);
  } catch (const NoDisplay&) {
    if (!prints) throw;
    transcribe(*opening.lesson, name.empty() ? lessons().size() - 1 : lesson,
               request.resolution_or_default(), print);
  }
}

}  // namespace bspwalk::cli
