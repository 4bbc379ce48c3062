#pragma once

#include <cstdint>

#include "gl/objects.h"
#include "image/image.h"

namespace bspwalk::gl {

/// What layers are blended in: half floats, or failing those bytes that the device encodes as sRGB.
GLenum linear_color_format();

struct TargetFormat {
  glm::ivec2 size{0};
  GLenum color = GL_RGBA8;  ///< Or `linear_color_format`.
  int samples = 1;
  bool depth = false;

  bool operator==(const TargetFormat&) const = default;
};

/// An off-screen framebuffer whose colour is a texture.
class Target {
 public:
  /// OpenGL draws the bottom row first, and an Image has the top row first.
  enum class FirstRow : std::uint8_t { bottom, top };

  /// Binds it for drawing, first making it anew if the format has changed. Throws OutOfMemory, or
  /// Error if the device cannot make it.
  void bind(const TargetFormat& format);

  /// Where shaders cannot read a pixel's samples, this averages them into the texture.
  void resolve() const;
  void bind_texture(int unit) const;
  /// How many samples of a pixel the texture has.
  int texture_samples() const;
  const TargetFormat& format() const { return format_; }

  /// Copies out the four-byte pixels of a target with one sample, top row first.
  void read(void* pixels) const;
  /// Becomes a copy of `image`.
  void upload(const Image& image);
  /// Copies it to the window, with its bottom left corner at `corner`.
  void present(glm::ivec2 corner, FirstRow first_row) const;

 private:
  void make(const TargetFormat& format);
  void allocate(const TargetFormat& format);

  TargetFormat format_;
  Framebuffer framebuffer_;
  TextureObject color_;
  Renderbuffer depth_;
  // What is drawn into, if it must be resolved; and what it is resolved through.
  Renderbuffer samples_;
  Framebuffer resolved_;
};

}  // namespace bspwalk::gl
