#pragma once

#include <memory>
#include <optional>

#include "camera/navigation.h"
#include "camera/steering.h"
#include "camera/view.h"
#include "physics/surroundings.h"

namespace bspwalk {

/// One way of getting about. The caller owns the view, so modes can change without a jump.
class Camera {
 public:
  virtual ~Camera() = default;

  /// The view `seconds` later. With no input, a camera at rest gives `view` back exactly.
  virtual View advance(View view, const CameraInput& input, double seconds,
                       const Surroundings& around) = 0;
  /// In file units a second, at a pace of 1.
  virtual double speed(const View& view, const Surroundings& around) const = 0;
  /// Whether the view will change even with no input.
  virtual bool is_moving() const { return false; }
};

std::unique_ptr<Camera> make_camera(Navigation navigation);

}  // namespace bspwalk
