#pragma once

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

#include "appearance/look.h"
#include "core/model.h"
#include "light/receivers.h"

namespace bspwalk {

/// A model, with the boxes that its rays need. They are made when first asked for, on any thread.
class TraceableModel {
 public:
  explicit TraceableModel(std::shared_ptr<const Model> model) : model_(std::move(model)) {}
  light::Occluders occluders(const Cutaway& cutaway);

 private:
  std::shared_ptr<const Model> model_;
  std::mutex mutex_;
  std::optional<light::BoxTree> boxes_;
};

/// What the rays of a still picture found.
struct TracedLight {
  std::vector<glm::vec4> texels;  ///< For gl::LightTextures. Empty for a study.
  Image study;                    ///< The whole picture, if its shading is a sun study.
  std::vector<float> hours;       ///< For `sun_hours` shading, laid out as the picture.
  int longest_hours = 0;          ///< The top of its scale.
};

/// The rays that finish a picture. It refers to nothing of the painter's, so any thread may run it.
struct LightTracing {
  std::shared_ptr<TraceableModel> model;
  Cutaway cutaway;
  World world;
  Look look;
  double reach = 0;  ///< Of ambient occlusion.
  std::vector<Vector> suns_of_the_day;
  /// Unset where the picture does not need them: a study takes only the nearest surfaces, and
  /// without glass the opaque ones are those.
  std::optional<light::Receivers> opaque, nearest;

  /// Throws Cancelled.
  TracedLight operator()(Progress& progress) const;
};

}  // namespace bspwalk
