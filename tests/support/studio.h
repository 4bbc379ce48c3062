#pragma once

#include <memory>

#include "core/painter.h"
#include "gl/device.h"

namespace bspwalk::testing {

/// Makes an OpenGL context current, for the rest of the process.
void need_gl();
/// Of that context.
const gl::Device& device();
/// For scenes in which no sample is wrong on a grid of 8 bits: 0, unless the device's is coarser.
std::size_t excused_by_coarse_grid(double samples);

/// Paints one scene as the program does, with no display. No timing decides what it culls.
class Studio {
 public:
  explicit Studio(Scene scene, const BuildOptions& options = {});

  const Scene& scene() const { return *model_->scene; }
  const Model& model() const { return *model_; }
  std::shared_ptr<const Model> shared_model() const { return model_; }
  Painter& painter() { return *painter_; }

  /// A view given in the file's coordinates.
  View view_from(Point position, Point focal_point = Point(0)) const;
  Frustum frustum(const View& view) const;
  Image picture(const View& view);
  Image still(const View& view);
  std::vector<float> distances(const View& view);
  /// The picture with occlusion culling on.
  Image culled_picture(const View& view);
  /// With every part hidden.
  Image sky(const View& view);
  /// Leaves the painter with the culled frame.
  int pixels_changed_by_occlusion(const View& view);

  Settings settings;
  glm::ivec2 resolution{160, 120};

 private:
  std::shared_ptr<const Model> model_;
  std::unique_ptr<Painter> painter_;
};

/// How two pictures differ where neither has an edge within a pixel.
struct FlatDifference {
  double share = 0;  ///< Of the pixels that are so.
  int over_two = 0;  ///< Those that differ by more than 2 in 255.
};
FlatDifference difference_away_from_edges(const Image& a, const Image& b);

Pixel centre_of(const Image& image);

}  // namespace bspwalk::testing
