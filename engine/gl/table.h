#pragma once

#include <glm/vec4.hpp>
#include <span>

#include "gl/objects.h"

namespace bspwalk::gl {

/// An array that shaders read by index, in the rows of a texture: a buffer texture need hold no
/// more than 65,536 texels.
class Table {
 public:
  /// A row has 2 to this power of texels.
  static int row_bits();

  /// Each throws Error if the device cannot hold so many.
  void fill(std::span<const GLuint> numbers);
  void fill(std::span<const glm::vec4> vectors);
  void bind(int unit) const;

 private:
  template <class Texel>
  void write(std::span<const Texel> texels, GLint format, GLenum channels, GLenum type);

  TextureObject texture_;
  int rows_ = 0;
};

}  // namespace bspwalk::gl
