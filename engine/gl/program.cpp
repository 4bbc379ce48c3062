#include "gl/program.h"

#include <fmt/core.h>

#include <array>
#include <string>

#include "gl/device.h"
#include "gl/errors.h"

namespace bspwalk::gl {
namespace {

template <class Query, class ReadLog>
void check(GLuint object, GLenum status, Query query, ReadLog read_log) {
  GLint succeeded = GL_FALSE;
  query(object, status, &succeeded);
  if (succeeded) return;
  check_errors();
  std::array<char, 2048> log{};
  read_log(object, log.size(), nullptr, log.data());
  throw Error(fmt::format("the graphics driver refused a shader: {}", log.data()));
}

}  // namespace

// It delegates, so that the program is deleted if a stage is refused.
Program::Program(const ShaderSources& sources) : Program() {
  const ShaderSources own = device().is_webgl ? for_webgl(sources) : sources;
  attach(GL_VERTEX_SHADER, own.vertex);
  attach(GL_FRAGMENT_SHADER, own.fragment);
  glLinkProgram(name_);
  check(name_, GL_LINK_STATUS, glGetProgramiv, glGetProgramInfoLog);
}

void Program::attach(GLenum stage, const std::string& source) const {
  const char* start = source.c_str();
  const GLuint shader = glCreateShader(stage);
  glShaderSource(shader, 1, &start, nullptr);
  glCompileShader(shader);
  glAttachShader(name_, shader);
  glDeleteShader(shader);  // It lives on until the program is deleted.
  check(shader, GL_COMPILE_STATUS, glGetShaderiv, glGetShaderInfoLog);
}

}  // namespace bspwalk::gl
