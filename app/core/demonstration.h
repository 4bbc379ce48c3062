#pragma once

#include <optional>

#include "camera/view.h"
#include "core/model.h"

namespace bspwalk {

/// The flags that give a teaching tool's picture, without its marks.
struct Demonstration {
  std::optional<Index> painted;  ///< As `Excerpt::count`.
  std::optional<Index> node;     ///< The sides of its plane are tinted.
  /// In the file's coordinates. The frame is sorted and culled for it.
  struct FrozenEye {
    Point position;
    Point focal_point;
    double view_angle;
  };
  std::optional<FrozenEye> frozen_eye;

  /// Throws UsageError if the model has no such node, or the flags do not go together.
  void check(const Model& model) const;
  /// `camera` lends the frozen view its projection.
  std::optional<View> frozen_view(const Scene& scene, const View& camera) const;
  /// Each after a blank.
  std::string as_flags() const;
  bool is_asked_for() const { return painted || node || frozen_eye; }
};

}  // namespace bspwalk
