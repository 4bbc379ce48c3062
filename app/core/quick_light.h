#pragma once

#include <optional>

#include "base/job.h"
#include "core/model.h"
#include "gl/fitted_renderer.h"
#include "light/footing.h"
#include "visibility/sorter.h"

namespace bspwalk {

/// Keeps the shadow maps and the clearance field that light a moving frame. The model must outlive
/// it, and it needs an OpenGL context.
class QuickLight {
 public:
  /// The sorter must have the frame's cutaway and movers. Its list is lost.
  struct Frame {
    const gl::Stage& stage;
    const Cutaway& cutaway;
    const light::Footing& footing;
    Point focal_point;
    std::span<const Mover> movers;
    Sorter& sorter;
    gl::Renderer& renderer;
    bool culls_hidden;
  };

  explicit QuickLight(const Model& model) : model_(model) {}

  /// Paints the maps that the frame lacks, and returns whether there were any. A device that has
  /// no room for them goes without.
  bool update_shadow_maps(const Frame& frame);
  /// The field is measured on another thread, once the cutaway holds still. Until it is ready the
  /// old one serves, unless this `waits`.
  void update_clearance(const Frame& frame, bool waits);
  /// As gl::LightSources has them.
  unsigned shadow_maps() const;
  bool has_clearance() const { return has_clearance_; }

  gl::LightTextures textures;

 private:
  struct Casters {
    Cutaway cutaway;
    Vector to_sun;
    bool operator==(const Casters&) const = default;
  };
  struct Crowd {
    Cutaway cutaway;
    Plane level;
    double reach;
    bool has_ground;
    bool operator==(const Crowd&) const = default;
  };
  light::ShadowNeeds needs_of(const Frame& frame) const;

  const Model& model_;
  std::optional<Casters> casters_;
  light::SunViews views_;
  std::vector<Mover> movers_;
  bool has_room_ = true;
  std::optional<Crowd> last_crowd_;
  std::optional<Crowd> measured_crowd_;
  std::optional<Job<light::Clearance>> measuring_;
  bool has_clearance_ = false;
};

}  // namespace bspwalk
