#pragma once

#include <glad/gl.h>

#include <glm/mat3x3.hpp>
#include <span>

#include "geometry/point.h"
#include "gl/shader_sources.h"

namespace bspwalk::gl {

/// A linked GLSL 3.30 program. The setters need it to be in use, and ignore names that it lacks.
class Program {
 public:
  /// Throws Error with the driver's log.
  explicit Program(const ShaderSources& sources);
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;
  ~Program() { glDeleteProgram(name_); }

  void use() const { glUseProgram(name_); }
  void set(const char* name, int value) const { glUniform1i(find(name), value); }
  void set(const char* name, float value) const { glUniform1f(find(name), value); }
  void set(const char* name, glm::vec2 value) const { glUniform2fv(find(name), 1, &value.x); }
  void set(const char* name, glm::vec3 value) const { glUniform3fv(find(name), 1, &value.x); }
  void set(const char* name, glm::vec4 value) const { glUniform4fv(find(name), 1, &value.x); }
  void set(const char* name, glm::ivec3 value) const { glUniform3iv(find(name), 1, &value.x); }
  void set(const char* name, const glm::mat3& value) const {
    glUniformMatrix3fv(find(name), 1, GL_FALSE, &value[0].x);
  }
  void set(const char* name, std::span<const int> values) const {
    glUniform1iv(find(name), static_cast<GLsizei>(values.size()), values.data());
  }
  void set(const char* name, std::span<const glm::vec3> values) const {
    glUniform3fv(find(name), static_cast<GLsizei>(values.size()), &values[0].x);
  }

 private:
  Program() : name_(glCreateProgram()) {}
  GLint find(const char* name) const { return glGetUniformLocation(name_, name); }
  void attach(GLenum stage, const std::string& source) const;

  GLuint name_;
};

}  // namespace bspwalk::gl
