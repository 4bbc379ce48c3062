#include "gl/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "gl/device.h"

namespace bspwalk::gl {

int Table::row_bits() {
  return std::min(std::countr_zero(std::bit_floor(static_cast<unsigned>(device().texture_side))),
                  14);
}

void Table::fill(std::span<const GLuint> numbers) {
  write(numbers, GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT);
}

void Table::fill(std::span<const glm::vec4> vectors) {
  write(vectors, GL_RGBA32F, GL_RGBA, GL_FLOAT);
}

template <class Texel>
void Table::write(std::span<const Texel> texels, GLint format, GLenum channels, GLenum type) {
  const int width = 1 << row_bits();
  const auto full_rows = static_cast<int>(texels.size() / width);
  const auto rest = texels.last(texels.size() % width);
  if (full_rows >= device().texture_side) {
    throw Error(fmt::format(
        "the graphics device cannot hold a table of {} entries; --renderer scanline has no limit",
        texels.size()));
  }
  glBindTexture(GL_TEXTURE_2D, texture_);
  if (full_rows >= rows_) {
    const int rows = std::min(full_rows + full_rows / 2 + 1, device().texture_side);
    rows_ = 0;
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, rows, 0, channels, type, nullptr);
    // A texture of integers is complete only with these.
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    check_errors();
    rows_ = rows;
  }
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, width, full_rows, channels, type, texels.data());
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, full_rows, static_cast<int>(rest.size()), 1, channels, type,
                  rest.data());
}

void Table::bind(int unit) const {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, texture_);
}

}  // namespace bspwalk::gl
