#include "gl/target.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>

#include "gl/device.h"

namespace bspwalk::gl {
namespace {

bool needs_resolving(const TargetFormat& format) {
  return format.samples > 1 && device().is_webgl;
}

GLenum texture_kind(const TargetFormat& format) {
  return format.samples > 1 && !needs_resolving(format) ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D;
}

void attach(GLuint renderbuffer, GLenum attachment, GLenum contents, const TargetFormat& format) {
  glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
  glRenderbufferStorageMultisample(GL_RENDERBUFFER, format.samples > 1 ? format.samples : 0,
                                   contents, format.size.x, format.size.y);
  glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, renderbuffer);
}

}  // namespace

GLenum linear_color_format() {
  return device().blends_floats ? GL_RGBA16F : GL_SRGB8_ALPHA8;
}

void Target::bind(const TargetFormat& format) {
  if (format != format_) make(format);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  glViewport(0, 0, format.size.x, format.size.y);
}

void Target::make(const TargetFormat& format) {
  *this = Target();
  const glm::ivec2 size = format.size;
  const auto refusal = [&](std::string_view cause) {
    return fmt::format(
        "the graphics device cannot draw a picture of {} by {} ({}); try a smaller window or "
        "--resolution{}",
        size.x, size.y, cause, format.samples > 1 ? ", or --antialias off" : "");
  };
  if (std::max(size.x, size.y) > device().picture_side) {
    throw Error(refusal(fmt::format("its limit is {} a side", device().picture_side)));
  }
  try {
    allocate(format);
    check_errors();
  } catch (const OutOfMemory&) {
    *this = Target();
    throw OutOfMemory(refusal("it is out of memory"));
  }
  if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
    throw Error(refusal("it has no such framebuffer"));
  }
  format_ = format;
}

void Target::allocate(const TargetFormat& format) {
  const glm::ivec2 size = format.size;
  const GLenum kind = texture_kind(format);
  glBindTexture(kind, color_);
  if (kind == GL_TEXTURE_2D_MULTISAMPLE) {
    glTexImage2DMultisample(kind, format.samples, format.color, size.x, size.y, GL_TRUE);
  } else {
    glTexImage2D(kind, 0, static_cast<GLint>(format.color), size.x, size.y, 0, GL_RGBA,
                 format.color == GL_RGBA16F ? GL_HALF_FLOAT : GL_UNSIGNED_BYTE, nullptr);
    glTexParameteri(kind, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, needs_resolving(format) ? resolved_ : framebuffer_);
  glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, kind, color_, 0);
  glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
  if (needs_resolving(format)) attach(samples_, GL_COLOR_ATTACHMENT0, format.color, format);
  if (format.depth) attach(depth_, GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24, format);
}

void Target::resolve() const {
  if (!needs_resolving(format_)) return;
  const glm::ivec2 size = format_.size;
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_);
  glBlitFramebuffer(0, 0, size.x, size.y, 0, 0, size.x, size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

int Target::texture_samples() const {
  return needs_resolving(format_) ? 1 : format_.samples;
}

void Target::bind_texture(int unit) const {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(texture_kind(format_), color_);
}

void Target::read(void* pixels) const {
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
  glReadPixels(0, 0, format_.size.x, format_.size.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
  check_errors();
  auto* bytes = static_cast<std::uint8_t*>(pixels);
  const std::size_t row = std::size_t{4} * format_.size.x;
  for (int top = 0, bottom = format_.size.y - 1; top < bottom; ++top, --bottom) {
    std::swap_ranges(bytes + top * row, bytes + (top + 1) * row, bytes + bottom * row);
  }
}

void Target::upload(const Image& image) {
  bind({image.size});
  bind_texture(0);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.size.x, image.size.y, GL_RGBA, GL_UNSIGNED_BYTE,
                  image.pixels.data());
}

void Target::present(glm::ivec2 corner, FirstRow first_row) const {
  const glm::ivec2 size = format_.size;
  if (size.x == 0) return;
  const int bottom = first_row == FirstRow::bottom ? 0 : size.y;
  glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer_);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  glBlitFramebuffer(0, bottom, size.x, size.y - bottom, corner.x, corner.y, corner.x + size.x,
                    corner.y + size.y, GL_COLOR_BUFFER_BIT, GL_NEAREST);
  glBindFramebuffer(GL_FRAMEBUFFER, 0);
}

}  // namespace bspwalk::gl
