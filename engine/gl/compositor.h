#pragma once

#include <array>
#include <optional>

#include "appearance/look.h"
#include "geometry/frustum.h"
#include "gl/program.h"
#include "gl/target.h"
#include "image/image.h"

namespace bspwalk::gl {

/// Makes the finished picture from painted layers: averages the samples, puts the sky behind, and
/// encodes as sRGB.
class Compositor {
 public:
  /// `color_buffer` holds linear light, premultiplied by alpha.
  void compose(const Target& color_buffer, const Frustum& frustum, const World& world,
               Shading shading, float xray);

  /// Copies the picture, if there is one, to the window, with its bottom left corner at `corner`.
  void present(glm::ivec2 corner) const;
  Image picture() const;

 private:
  const Program& program_for(int samples, bool counts_layers);

  std::array<std::optional<Program>, 4> programs_;
  VertexArray no_vertices_;
  Target picture_;
};

}  // namespace bspwalk::gl
