#include "scanline/band_painter.h"

#include <algorithm>
#include <bit>
#include <cmath>

#include "scanline/fill.h"
#include "scanline/shader.h"

namespace bspwalk::scanline {
namespace {

using Segments = std::span<const Span>;

/// Moves a face back by a line's width, so that its own edges pass the depth test.
Gradient behind_lines(Gradient nearness, double line_width) {
  nearness.first -= line_width * (std::abs(nearness.per_x) + std::abs(nearness.per_y)) +
                    1e-9 * std::abs(nearness.first);
  return nearness;
}

}  // namespace

void BandPainter::prepare(int width, std::size_t most_corners) {
  band_.resize(width);
  outline_.reserve(2 * most_corners);  // The near plane adds at most one for each edge.
  edges_.reserve(2 * most_corners);
}

/// Visits, in order, the polygons that may show in the band, until it is full.
template <class Visit>
void BandPainter::for_each_polygon(Visit visit) {
  const Index count = count_of(frame_->polygons);
  for (Index first = 0; first < count && !band_.full(); first += Footprints::batch_size) {
    const Footprints::Batch& batch = frame_->footprints.batch_at(first, outline_);
    if (overlap(batch.lines, lines_).empty()) continue;
    for (Index i = 0; i < std::min(Footprints::batch_size, count - first); ++i) {
      const Footprint& footprint = batch.polygons[i];
      if (!overlap(footprint.lines, lines_).empty() && band_.may_show(footprint.columns)) {
        visit(first + i);
      }
    }
  }
}

Counts BandPainter::paint(const Frame& frame, Span lines) {
  frame_ = &frame;
  lines_ = lines;
  band_.begin(frame, lines);
  const Order order = frame.list.options.order;
  const bool edges = frame.strokes.any_edges();
  for_each_polygon([&](Index rank) {
    if (edges && order == Order::front_to_back) paint_edges(rank);
    if (frame.strokes.fill) paint_face(rank);
    if (edges && order != Order::front_to_back && order != Order::depth_buffer) paint_edges(rank);
  });
  if (edges && order == Order::depth_buffer) for_each_polygon([&](Index i) { paint_edges(i); });
  return band_.finish();
}

bool BandPainter::take_corners(std::span<const Corner> corners) {
  project(frame_->frustum, *frame_->list.mesh, corners, outline_);
  return take_outline(outline_);
}

bool BandPainter::take_outline(std::span<const Point2> outline) {
  return band_.may_show(edges_.build(outline, frame_->frustum.resolution, lines_));
}

void BandPainter::paint_face(Index rank) {
  const Frame& frame = *frame_;
  const Mesh& mesh = *frame.list.mesh;
  const Index polygon = frame.polygons[rank];
  const auto corners = mesh.corners_of(polygon);
  if (frame.list.options.order == Order::depth_buffer) {
    band_.nearness = nearness_of(frame.frustum, frame.list.plane_of(polygon));
    if (frame.strokes.any_edges())
      band_.nearness = behind_lines(band_.nearness, frame.look.line_width);
  }
  const Shading shading = frame.look.shading;
  if (shading == Shading::overdraw) {
    if (take_corners(corners)) paint_layer(frame.list.paint_of(polygon));
  } else if (frame.names_polygons || shading == Shading::outline || shading == Shading::priority) {
    if (take_corners(corners)) paint_plain(plain_color(rank));
  } else if (const std::optional<Basis> basis = frame.basis_of(polygon)) {
    paint_material(polygon, corners, *basis);
  } else {
    const auto vertices = mesh.triangles_of(polygon);
    for (std::size_t i = 0; i < vertices.size(); i += 3) {
      const Basis triangle{vertices[i], vertices[i + 1], vertices[i + 2]};
      const std::array<Corner, 3> tips{{{triangle[0]}, {triangle[1]}, {triangle[2]}}};
      paint_material(polygon, tips, triangle);
    }
  }
}

Pixel BandPainter::plain_color(Index rank) const {
  const Frame& frame = *frame_;
  if (frame.names_polygons) {
    return std::bit_cast<Pixel>(frame.polygons[rank] + 1);
  }
  if (frame.look.shading == Shading::outline) return srgb_tables().encode({palette::paper, 1});
  const Index last = std::max<Index>(count_of(frame.polygons), 2) - 1;
  const Index priority = frame.list.options.order == Order::front_to_back ? last - rank : rank;
  return srgb_tables().encode(
      {palette::ramp(static_cast<float>(priority) / static_cast<float>(last)), 1});
}

void BandPainter::paint_material(Index polygon, std::span<const Corner> corners,
                                 const Basis& basis) {
  if (!take_corners(corners)) return;
  std::optional<Shader> made;  // Not until a pixel shows.
  const auto shader = [&]() -> const Shader& {
    return made ? *made : made.emplace(*frame_, polygon, basis);
  };
  const Paint& paint = frame_->list.paint_of(polygon);
  if (paint.is_opaque()) {
    return edges_.sweep([&](int line, Segments segments) {
      band_.add_opaque(line, segments,
                       [&](Span span, Pixel* row) { shader().paint(line, span, row); });
    });
  }
  edges_.sweep([&](int line, Segments segments) {
    band_.add_see_through(line, segments, paint.is_glass() ? Alpha::blend : Alpha::mask,
                          [&](Span span, glm::vec4* row) { shader().shade(line, span, row); });
  });
}

/// As in the OpenGL renderer, a mask counts as a layer that closes nothing.
void BandPainter::paint_layer(const Paint& paint) {
  const glm::vec4 color(0, 0, 0, paint.is_opaque() ? 1 : 0);
  edges_.sweep([&](int line, Segments segments) {
    band_.add_see_through(line, segments, Alpha::mask, [&](Span span, glm::vec4* row) {
      band_.count_layer(line, span);
      std::fill(row + span.begin, row + span.end, color);
    });
  });
}

void BandPainter::paint_plain(Pixel pixel) {
  edges_.sweep([&](int line, Segments segments) {
    band_.add_opaque(line, segments, [pixel](Span span, Pixel* row) { fill(row, span, pixel); });
  });
}

void BandPainter::paint_edges(Index rank) {
  const Mesh& mesh = *frame_->list.mesh;
  const Look& look = frame_->look;
  const auto paint_edge = [&](EdgeKind kind, Index from, Index to) {
    const glm::vec4 ink = kind == EdgeKind::split ? palette::split_edge
                                                  : palette::original_edge(look, frame_->list.xray);
    const bool is_cut = kind == EdgeKind::section;
    paint_stroke(mesh.position(from), mesh.position(to), is_cut ? palette::section_edge : ink,
                 is_cut ? look.section_line_width() : look.line_width);
  };
  frame_->strokes.for_each_edge(mesh.corners_of(frame_->polygons[rank]), paint_edge);
}

void BandPainter::paint_stroke(Point from, Point to, glm::vec4 ink, double width) {
  const auto stroke = stroke_between(frame_->frustum, from, to, width);
  if (!stroke || !take_outline(stroke->outline)) return;
  band_.nearness = stroke->nearness;
  if (ink.a == 1) return paint_plain(srgb_tables().encode(ink));
  edges_.sweep([&](int line, Segments segments) {
    band_.add_see_through(line, segments, Alpha::blend, [&](Span span, glm::vec4* row) {
      std::fill(row + span.begin, row + span.end, ink);
    });
  });
}

}  // namespace bspwalk::scanline
