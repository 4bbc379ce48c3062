#pragma once

#include "gl/target.h"
#include "image/image.h"

namespace bspwalk::gl {

/// Shows a picture that was painted without OpenGL.
class ImagePresenter {
 public:
  /// Copies `image` to the window, with its bottom left corner at `corner`.
  void present(const Image& image, glm::ivec2 corner);

 private:
  Target copy_;
};

}  // namespace bspwalk::gl
