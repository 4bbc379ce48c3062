#pragma once

#include "cli/flags.h"
#include "core/demonstration.h"
#include "core/settings.h"

namespace bspwalk::cli {

/// The model and the flags that all commands share, so that a script can pass one set to each.
void add_request_flags(Flags& flags, Request& request);
/// One of those, for a command that takes no model.
void add_resolution_flag(Flags& flags, Request& request);
void add_demonstration_flags(Flags& flags, Demonstration& demonstration);
void add_presentation_flag(Flags& flags, bool& presentation);

}  // namespace bspwalk::cli
