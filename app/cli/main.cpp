#include <fmt/core.h>

#include <array>
#include <csignal>
#include <cstdio>
#include <exception>
#include <filesystem>
#include <vector>

#include "base/child_process.h"
#include "cli/commands.h"
#include "core/messages.h"

namespace bspwalk::cli {
namespace {

struct Command {
  const char* name;
  const char* summary;
  void (*run)(Flags&, Arguments);
};

constexpr std::array commands{
    Command{"fly", "Open the window in flight; with no MODEL, over the airfield", fly},
    Command{"learn", "Open a guided lesson on BSP trees", learn},
    Command{"worksheet", "Write exercises and their answers as a PDF", worksheet},
    Command{"build", "Save the model with its tree, as a .bspw file that opens quickly", build},
    Command{"publish", "Write the model as one web page, for any machine", publish},
    Command{"render", "Write a picture, or each pixel's distance", render},
    Command{"lines", "Write hidden-line drawings as SVG, PDF or DXF", draw_lines},
    Command{"sort", "Write the fragments in the camera's priority order", sort},
    Command{"tree", "Write the tree as a Graphviz graph", tree},
    Command{"trace", "Print each step of the traversal for the camera", trace},
    Command{"stats", "Print the tree's statistics", stats},
    Command{"compare", "Print a table of every splitter on the model", compare},
    Command{"bench", "Time frames, turning on the spot", bench},
    Command{"objects", "List the names of the model's objects and materials", objects},
    Command{"views", "List the model's saved views, cameras and tours", views},
    Command{"scenes", "List the generated scenes, which open as scene:NAME", scenes},
    Command{"doctor", "Print the graphics device and its limits, and test it", doctor},
};

/// A bare word that is no file was meant as a command, and should not open the window.
void refuse_unknown_command(const std::string& word) {
  std::error_code ignored;
  if (word.starts_with('-') || word.find_first_of("./:") != std::string::npos) return;
  if (word.empty() || std::filesystem::exists(word, ignored)) return;
  throw UsageError(fmt::format("'{}' is neither a command nor a file", word));
}

void run(Arguments arguments) {
  std::string list = "Commands (bspwalk COMMAND --help describes each):\n";
  for (const Command& command : commands) {
    if (!arguments.empty() && arguments[0] == command.name) {
      Flags flags(fmt::format("bspwalk {}", command.name), command.summary, "");
      return command.run(flags, arguments.subspan(1));
    }
    list += fmt::format("  {:11}{}\n", command.name, command.summary);
  }
  if (!arguments.empty()) refuse_unknown_command(arguments[0]);
  Flags flags("bspwalk", "Walk through a 3D model, painted from a BSP tree with depth testing off",
              list);
  open_window(flags, arguments);
}

int fail(int status, const char* message, const char* advice = "") {
  report(message);
  std::fputs(advice, stderr);
  return status;
}

}  // namespace
}  // namespace bspwalk::cli

int main(int count, char** arguments) {
  using namespace bspwalk;
  ChildJob::serve_if_child(count, arguments);
  std::signal(SIGXFSZ, SIG_IGN);  // A limit on file size is then an error, like a full disk.
  try {
    cli::run(std::vector<std::string>(arguments + 1, arguments + count));
    return 0;
  } catch (const UsageError& error) {
    return cli::fail(2, error.what(), "Run with --help for the commands and flags.\n");
  } catch (const std::bad_alloc&) {
    return cli::fail(1, "there is not enough memory");
  } catch (const std::exception& error) {
    return cli::fail(1, error.what());
  }
}
