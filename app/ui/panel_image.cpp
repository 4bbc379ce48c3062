#include "ui/panel_image.h"

#include "gl/device.h"

namespace bspwalk {
namespace {

Image thinned(const Image& image, glm::ivec2 size) {
  Image result(size);
  for (int y = 0; y < size.y; ++y) {
    for (int x = 0; x < size.x; ++x) {
      result.at(x, y) = image.at(x * image.size.x / size.x, y * image.size.y / size.y);
    }
  }
  return result;
}

}  // namespace

void PanelImage::upload(const Image& image) {
  const glm::ivec2 fitting = glm::min(image.size, gl::device().texture_side);
  if (fitting != image.size) return upload(thinned(image, fitting));
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, image.size.x, image.size.y, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               image.pixels.data());
  glGenerateMipmap(GL_TEXTURE_2D);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

}  // namespace bspwalk
