#pragma once

#include <glad/gl.h>

#include <utility>

#include "gl/errors.h"

namespace bspwalk::gl {

/// Owns one OpenGL object, given the addresses of glad's functions that make and delete its kind.
template <auto* make, auto* destroy>
class Object {
 public:
  Object() { (*make)(1, &name_); }
  Object(Object&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
  Object& operator=(Object&& other) noexcept {
    std::swap(name_, other.name_);
    return *this;
  }
  ~Object() { (*destroy)(1, &name_); }

  operator GLuint() const { return name_; }

 private:
  GLuint name_ = 0;
};

using Buffer = Object<&glGenBuffers, &glDeleteBuffers>;
using Framebuffer = Object<&glGenFramebuffers, &glDeleteFramebuffers>;
using Query = Object<&glGenQueries, &glDeleteQueries>;
using Renderbuffer = Object<&glGenRenderbuffers, &glDeleteRenderbuffers>;
using TextureObject = Object<&glGenTextures, &glDeleteTextures>;
using VertexArray = Object<&glGenVertexArrays, &glDeleteVertexArrays>;

/// A position in a bound buffer, in the form that OpenGL wants it.
inline const void* buffer_offset(std::size_t bytes) {
  return reinterpret_cast<const void*>(bytes);  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace bspwalk::gl
