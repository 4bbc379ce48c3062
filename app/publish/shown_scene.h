#pragma once

#include <map>
#include <string>

#include "core/cutaway_settings.h"

namespace bspwalk::publishing {

/// What of a scene may be published: nothing that is hidden, nothing that only hidden parts use,
/// and no folder's name.
class ShownScene {
 public:
  /// Throws Error if all is hidden.
  ShownScene(const Scene& whole, const Cutaway& cutaway);

  /// Cuts for the whole scene as cuts for this one. The names of what is left out go too.
  CutawaySettings translated(CutawaySettings settings) const;

  Scene scene;
  bool is_whole = true;  ///< Its polygons and parts are the whole scene's, so that tree fits it.

 private:
  std::vector<Index> take_parts(const Scene& whole, const Cutaway& cutaway);
  Index take_group(const Scene& whole, Index group);
  void take_polygons(const Scene& whole, std::span<const Index> parts);

  std::vector<Index> groups_;  ///< By the whole scene's.
  std::multimap<std::string, std::string> new_names_;
};

/// The name, or its last part if it holds a path from the root of a disk or from a home.
std::string without_folders(const std::string& name);

}  // namespace bspwalk::publishing
