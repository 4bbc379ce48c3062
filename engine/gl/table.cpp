#include "gl/table.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "gl/device.h"

namespace bspwalk::gl {
namespace {

constexpr std::size_t texel_bytes = 16;

std::pair<GLenum, GLenum> channels_and_type(Table::Holds holds) {
  if (holds == Table::Holds::floats) return {GL_RGBA, GL_FLOAT};
  return {GL_RGBA_INTEGER, GL_UNSIGNED_INT};
}

}  // namespace

int Table::row_bits() {
  return std::min(std::countr_zero(std::bit_floor(static_cast<unsigned>(device().texture_side))),
                  14);
}

bool Table::reserve(std::size_t bytes) {
  const auto needed = static_cast<int>((bytes / texel_bytes >> row_bits()) + 1);
  if (needed <= rows_) return false;
  if (needed > device().texture_side) {
    throw Error(fmt::format(
        "the graphics device cannot hold a table of {} entries; --renderer scanline has no limit",
        bytes / texel_bytes));
  }
  const int rows = std::min(needed + needed / 4, device().texture_side);
  const auto [channels, type] = channels_and_type(holds_);
  rows_ = 0;
  glBindTexture(GL_TEXTURE_2D, texture_);
  // A texture of integers is complete only with these.
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
  glTexImage2D(GL_TEXTURE_2D, 0, holds_ == Holds::floats ? GL_RGBA32F : GL_RGBA32UI,
               1 << row_bits(), rows, 0, channels, type, nullptr);
  check_errors();
  rows_ = rows;
  return true;
}

// As a part of a row, then whole rows, then another part.
void Table::write(std::size_t offset, std::span<const std::byte> bytes) {
  const auto [channels, type] = channels_and_type(holds_);
  const int width = 1 << row_bits();
  glBindTexture(GL_TEXTURE_2D, texture_);
  for (auto first = static_cast<int>(offset / texel_bytes); !bytes.empty();) {
    const auto left = static_cast<int>(bytes.size() / texel_bytes);
    const int columns = std::min(width - first % width, left);
    const int rows = columns == width ? left / width : 1;
    glTexSubImage2D(GL_TEXTURE_2D, 0, first % width, first / width, columns, rows, channels, type,
                    bytes.data());
    first += columns * rows;
    bytes = bytes.subspan(texel_bytes * columns * rows);
  }
}

void Table::bind(int unit) const {
  glActiveTexture(GL_TEXTURE0 + unit);
  glBindTexture(GL_TEXTURE_2D, texture_);
}

}  // namespace bspwalk::gl
