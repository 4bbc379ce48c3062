#include "gl/device.h"

#include <fmt/core.h>
#include <glad/gl.h>

#include <algorithm>
#include <array>

#include "gl/errors.h"
#include "gl/target.h"

namespace bspwalk::gl {
namespace {

Device adopted_device;

std::string query_text(GLenum name) {
  const GLubyte* text = glGetString(name);
  return text ? reinterpret_cast<const char*>(text) : "unknown";
}

int query_number(GLenum name) {
  GLint number = 0;
  glGetIntegerv(name, &number);
  return number;
}

/// No query in OpenGL 3.3 gives the counts for one format, so they are tried. A device may give
/// more samples than were asked for; the first are then the only ones read.
void find_multisamples(SamplePattern& pattern) {
  for (const int count : {4, 2}) {
    if (count > query_number(GL_MAX_COLOR_TEXTURE_SAMPLES)) continue;
    Target trial;
    try {
      trial.bind({glm::ivec2(1), linear_color_format(), count});
    } catch (const Error&) {
      continue;
    }
    if (query_number(GL_SAMPLES) < count) continue;
    pattern.count = count;
    for (int i = 0; i < count; ++i) {
      glGetMultisamplefv(GL_SAMPLE_POSITION, i, &pattern.offsets[i].x);
      pattern.offsets[i].y = 1 - pattern.offsets[i].y;
    }
    return;
  }
}

}  // namespace

void adopt_context(FunctionLoader loader) {
  if (gladLoadGL(loader) < GLAD_MAKE_VERSION(3, 3)) {
    throw Error(fmt::format("OpenGL 3.3 is needed: {}", driver_advice));
  }
  Device& found = adopted_device;
  found = {query_text(GL_RENDERER), query_text(GL_VENDOR), query_text(GL_VERSION)};
  found.is_software = names_software(found.name);
  found.texture_side = query_number(GL_MAX_TEXTURE_SIZE);
  found.array_layers = query_number(GL_MAX_ARRAY_TEXTURE_LAYERS);
  found.texture_units = query_number(GL_MAX_TEXTURE_IMAGE_UNITS);
  std::array<GLint, 2> viewport{};
  glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
  found.picture_side = std::min(
      {found.texture_side, query_number(GL_MAX_RENDERBUFFER_SIZE), viewport[0], viewport[1]});
  if (GLAD_GL_EXT_texture_filter_anisotropic) {
    glGetFloatv(GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT, &found.anisotropy);
  }
  found.multisamples.subpixel_bits = query_number(GL_SUBPIXEL_BITS);
  find_multisamples(found.multisamples);
}

const Device& device() {
  return adopted_device;
}

void finish() {
  glFinish();
}

}  // namespace bspwalk::gl
