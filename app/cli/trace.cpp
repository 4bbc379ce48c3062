#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "bsp/dot.h"
#include "cli/commands.h"
#include "cli/request_flags.h"

namespace bspwalk::cli {
namespace {

using StepKind = TraversalStep::Kind;

/// Trees can be thousands of levels deep. Past this, a line gives its depth as a number.
constexpr std::size_t most_indents = 40;

const char* side_found_by(const TraversalStep& test) {
  return test.eye_in_front ? "front" : "back";
}

std::string as_json(const TraversalStep& step) {
  constexpr std::array names{"call", "test", "draw", "return"};
  std::string entry = fmt::format(R"({{"step": "{}", "node": {})",
                                  names[static_cast<std::size_t>(step.kind)], step.node);
  if (step.kind == StepKind::test) entry += fmt::format(R"(, "side": "{}")", side_found_by(step));
  if (step.kind == StepKind::draw) entry += fmt::format(R"(, "fragment": {})", step.fragment);
  return entry + "}";
}

std::string as_words(const TraversalStep& step, const Model& model) {
  switch (step.kind) {
    case StepKind::call: {
      std::string what = describe(*model.scene, model.tree, step.node);
      std::ranges::replace_if(
          what, [](unsigned char letter) { return letter < ' '; }, ' ');
      return fmt::format("call node {}: {}", step.node, what);
    }
    case StepKind::test:
      return fmt::format("test: the eye is {}", step.eye_in_front ? "in front" : "behind");
    case StepKind::draw:
      return fmt::format("draw fragment {}, of polygon {}", step.fragment,
                         model.tree.mesh.polygons[step.fragment].source + 1);
    default:
      return fmt::format("return from node {}", step.node);
  }
}

std::string indent(std::size_t depth) {
  std::string blanks(2 * std::min(depth, most_indents), ' ');
  return depth > most_indents ? fmt::format("{}[{}] ", blanks, depth) : blanks;
}

/// A large model has millions of steps, so they go out as they are worded.
void print_steps(std::span<const TraversalStep> steps, const Model& model, bool json) {
  std::string text = json ? "[\n" : "";
  std::size_t depth = 0;
  for (const TraversalStep& step : steps) {
    if (step.fate != Fate::painted) continue;
    if (step.kind == StepKind::return_) --depth;
    text += json ? "  " + as_json(step) : indent(depth) + as_words(step, model);
    if (step.kind == StepKind::call) ++depth;
    text += json && depth > 0 ? ",\n" : "\n";
    if (text.size() > 1 << 16) print(std::exchange(text, {}));
  }
  print(json ? text + "]\n" : text);
}

}  // namespace

void trace(Flags& flags, Arguments arguments) {
  Request request;
  bool json = false;
  flags.add_switch("--json", "Print a list of objects, not indented text", json);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (const Order order = request.settings.draw.order; !uses_tree(order)) {
    throw UsageError(fmt::format("--order {} does not use the tree, so there is nothing to trace",
                                 name_of(orders, order)));
  }
  const auto model = load_and_build(request);
  Sorter sorter(*model->scene, model->tree);
  Inspection inspection;
  sort_all(sorter, *model, request, &inspection);
  print_steps(inspection.steps, *model, json);
}

}  // namespace bspwalk::cli
