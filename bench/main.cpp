// Measures bspwalk beside its baselines. With no arguments it runs every section.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <vector>

#include "base/child_process.h"
#include "base/error.h"
#include "sections.h"

namespace bspwalk::bench {
namespace {

struct Topic {
  const char* name;
  void (*run)();
};
constexpr std::array sections{
    Topic{"size", tree_size},           Topic{"build", build_time},
    Topic{"scaling", scaling},          Topic{"indoors", frames_indoors},
    Topic{"outdoors", frames_outdoors}, Topic{"town", frames_in_a_town},
    Topic{"gordon-chen", gordon_chen},  Topic{"walk", walk},
    Topic{"lines", drawings},           Topic{"mover", frames_with_a_mover},
    Topic{"ifc", ifc_scaling},          Topic{"caps", dragged_cuts},
    Topic{"objects", object_tree},      Topic{"light", frames_with_light},
    Topic{"opening", opening},          Topic{"orbit", orbits},
    Topic{"paths", kept_paths},         Topic{"ten-million", ten_million},
    Topic{"terrain", height_maps},      Topic{"page", published_page},
};

struct Job {
  const char* name;
  void (*run)(JobArguments);
};
constexpr std::array jobs{Job{"town", town_job},
                          Job{"town-walk", town_walk_job},
                          Job{"gl2ps", gl2ps_job},
                          Job{"lines", lines_job},
                          Job{"gl2ps-lines", gl2ps_lines_job},
                          Job{"ifc", ifc_job},
                          Job{"opening", opening_job},
                          Job{"still", still_job}};

template <class Table>
auto find(const Table& table, const std::string& name) {
  std::string known;
  for (const auto& row : table) {
    if (name == row.name) return row.run;
    known += fmt::format(" {}", row.name);
  }
  throw UsageError(fmt::format("'{}' is not one of:{}", name, known));
}

void run(std::vector<std::string> names) {
  if (names.size() > 1 && names[0] == "--job") {
    return find(jobs, names[1])(std::span(names).subspan(2));
  }
  if (names.empty()) {
    for (const Topic& section : sections) names.emplace_back(section.name);
  }
  for (const std::string& name : names) {
    fmt::print("\n## {}\n\n", name);
    find(sections, name)();
  }
}

}  // namespace
}  // namespace bspwalk::bench

int main(int count, char** arguments) {
  bspwalk::ChildJob::serve_if_child(count, arguments);
  std::setvbuf(stdout, nullptr, _IOLBF, 0);
  try {
    bspwalk::bench::run({arguments + 1, arguments + count});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "bspwalk_bench: %s\n", error.what());
    return 1;
  }
}
