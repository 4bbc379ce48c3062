#pragma once

#include <vector>

#include "geometry/keyholes.h"
#include "import/ifc/context.h"

namespace bspwalk::ifc {

/// One ring for an outline and the holes that follow it in `rings`.
inline Ring face_with_holes(std::vector<Ring> rings, const Context& context) {
  std::size_t corners = 0;
  for (const Ring& ring : rings) corners += ring.size();
  if (rings.size() > 1) context.spend(corners * rings.size() / 32);
  Ring outline = std::move(rings[0]);
  rings.erase(rings.begin());
  drop_repeats(outline);
  return join_holes(std::move(outline), std::move(rings));
}

}  // namespace bspwalk::ifc
