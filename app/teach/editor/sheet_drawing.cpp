// The region with its areas, extended segments, segments and eye.

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "teach/editor/sheet.h"

namespace bspwalk::editor {
namespace {

using Drag = PlanEditor::Drag;

ImDrawList& pen() {
  return *ImGui::GetWindowDrawList();
}

void fill(const Sheet& sheet, Outline outline, ImU32 color) {
  for (Point2& corner : outline) corner = sheet.to_screen(corner);
  fill_convex(pen(), outline, color);
}

void grid(const Sheet& sheet) {
  for (int line = 1; line < static_cast<int>(Sketch::side); ++line) {
    const ImU32 color = faded(theme::text, 0.045F);
    pen().AddLine(sheet({line, 0}), sheet({line, Sketch::side}), color, em(0.0625F));
    pen().AddLine(sheet({0, line}), sheet({Sketch::side, line}), color, em(0.0625F));
  }
}

void tint_areas(const Sheet& sheet, const Tessellation& shown, Index eye_area) {
  constexpr std::array tints{0.0F, 0.05F, 0.02F, 0.075F};
  for (Index area = 0; area < count_of(shown.areas()); ++area) {
    fill(sheet, shown.areas()[area],
         area == eye_area ? faded(theme::accent, 0.24F)
                          : faded(theme::text, tints[area % tints.size()]));
  }
}

void dashes(const Sheet& sheet, const Segment& line) {
  const double length = glm::distance(line.from, line.to);
  const double period = sheet.metres(em(0.625F));
  const auto at = [&](double along) {
    return sheet(glm::mix(line.from, line.to, std::min(along / length, 1.0)));
  };
  for (int dash = 0; dash * period < length; ++dash) {
    pen().AddLine(at(dash * period), at((dash + 0.6) * period), faded(color_of(line), 0.9F),
                  em(0.1F));
  }
}

Point2 front_of(const Segment& segment) {
  const Point2 along = glm::normalize(segment.to - segment.from);
  return {along.y, -along.x};
}

void stroke(const Sheet& sheet, const Segment& segment, ImU32 color, float width) {
  pen().AddLine(sheet(segment.from), sheet(segment.to), color, width);
  for (const Point2 end : {segment.from, segment.to}) {
    pen().AddCircleFilled(to_imgui(sheet.to_screen(end) + 0.5), width / 2, color);
  }
}

/// With an arrowhead that points to its front.
void draw_piece(const Sheet& sheet, const Segment& piece) {
  stroke(sheet, piece, color_of(piece), em(0.3F));
  const double size = sheet.metres(em(0.6F));
  if (glm::distance(piece.from, piece.to) < 2 * size) return;
  const Point2 middle = (piece.from + piece.to) / 2.0;
  const Point2 along = 0.65 * size * glm::normalize(piece.to - piece.from);
  pen().AddTriangleFilled(sheet(middle - along), sheet(middle + along),
                          sheet(middle + size * front_of(piece)), color_of(piece));
}

/// Writes labels where they cover no earlier one.
class Labels {
 public:
  explicit Labels(const Sheet& sheet) : sheet_(sheet) {}

  bool claim(Point2 place) {
    const auto is_close = [&](Point2 other) {
      return glm::distance(place, other) < sheet_.metres(em(1.5F));
    };
    if (std::ranges::any_of(taken_, is_close)) return false;
    taken_.push_back(place);
    return true;
  }

  void name_pieces(const Tessellation& tessellation) {
    for (const auto& [piece, label] : tessellation.pieces()) {
      if (glm::distance(piece.from, piece.to) < sheet_.metres(em(0.75F))) continue;
      const Point2 place = (piece.from + piece.to) / 2.0 - sheet_.metres(em(1)) * front_of(piece);
      if (claim(place)) piece_mark(sheet_.to_screen(place), label, piece);
    }
  }

  /// A number goes at the centroid, or part of the way to a corner if that is taken.
  void number_areas(const Tessellation& shown, Index eye_area, bool is_maximum) {
    // A few areas can be counted, so even the small ones get a number.
    const double least_side = shown.areas().size() <= 8 ? 0 : sheet_.metres(em(2.25F));
    for (Index area = 0; area < count_of(shown.areas()); ++area) {
      const Outline& outline = shown.areas()[area];
      if (area_of(outline) <= least_side * least_side) continue;
      const Point2 centre = centroid_of(outline);
      std::vector<Point2> places{centre};
      for (const Point2 corner : outline) places.push_back(glm::mix(centre, corner, 0.4));
      const auto place = std::ranges::find_if(places, [&](Point2 at) { return claim(at); });
      if (place == places.end()) continue;
      area_mark(sheet_.to_screen(*place), (is_maximum ? "M" : "") + std::to_string(area + 1),
                area == eye_area);
    }
  }

