#pragma once

#include <map>

#include "gl/stage.h"
#include "gl/target.h"
#include "image/image.h"
#include "visibility/draw_list.h"

namespace bspwalk::gl {

/// Makes the finished picture from painted layers: averages the samples, puts the sky and the
/// ground behind, and encodes as sRGB.
class Compositor {
 public:
  /// `color_buffer` holds linear light, premultiplied by alpha.
  void compose(const Target& color_buffer, const Stage& stage, const DrawList& list,
               double cell_size);

  /// Copies the picture, if there is one, to the window, with its bottom left corner at `corner`.
  void present(glm::ivec2 corner) const;
  Image picture() const;

 private:
  void use(const ComposeVariant& variant, const Stage& stage, float xray, double cell_size);

  std::map<ComposeVariant, Program> programs_;
  VertexArray no_vertices_;
  Target picture_;
};

}  // namespace bspwalk::gl
