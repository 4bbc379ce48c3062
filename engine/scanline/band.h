#pragma once

#include <array>
#include <vector>

#include "scanline/counts.h"
#include "scanline/frame.h"
#include "scanline/projection.h"
#include "scanline/transparency_buffer.h"

namespace bspwalk::scanline {

/// A few scan lines of the picture while they are painted. The orders differ only here, in which
/// pixels of a segment get painted: the unlit ones, those that pass a depth test, or all of them.
class Band {
 public:
  static constexpr int height = 32;

  void resize(int width);
  void begin(const Frame& frame, Span lines);
  /// Puts the sky behind and the glass in front.
  Counts finish();

  bool full() const { return screen_.full(); }
  bool may_show(Span columns) const { return !columns.empty() && screen_.may_have_unlit(columns); }

  /// What the depth buffer, if there is one, is to compare for the segments that follow.
  Gradient nearness;

  /// Calls `paint(span, row)` on the parts of `segments` that show, to write their pixels.
  template <class Paint>
  void add_opaque(int line, std::span<const Span> segments, Paint paint) {
    const auto put = [&](Span span) {
      counts_.pixels_shaded += span.length();
      paint(span, row(line));
    };
    if (order_ == Order::front_to_back) return screen_.merge(line - lines_.begin, segments, put);
    for_each_showing(line, segments, [&](Span span) {
      put(span);
      hide_behind(line, span);
    });
  }

  /// Calls `shade(span, colors)` likewise. Glass closes no span; a mask closes the pixels that it
  /// covers whole, and is glass where it covers a part.
  template <class Shade>
  void add_see_through(int line, std::span<const Span> segments, Alpha alpha, Shade shade) {
    kept_.clear();
    for_each_showing(line, segments, [&](Span span) {
      counts_.pixels_shaded += span.length();
      shade(span, colors_.data());
      alpha == Alpha::blend ? add_glass(line, span) : add_mask(line, span);
    });
    if (!kept_.empty()) paint_kept(line);
  }

  /// For the overdraw shading: one more layer on these pixels.
  void count_layer(int line, Span span);

 private:
  template <class Test, class Visit>
  static void for_each_run(Span span, Test test, Visit visit) {
    for (int x = span.begin; x < span.end; ++x) {
      const int begin = x;
      while (x < span.end && test(x)) ++x;
      if (x > begin) visit(Span{begin, x});
    }
  }

  template <class Visit>
  void for_each_showing(int line, std::span<const Span> segments, Visit visit) {
    for (const Span segment : segments) {
      if (order_ == Order::front_to_back) {
        screen_.for_each_unlit(line - lines_.begin, segment, visit);
      } else if (order_ == Order::depth_buffer) {
        const double* depths = &depths_[offset(line)];
        for_each_run(
            segment, [&](int x) { return nearness.at(x, line) >= depths[x]; }, visit);
      } else {
        visit(segment);
      }
    }
  }

  Pixel* row(int line) const { return &frame_->picture.at(0, line); }
  std::size_t offset(int line) const { return colors_.size() * (line - lines_.begin); }
  void hide_behind(int line, Span span);
  void add_glass(int line, Span span);
  void add_mask(int line, Span span);
  void paint_kept(int line);
  void paint_background(int line);
  void paint_layers(int line);

  const Frame* frame_ = nullptr;
  Order order_ = Order::back_to_front;
  Span lines_;
  Counts counts_;
  DynamicScreen screen_;  ///< Only front to back closes its spans.
  std::array<TransparencyBuffer, height> transparency_;
  std::vector<double> depths_;
  std::vector<int> layers_;
  std::vector<glm::vec4> colors_;  ///< One line of scratch.
  std::vector<Span> kept_;         ///< The solid runs of a mask on one line.
};

}  // namespace bspwalk::scanline
