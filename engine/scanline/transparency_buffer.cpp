#include "scanline/transparency_buffer.h"

#include "image/srgb_tables.h"

namespace bspwalk::scanline {
namespace {

glm::vec4 premultiplied(glm::vec4 color) {
  return {glm::vec3(color) * color.a, color.a};
}

glm::vec4 over(glm::vec4 front, glm::vec4 back) {
  return front + (1 - front.a) * back;
}

}  // namespace

void TransparencyBuffer::use(Span span) {
  if (used_.empty()) used_ = span;
  used_ = {std::min(used_.begin, span.begin), std::max(used_.end, span.end)};
}

void TransparencyBuffer::add_in_front(Span span, const glm::vec4* colors) {
  use(span);
  for (int x = span.begin; x < span.end; ++x)
    layers_[x] = over(premultiplied(colors[x]), layers_[x]);
}

void TransparencyBuffer::add_behind(Span span, const glm::vec4* colors) {
  use(span);
  for (int x = span.begin; x < span.end; ++x)
    layers_[x] = over(layers_[x], premultiplied(colors[x]));
}

void TransparencyBuffer::lay_over(Pixel* row) {
  const SrgbTables& srgb = srgb_tables();
  for (int x = used_.begin; x < used_.end; ++x) {
    if (layers_[x].a > 0)
      row[x] = srgb.encode(glm::min(over(layers_[x], srgb.decode(row[x])), 1.0F));
  }
  remove(used_);
  used_ = {};
}

}  // namespace bspwalk::scanline
