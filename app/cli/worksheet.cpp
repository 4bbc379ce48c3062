#include "teach/exercises/worksheet.h"

#include <limits>

#include "base/files.h"
#include "cli/commands.h"

namespace bspwalk::cli {

void worksheet(Flags& flags, Arguments arguments) {
  std::string path;
  std::uint64_t seed = 1;
  bool with_answers = true;
  flags.add_text("--output", "FILE.pdf", "The exercises, then their answers", path);
  flags.add_integer("--seed", "The same seed gives the same sheet (1)", seed, 0,
                    std::numeric_limits<std::uint64_t>::max());
  flags.add_on_off("--answers", "With off, a sheet to hand out", with_answers);
  if (!flags.parse(arguments)) return;
  if (path.empty()) throw UsageError("worksheet needs --output FILE.pdf");
  check_output("--output", path, {".pdf"});
  write_file(path, make_worksheet(seed, with_answers));
}

}  // namespace bspwalk::cli
