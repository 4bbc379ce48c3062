#include "gl/errors.h"

#include <fmt/core.h>
#include <glad/gl.h>

namespace bspwalk::gl {
namespace {

/// Clears every error flag, and returns the gravest. A lost context may report for ever.
GLenum take_errors() {
  GLenum gravest = GL_NO_ERROR;
  for (int flags = 0; flags < 16; ++flags) {
    const GLenum error = glGetError();
    if (error == GL_NO_ERROR) break;
    if (gravest != GL_OUT_OF_MEMORY) gravest = error;
  }
  return gravest;
}

}  // namespace

void check_errors() {
  const GLenum error = take_errors();
  if (error == GL_OUT_OF_MEMORY) throw OutOfMemory();
  if (error != GL_NO_ERROR) throw Error(fmt::format("OpenGL reported error {:#x}", error));
}

void forget_errors() {
  take_errors();
}

}  // namespace bspwalk::gl
