#include "cli/commands.h"
#include "cli/request_flags.h"
#include "viewer/viewer.h"

namespace bspwalk::cli {

void open_window(Flags& flags, Arguments arguments) {
  Request request;
  Opening opening;
  add_presentation_flag(flags, opening.presentation);
  add_demonstration_flags(flags, opening.demonstration);
  add_request_flags(flags, request);
  if (flags.parse(arguments)) run_viewer(request, opening);
}

void fly(Flags& flags, Arguments arguments) {
  Request request{.model = "scene:airfield", .settings = {.navigation = Navigation::fly}};
  add_request_flags(flags, request);
  if (flags.parse(arguments)) run_viewer(request);
}

}  // namespace bspwalk::cli