 private:
  const Sheet& sheet_;
  std::vector<Point2> taken_;
};

void handle(const Sheet& sheet, Point2 place, bool is_pointed) {
  pen().AddCircleFilled(sheet(place), em(is_pointed ? 0.45F : 0.35F), theme::text);
  pen().AddCircleFilled(sheet(place), em(0.2F), paper);
}

void draw_eye(const Sheet& sheet, const Standpoint& eye, Drag::Of pointed, double half_angle) {
  const auto ahead = static_cast<float>(glm::radians(eye.bearing - 90));
  const auto half = static_cast<float>(half_angle);
  pen().PathLineTo(sheet(eye.position));
  pen().PathArcTo(sheet(eye.position), em(2.25F), ahead - half, ahead + half, 20);
  pen().PathFillConvex(faded(theme::text, 0.25F));
  handle(sheet, sheet.knob_of(eye), pointed == Drag::Of::bearing);
  const Point2 pupil = eye.position + sheet.metres(em(0.17F)) * eye.forward();
  pen().AddCircleFilled(sheet(eye.position), em(pointed == Drag::Of::eye ? 0.7F : 0.6F),
                        theme::text);
  pen().AddCircleFilled(sheet(pupil), em(0.33F), theme::selected);
  pen().AddCircleFilled(sheet(pupil), em(0.15F), paper);
}

void draw_segments(PlanEditor& editor, const Sheet& sheet, const Drag& pointed) {
  const Segment* selected = editor.document().find(editor.selected);
  if (const Segment* under = editor.document().find(pointed.segment.name)) {
    stroke(sheet, *under, theme::muted, em(0.55F));
  }
  if (selected) stroke(sheet, *selected, theme::text, em(0.55F));
  for (const auto& piece : editor.tessellation().pieces()) draw_piece(sheet, piece.segment);
  for (const auto& [piece, label] : editor.tessellation().pieces()) {
    if (glm::distance(piece.from, editor.document().find(piece.name)->from) < 1e-6) continue;
    const Point2 across = sheet.metres(em(0.4F)) * front_of(piece);
    pen().AddLine(sheet(piece.from - across), sheet(piece.from + across), theme::text, em(0.14F));
  }
  if (selected) {
    handle(sheet, selected->from, pointed.of == Drag::Of::from);
    handle(sheet, selected->to, pointed.of == Drag::Of::to);
  }
  if (pointed.of == Drag::Of::new_segment && pointed.segment.name != 0) {
    pen().AddCircle(sheet(pointed.segment.from), em(0.3F), color_of(pointed.segment), 0, em(0.1F));
  }
}

}  // namespace

void draw_plan(PlanEditor& editor, const Sheet& sheet, const Drag& pointed,
               double view_half_angle) {
  const Tessellation& tessellation = editor.tessellation();
  const Tessellation& shown = editor.show_maximum ? editor.maximum_tessellation() : tessellation;
  const Standpoint& eye = editor.document().sketch().eye;
  const Index eye_area = shown.locate(eye.position).area;
  const ImVec2 low = sheet({0, Sketch::side});
  const ImVec2 high = sheet({Sketch::side, 0});

  pen().AddRectFilled(low, high, paper);
  pen().PushClipRect(low, high, true);
  tint_areas(sheet, shown, eye_area);
  grid(sheet);
  if (editor.show_maximum) {
    for (const Point2 place : editor.places_with_same_order()) {
      pen().AddCircleFilled(sheet(place), em(0.085F), faded(theme::text, 0.6F), 6);
    }
  }
  if (editor.pointed_node != no_index) {
    const Tessellation::Extension& extension = tessellation.extensions()[editor.pointed_node];
    fill(sheet, extension.region, faded(color_of(extension.segment), 0.25F));
    stroke(sheet, extension.segment, color_of(extension.segment), em(0.16F));
  }
  for (const auto& extension : shown.extensions()) dashes(sheet, extension.segment);
  draw_segments(editor, sheet, pointed);

  Labels labels(sheet);
  labels.claim(eye.position);
  labels.name_pieces(tessellation);
  labels.claim(sheet.knob_of(eye));
  labels.number_areas(shown, eye_area, editor.show_maximum);
  draw_eye(sheet, eye, pointed.of, view_half_angle);
  pen().PopClipRect();
  pen().AddRect(low, high, theme::raised, 0, 0, em(0.0625F));
}

}  // namespace bspwalk::editor
