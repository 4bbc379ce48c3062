#pragma once

#include <optional>

#include "session/cut_handles.h"

namespace bspwalk {

/// The handles of the section and the box, on the picture.
class CutOverlay {
 public:
  /// `focus` is the point that the camera looks at.
  void lay_out(CutawaySettings& cutaway, const Scene& scene, const Frustum& frustum, Point focus);

 private:
  struct Drag {
    CutHandle handle;
    CutawaySettings before;
    Point2 pixel;
  };
  void handle(const CutHandle& handle, int number, CutawaySettings& cutaway, const Scene& scene,
              const Frustum& frustum);

  std::optional<Drag> drag_;
};

}  // namespace bspwalk
