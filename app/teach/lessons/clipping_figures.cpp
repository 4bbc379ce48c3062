#include "teach/lessons/clipping_figures.h"

#include <algorithm>
#include <array>
#include <string>

#include "teach/diagrams/overlay.h"
#include "teach/lessons/clipping_example.h"
#include "teach/lessons/clipping_results.h"

namespace bspwalk::clipping {
namespace {

using lines::Polyline;
using Rings = std::vector<Polyline>;

const ImU32 subject_ink = ink::front;
constexpr ImU32 clip_ink = ink::cut;
constexpr ImU32 board = IM_COL32(33, 38, 48, 255);
constexpr ImU32 paper = IM_COL32(250, 249, 245, 255);

ImDrawList& pen() {
  return *ImGui::GetBackgroundDrawList();
}

/// Where the rings cross the band between two heights, which holds no corner: x at each height.
std::vector<Point2> crossings_of(const Rings& rings, double top, double bottom) {
  std::vector<Point2> crossings;
  for (const Polyline& ring : rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Point2 from = ring[i];
      const Point2 to = ring[(i + 1) % ring.size()];
      if ((from.y <= top) == (to.y <= top)) continue;
      crossings.push_back(from.x +
                          (Point2(top, bottom) - from.y) * (to.x - from.x) / (to.y - from.y));
    }
  }
  std::ranges::sort(crossings, {}, [](Point2 pair) { return pair.x + pair.y; });
  return crossings;
}

/// Dear ImGui fills only convex shapes, so this cuts the rings into trapezoids. Returns the middle
/// of the largest, which is a place for a label.
Point2 fill(const Rings& rings, ImU32 color) {
  std::vector<double> heights;
  for (const Polyline& ring : rings) {
    for (const Point2 corner : ring) heights.push_back(corner.y);
  }
  std::ranges::sort(heights);
  Point2 middle(0);
  double largest = 0;
  for (std::size_t band = 1; band < heights.size(); ++band) {
    const double top = heights[band - 1];
    const double bottom = heights[band];
    if (top == bottom) continue;
    const std::vector<Point2> sides = crossings_of(rings, top, bottom);
    for (std::size_t i = 1; i < sides.size(); i += 2) {
      const Point2 left = sides[i - 1];
      const Point2 right = sides[i];
      fill_convex(pen(),
                  std::to_array<Point2>(
                      {{left.x, top}, {right.x, top}, {right.y, bottom}, {left.y, bottom}}),
                  color);
      const double area = (right.x + right.y - left.x - left.y) * (bottom - top);
      if (area <= largest) continue;
      largest = area;
      middle = {(left.x + left.y + right.x + right.y) / 4, (top + bottom) / 2};
    }
  }
  return middle;
}

void stroke(const Polyline& line, bool closed, ImU32 color, float width) {
  for (std::size_t i = closed ? 0 : 1; i < line.size(); ++i) {
    pen().AddLine(to_imgui(line[(i + line.size() - 1) % line.size()]), to_imgui(line[i]), color,
                  width);
  }
}

void clear(const Overlay& overlay, ImU32 color) {
  pen().AddRectFilled(to_imgui(overlay.low()), to_imgui(overlay.high()), color);
}

/// The example's grid, laid out as large as fits between two shares of the picture's width.
class Board {
 public:
  explicit Board(Overlay& overlay, double from = 0, double to = 1) : overlay_(overlay) {
    const Point2 low(from * overlay.high().x + em(2), overlay.low().y + em(3));
    const Point2 high(to * overlay.high().x - em(2), overlay.high().y - em(1.75F));
    const Point2 fit = (high - low) / Point2(clipping_example::size);
    scale_ = std::max(std::min(fit.x, fit.y), 1.0);
    centre_ = (low + high) / 2.0;
  }

  Point2 place_of(Point2 point) const {
    return centre_ + Point2(scale_, -scale_) * (point - Point2(clipping_example::size) / 2.0);
  }
  Rings rings_of(const exact::Shape& shape) const {
    Rings rings;
    for (const exact::Ring& ring : shape) {
      rings.emplace_back();
      for (const exact::Edge& edge : ring) rings.back().push_back(place_of(edge.start.rounded));
    }
    return rings;
  }

