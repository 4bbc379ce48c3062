#include "scanline/band.h"

#include <algorithm>
#include <cmath>

#include "scanline/sky.h"

namespace bspwalk::scanline {

void Band::resize(int width) {
  screen_.reset({width, height});
  for (TransparencyBuffer& glass : transparency_) glass.resize(width);
  colors_.resize(width);
  depths_.resize(colors_.size() * height);
  layers_.resize(colors_.size() * height);
  kept_.reserve(width);
}

void Band::begin(const Frame& frame, Span lines) {
  frame_ = &frame;
  order_ = frame.list.options.order;
  lines_ = lines;
  counts_ = {};
  screen_.reset({frame.picture.size.x, lines.length()});
  if (order_ == Order::depth_buffer) std::ranges::fill(depths_, -HUGE_VAL);
  if (frame.look.shading == Shading::overdraw) std::ranges::fill(layers_, 0);
  // The other orders have no list of what is unlit, so they look for pixels that are still zero.
  if (order_ != Order::front_to_back) std::fill_n(row(lines.begin), offset(lines.end), Pixel(0));
}

Counts Band::finish() {
  counts_.pixels_covered = offset(lines_.end);
  for (int line = lines_.begin; line < lines_.end; ++line) {
    paint_background(line);
    transparency_[line - lines_.begin].lay_over(row(line));
    if (frame_->look.shading == Shading::overdraw) paint_layers(line);
  }
  if (order_ == Order::front_to_back) {
    counts_.most_spans = screen_.most_spans();
    counts_.spans_left = screen_.span_count();
  }
  return counts_;
}

void Band::count_layer(int line, Span span) {
  for (int x = span.begin; x < span.end; ++x) ++layers_[offset(line) + x];
}

void Band::hide_behind(int line, Span span) {
  transparency_[line - lines_.begin].remove(span);
  if (order_ != Order::depth_buffer) return;
  for (int x = span.begin; x < span.end; ++x) depths_[offset(line) + x] = nearness.at(x, line);
}

void Band::add_glass(int line, Span span) {
  TransparencyBuffer& glass = transparency_[line - lines_.begin];
  order_ == Order::front_to_back ? glass.add_behind(span, colors_.data())
                                 : glass.add_in_front(span, colors_.data());
}

// A depth buffer paints in no order, so it can only take a pixel or leave it.
void Band::add_mask(int line, Span span) {
  const bool blends = order_ != Order::depth_buffer;
  const auto is_solid = [&](int x) { return colors_[x].a >= (blends ? 0.998F : 0.5F); };
  const auto is_partial = [&](int x) { return colors_[x].a > 0 && !is_solid(x); };
  for_each_run(span, is_solid, [&](Span run) { kept_.push_back(run); });
  if (blends) for_each_run(span, is_partial, [&](Span run) { add_glass(line, run); });
}

void Band::paint_kept(int line) {
  const SrgbTables& srgb = srgb_tables();
  const std::size_t shaded = counts_.pixels_shaded;  // These pixels have been counted already.
  add_opaque(line, kept_, [&](Span span, Pixel* pixels) {
    for (int x = span.begin; x < span.end; ++x) pixels[x] = srgb.encode({glm::vec3(colors_[x]), 1});
  });
  counts_.pixels_shaded = shaded;
}

void Band::paint_background(int line) {
  Pixel* const pixels = row(line);
  const auto paint = [&](Span span) {
    counts_.pixels_covered -= span.length();
    paint_sky(*frame_, line, span, pixels);
  };
  if (order_ == Order::front_to_back) {
    for (const Span span : screen_.unlit(line - lines_.begin)) paint(span);
  } else {
    const auto is_bare = [&](int x) { return pixels[x] == Pixel(0); };
    for_each_run({0, frame_->picture.size.x}, is_bare, paint);
  }
}

void Band::paint_layers(int line) {
  const SrgbTables& srgb = srgb_tables();
  for (int x = 0; x < frame_->picture.size.x; ++x) {
    const auto layers = static_cast<float>(layers_[offset(line) + x]);
    if (layers == 0) continue;
    row(line)[x] = srgb.encode({palette::overdraw_color(layers), 1});
  }
}

}  // namespace bspwalk::scanline
