#pragma once

#include <list>

#include "base/job.h"
#include "camera/fly_camera.h"
#include "core/overhead_map.h"
#include "ui/panel_image.h"

namespace bspwalk {

/// The scenery from above round the aircraft, with the track flown and the way back.
class MovingMap {
 public:
  static constexpr float width = 12.5F;  ///< In heights of the text.

  void lay_out(const std::shared_ptr<const Model>& model, const FlyCamera& flight,
               const Surroundings& around);
  /// Its picture is being painted.
  bool is_busy() const { return !jobs_.empty() && jobs_.back().is_under_way(); }

 private:
  void keep_picture(const std::shared_ptr<const Model>& model, const Airspace& airspace);

  std::weak_ptr<const Scene> scene_;
  World world_;
  std::list<Job<OverheadMap>> jobs_;  ///< Only the last is wanted.
  std::optional<OverheadMap> map_;    ///< Its pixels are in `image_`.
  PanelImage image_;
  double zoom_ = 1;
};

}  // namespace bspwalk
