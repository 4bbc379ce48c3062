#pragma once

#include "page/publication.h"
#include "publish/publish.h"

namespace bspwalk::publishing {

/// A publication, and the names that its page shows.
struct Edition {
  page::Publication publication;
  std::vector<std::string> tour_names;
  std::vector<std::string> storey_names;
};

/// Leaves out what is hidden, and finds the storeys and the tours' ways. Throws Error or Cancelled.
Edition prepare_edition(const Brief& brief, Progress& progress);

/// As manifest.ts describes it. It is ASCII with no `<`, so it can stand in a script element.
std::string manifest_json(const std::string& title, const Edition& edition,
                          std::span<const std::string> pictures);

}  // namespace bspwalk::publishing
