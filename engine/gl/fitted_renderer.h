#pragma once

#include <optional>
#include <string>

#include "gl/renderer.h"

namespace bspwalk::gl {

/// A Renderer whose textures are halved until the scene, and each frame of it, fits the device.
/// The scene and the tree must outlive it.
class FittedRenderer {
 public:
  /// Needs no context. Without a `plan`, one is made when it is needed.
  FittedRenderer(const Scene& scene, const Tree& tree, std::optional<TexturePlan> plan = {})
      : scene_(scene), tree_(tree), plan_(std::move(plan)) {}

  /// Puts the scene on the device, unless it is there. This and `draw` throw OutOfMemory if smaller
  /// textures do not help, and may be called again.
  Renderer& upload();
  void draw(const DrawList& list, const Stage& stage);

  /// Null until the scene is on the device.
  const Renderer* renderer() const { return renderer_ ? &*renderer_ : nullptr; }
  /// A sentence on what the textures have lost to the device's limits; empty if nothing.
  const std::string& shortfall() const { return shortfall_; }

 private:
  template <class Work>
  void fit(const Work& work);
  void make_renderer();

  const Scene& scene_;
  const Tree& tree_;
  std::optional<TexturePlan> plan_;  ///< Dropped once it is uploaded.
  std::optional<Renderer> renderer_;
  int side_ = max_image_side;  ///< No texture on the device is wider.
  double texels_ = 0;
  std::string shortfall_;
};

}  // namespace bspwalk::gl
