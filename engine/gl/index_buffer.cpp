#include "gl/index_buffer.h"

#include <algorithm>
#include <utility>

namespace bspwalk::gl {
namespace {

constexpr GLuint rank_attribute = 3;
/// Unchanged pages between changed ones are uploaded with them, if that many or fewer.
constexpr std::size_t pages_worth_a_call = 2;

/// Where a corner is in the buffer. There is room for one before the first, and after the last.
std::size_t byte_of(std::size_t corner) {
  return (corner + 1) * sizeof(Index);
}

}  // namespace

// In WebGL a buffer is for indices or for attributes all its life.
void IndexBuffer::begin_writing(bool pulled) {
  const bool is_new = std::exchange(pulled_, pulled) != pulled;
  if (is_new) {
    buffer_ = Buffer();
    layout_ = VertexArray();
    capacity_ = version_ = 0;
  }
  glBindVertexArray(layout_);
  glBindBuffer(target(), buffer_);
  for (GLuint i = 0; is_new && pulled && i < rank_attribute; ++i) {
    glVertexAttribIPointer(i, 1, GL_UNSIGNED_INT, 0, buffer_offset(i * sizeof(Index)));
    glEnableVertexAttribArray(i);
  }
}

void IndexBuffer::allocate(std::size_t corners, GLenum usage) {
  capacity_ = 0;
  version_ = 0;
  glBufferData(target(), static_cast<GLsizeiptr>(byte_of(corners + 1)), nullptr, usage);
  check_errors();
  capacity_ = corners;
}

std::size_t IndexBuffer::write(std::size_t first, std::span<const Index> corners) const {
  if (corners.empty()) return 0;
  glBufferSubData(target(), static_cast<GLintptr>(byte_of(first)),
                  static_cast<GLsizeiptr>(corners.size_bytes()), corners.data());
  return corners.size_bytes();
}

std::size_t IndexBuffer::replace(std::span<const Index> corners, std::size_t room, GLenum usage) {
  allocate(corners.size() + room, usage);
  count_ = corners.size();
  ranges_.assign(1, {0, count_of(corners)});
  return write(0, corners);
}

std::size_t IndexBuffer::fill(std::span<const Index> corners, GLenum usage) {
  begin_writing(false);
  return replace(corners, 0, usage);
}

std::size_t IndexBuffer::fill_pulled(std::span<const Index> corners, std::span<const Index> ranks) {
  begin_writing(true);
  const std::size_t bytes = replace(corners, ranks.size(), GL_STREAM_DRAW);
  glVertexAttribIPointer(rank_attribute, 1, GL_UNSIGNED_INT, 0,
                         buffer_offset(byte_of(ranks.empty() ? 0 : corners.size())));
  (ranks.empty() ? glDisableVertexAttribArray : glEnableVertexAttribArray)(rank_attribute);
  return bytes + write(corners.size(), ranks);
}

std::size_t IndexBuffer::update(const KeptRanges& kept, std::span<const Index> added, bool pulled) {
  const KeptOrder& order = *kept.order;
  const std::size_t size = order.indices().size();
  begin_writing(pulled);
  if (size + added.size() > capacity_ || version_ == 0)
    allocate(size + 2 * added.size(), GL_DYNAMIC_DRAW);
  std::size_t bytes = version_ == order.version() ? 0 : write_changes(order);
  if (bytes > 0 || !std::ranges::equal(added, added_)) {
    bytes += write(size, added);
    added_.assign(added.begin(), added.end());
  }
  version_ = order.version();
  count_ = kept.count;
  ranges_.reserve(kept.ranges.capacity());
  ranges_.assign(kept.ranges.begin(), kept.ranges.end());
  return bytes;
}

std::size_t IndexBuffer::write_changes(const KeptOrder& order) const {
  const auto pages = order.page_versions();
  std::size_t bytes = 0;
  for (std::size_t first = 0; first < pages.size(); ++first) {
    if (pages[first] <= version_) continue;
    std::size_t last = first;
    for (std::size_t page = first + 1; page < pages.size() && page <= last + 1 + pages_worth_a_call;
         ++page) {
      if (pages[page] > version_) last = page;
    }
    const auto rest = order.indices().subspan(first * KeptOrder::page_size);
    bytes += write(first * KeptOrder::page_size,
                   rest.first(std::min(rest.size(), (last + 1 - first) * KeptOrder::page_size)));
    first = last;
  }
  return bytes;
}

void IndexBuffer::bind() const {
  pulled_ ? glBindVertexArray(layout_) : glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffer_);
}

void IndexBuffer::draw(std::size_t first, std::size_t count) {
  firsts_.clear();
  offsets_.clear();
  counts_.clear();
  firsts_.reserve(ranges_.capacity());
  offsets_.reserve(ranges_.capacity());
  counts_.reserve(ranges_.capacity());
  for (const KeptOrder::Range range : ranges_) {
    const std::size_t skipped = std::min<std::size_t>(first, range.count);
    const std::size_t taken = std::min(count, range.count - skipped);
    first -= skipped;
    count -= taken;
    if (taken == 0) continue;
    firsts_.push_back(static_cast<GLint>(range.first + skipped));
    offsets_.push_back(buffer_offset(byte_of(range.first + skipped)));
    counts_.push_back(static_cast<GLsizei>(taken));
  }
  const auto ranges = static_cast<GLsizei>(counts_.size());
  if (ranges == 0) return;
  if (pulled_) return glMultiDrawArrays(GL_TRIANGLES, firsts_.data(), counts_.data(), ranges);
  glMultiDrawElements(GL_TRIANGLES, counts_.data(), GL_UNSIGNED_INT, offsets_.data(), ranges);
}

}  // namespace bspwalk::gl
