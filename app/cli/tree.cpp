#include "base/files.h"
#include "bsp/dot.h"
#include "cli/commands.h"
#include "cli/request_flags.h"

namespace bspwalk::cli {

void tree(Flags& flags, Arguments arguments) {
  Request request;
  std::string path;
  flags.add_text("--output", "FILE", "A .dot or .gv file, for Graphviz", path);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (path.empty()) throw UsageError("tree needs --output FILE.dot");
  check_output("--output", path, {".dot", ".gv"});
  const auto model = load_and_build(request, Use::tree_alone);
  write_file(path, format_dot(*model->scene, model->tree));
}

}  // namespace bspwalk::cli
