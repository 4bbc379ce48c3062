#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "gl/objects.h"
#include "visibility/draw_list.h"

namespace bspwalk::gl {

/// Triangles' corners on the device, as Strokes writes them, and the ranges of them to draw.
///
/// A plain program takes them as indices. A pulled one takes them as attributes, each with the one
/// before and the one after, where an edge has its other end.
class IndexBuffer {
 public:
  /// These return how many bytes they uploaded, and throw OutOfMemory. The first two replace all,
  /// so the driver need not wait for draws that use the old.
  std::size_t fill(std::span<const Index> corners, GLenum usage);
  /// With a rank for each corner, or for none.
  std::size_t fill_pulled(std::span<const Index> corners, std::span<const Index> ranks);
  /// Takes what has changed in a kept order since the last call, and the corners that follow it.
  std::size_t update(const KeptRanges& kept, std::span<const Index> added, bool pulled);

  /// For a plain program, the vertices must be bound first.
  void bind() const;
  /// Corners are counted along the ranges.
  std::size_t count() const { return count_; }
  void draw(std::size_t first, std::size_t count);

 private:
  GLenum target() const { return pulled_ ? GL_ARRAY_BUFFER : GL_ELEMENT_ARRAY_BUFFER; }
  void begin_writing(bool pulled);
  std::size_t replace(std::span<const Index> corners, std::size_t room, GLenum usage);
  void allocate(std::size_t corners, GLenum usage);
  std::size_t write(std::size_t first, std::span<const Index> corners) const;
  std::size_t write_changes(const KeptOrder& order) const;

  Buffer buffer_;
  VertexArray layout_;
  std::size_t capacity_ = 0;
  std::size_t count_ = 0;
  bool pulled_ = false;
  std::uint64_t version_ = 0;  ///< Of the kept order that it holds.
  std::vector<Index> added_;   ///< As it holds them after that.
  std::vector<KeptOrder::Range> ranges_;
  // The arguments of a draw call.
  std::vector<GLint> firsts_;
  std::vector<const void*> offsets_;
  std::vector<GLsizei> counts_;
};

}  // namespace bspwalk::gl
