#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "gl/objects.h"

namespace bspwalk::gl {

/// An array of 16-byte texels that shaders read by index. It lies in the rows of a texture, since a
/// buffer texture need hold no more than 65,536.
class Table {
 public:
  enum class Holds : std::uint8_t { floats, integers };
  explicit Table(Holds holds) : holds_(holds) {}

  /// A row has 2 to this power of texels.
  static int row_bits();

  /// Makes room, and returns whether that lost the contents. Throws Error if the device has none.
  bool reserve(std::size_t bytes);
  /// Both the offset and the size are whole texels.
  void write(std::size_t offset, std::span<const std::byte> bytes);
  template <class Items>
  void fill(const Items& items) {
    reserve(std::span(items).size_bytes());
    write(0, std::as_bytes(std::span(items)));
  }
  void bind(int unit) const;

 private:
  Holds holds_;
  TextureObject texture_;
  int rows_ = 0;
};

}  // namespace bspwalk::gl