  /// Each edge is an arrow in the colour of the polygon that it came from.
  void draw(const exact::Shape& shape, ImU32 filling) const {
    fill(rings_of(shape), filling);
    for (const exact::Ring& ring : shape) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        arrow(place_of(ring[i].start.rounded), place_of(ring[(i + 1) % ring.size()].start.rounded),
              is_of_clip(ring[i]) ? clip_ink : subject_ink);
      }
    }
  }
  void draw_faint_outlines() const {
    for (const exact::Shape* shape : {&worked_example().subject, &worked_example().clip}) {
      for (const Polyline& ring : rings_of(*shape)) {
        stroke(ring, true, faded(theme::muted, 0.45F), overlay_.weight());
      }
    }
  }
  /// Above the grid, this far along it.
  void title(double x, const std::string& words, ImU32 color) const {
    overlay_.tag_at(place_of({x, clipping_example::size.y}) - Point2(0, em(1.4F)), words, color);
  }

 private:
  void arrow(Point2 from, Point2 to, ImU32 color) const {
    pen().AddLine(to_imgui(from), to_imgui(to), color, 2 * overlay_.weight());
    const Point2 along = static_cast<double>(em(0.4F)) * glm::normalize(to - from);
    const Point2 across = 0.8 * Point2(-along.y, along.x);
    const Point2 middle = (from + to) / 2.0;
    pen().AddTriangleFilled(to_imgui(middle + along), to_imgui(middle - along + across),
                            to_imgui(middle - along - across), color);
  }

  Overlay& overlay_;
  Point2 centre_;
  double scale_;
};

void number_meetings(Overlay& overlay) {
  const Board grid(overlay);
  int number = 0;
  for (const Point2 meeting : worked_example().meetings) {
    overlay.tag_at(grid.place_of(meeting), std::to_string(++number), ink::eye);
  }
}

Polyline in_window(Polyline pixels, const Overlay& overlay) {
  const Point2 scale = (overlay.high() - overlay.low()) / Point2(overlay.frustum().resolution);
  for (Point2& point : pixels) point = overlay.low() + scale * point;
  return pixels;
}

void draw_first_visible(const Exhibit& exhibit, Overlay& overlay, std::size_t count) {
  clear(overlay, board);
  const Model& model = exhibit.model;
  const Mesh& mesh = model.tree.mesh;
  std::vector<lines::VisiblePolygon> polygons = visible_surface(exhibit).polygons;
  polygons.resize(std::min(count, polygons.size()));
  std::vector<Point2> labels;
  for (lines::VisiblePolygon& polygon : polygons) {
    for (Polyline& ring : polygon.rings) ring = in_window(ring, overlay);
    const glm::vec4 color = model.scene->material_of(mesh.polygons[polygon.fragment]).color;
    labels.push_back(fill(polygon.rings, ImColor(linear_to_srgb(color.r), linear_to_srgb(color.g),
                                                 linear_to_srgb(color.b))));
  }
  for (Index fragment = 0; fragment < count_of(mesh.polygons); ++fragment) {
    overlay.outline(ring_of(mesh, fragment), faded(theme::text, 0.25F));
  }
  for (const lines::VisiblePolygon& polygon : polygons) {
    for (const Polyline& ring : polygon.rings)
      stroke(ring, true, ink::chosen, 2 * overlay.weight());
  }
  for (std::size_t i = 0; i < labels.size(); ++i) {
    overlay.tag_at(labels[i], std::to_string(i + 1), theme::text);
  }
}

}  // namespace

void draw_polygons(const Exhibit&, Overlay& overlay) {
  clear(overlay, board);
  const Board grid(overlay);
  grid.draw(worked_example().subject, faded(subject_ink, 0.25F));
  grid.draw(worked_example().clip, faded(clip_ink, 0.25F));
  grid.title(2, "subject", subject_ink);
  grid.title(17, "clip", clip_ink);
}

void draw_meetings(const Exhibit& exhibit, Overlay& overlay) {
  draw_polygons(exhibit, overlay);
  number_meetings(overlay);
}

void draw_walk(const Exhibit&, Overlay& overlay) {
  clear(overlay, board);
  const Board grid(overlay);
  grid.draw_faint_outlines();
  grid.draw(worked_example().lists.inside, faded(theme::text, 0.2F));
  grid.title(4, "along the subject", subject_ink);
  grid.title(15, "along the clip", clip_ink);
  number_meetings(overlay);
}

void draw_lists(const Exhibit&, Overlay& overlay) {
  clear(overlay, board);
  const exact::Clipped& lists = worked_example().lists;
  for (const bool inside : {true, false}) {
    const Board grid(overlay, inside ? 0 : 0.5, inside ? 0.5 : 1);
    grid.draw_faint_outlines();
    grid.draw(inside ? lists.inside : lists.outside, faded(theme::text, 0.25F));
    grid.title(clipping_example::size.x / 2.0, inside ? "inside" : "outside", theme::text);
  }
}

void draw_nearest(const Exhibit& exhibit, Overlay& overlay) {
  draw_first_visible(exhibit, overlay, nearest_count);
}

void draw_visible(const Exhibit& exhibit, Overlay& overlay) {
  draw_first_visible(exhibit, overlay, no_index);
}

void draw_lines(const Exhibit& exhibit, Overlay& overlay) {
  clear(overlay, paper);
  const lines::Drawing drawing = line_drawing(exhibit);
  for (const std::vector<Polyline>& kind : drawing.strokes) {
    for (const Polyline& line : kind) {
      stroke(in_window(line, overlay), false, ink::dark, 1.5F * overlay.weight());
    }
  }
}

}  // namespace bspwalk::clipping
