// The region with its areas, extended segments, segments and eye.

#include <algorithm>
#include <array>

#include "teach/diagrams/plan_labels.h"
#include "teach/editor/sheet.h"

namespace bspwalk::editor {
namespace {

using Drag = PlanEditor::Drag;

void tint_areas(const Sheet& sheet, const Tessellation& shown, Index eye_area) {
  constexpr std::array tints{0.0F, 0.05F, 0.02F, 0.075F};
  for (Index area = 0; area < count_of(shown.areas()); ++area) {
    sheet.fill(shown.areas()[area], area == eye_area
                                        ? faded(theme::accent, 0.24F)
                                        : faded(theme::text, tints[area % tints.size()]));
  }
}

void name_pieces(PlanEditor& editor, const Sheet& sheet, PlanLabels& labels) {
  for (const auto& [piece, label] : editor.tessellation().pieces()) {
    if (glm::distance(piece.from, piece.to) < sheet.metres(em(0.75F))) continue;
    if (const auto place = labels.beside(piece, editor.document().segments())) {
      Badge{label, color_of(piece)}.draw(sheet.to_screen(*place));
    }
  }
}

/// A number goes at the centroid, or part of the way to a corner if that is taken.
void number_areas(const Sheet& sheet, const Tessellation& shown, Index eye_area, bool is_maximum,
                  PlanLabels& labels) {
  // A few areas can be counted, so even the small ones get a number.
  const double least_side = shown.areas().size() <= 8 ? 0 : sheet.metres(em(2.25F));
  for (Index area = 0; area < count_of(shown.areas()); ++area) {
    const Outline& outline = shown.areas()[area];
    if (area_of(outline) <= least_side * least_side) continue;
    const Point2 centre = centroid_of(outline);
    std::vector<Point2> places{centre};
    for (const Point2 corner : outline) places.push_back(glm::mix(centre, corner, 0.4));
    const auto place = std::ranges::find_if(places, [&](Point2 at) { return labels.claim(at); });
    if (place == places.end()) continue;
    area_badge((is_maximum ? "M" : "") + std::to_string(area + 1), area == eye_area)
        .draw(sheet.to_screen(*place));
  }
}

void handle(const Sheet& sheet, Point2 place, bool is_pointed) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddCircleFilled(sheet(place), em(is_pointed ? 0.45F : 0.35F), theme::text);
  list.AddCircleFilled(sheet(place), em(0.2F), ink::paper);
}

void draw_segments(PlanEditor& editor, const Sheet& sheet, const Drag& pointed) {
  const Segment* selected = editor.document().find(editor.selected);
  if (const Segment* under = editor.document().find(pointed.segment.name)) {
    sheet.stroke(*under, theme::muted, em(0.55F));
  }
  if (selected) sheet.stroke(*selected, theme::text, em(0.55F));
  for (const auto& piece : editor.tessellation().pieces()) sheet.wall(piece.segment);
  for (const auto& [piece, label] : editor.tessellation().pieces()) {
    if (glm::distance(piece.from, editor.document().find(piece.name)->from) < 1e-6) continue;
    sheet.tick(piece, piece.from, theme::text);
  }
  if (selected) {
    handle(sheet, selected->from, pointed.of == Drag::Of::from);
    handle(sheet, selected->to, pointed.of == Drag::Of::to);
  }
  if (pointed.of == Drag::Of::new_segment && pointed.segment.name != 0) {
    ImGui::GetWindowDrawList()->AddCircle(sheet(pointed.segment.from), em(0.3F),
                                          color_of(pointed.segment), 0, em(0.1F));
  }
}

}  // namespace

void draw_plan(PlanEditor& editor, const Sheet& sheet, const Drag& pointed,
               double view_half_angle) {
  const Tessellation& tessellation = editor.tessellation();
  const Tessellation& shown = editor.show_maximum ? editor.maximum_tessellation() : tessellation;
  const Standpoint& eye = editor.document().sketch().eye;
  const Index eye_area = shown.locate(eye.position).area;

  sheet.begin();
  tint_areas(sheet, shown, eye_area);
  if (editor.show_maximum) {
    for (const Point2 place : editor.places_with_same_order()) {
      ImGui::GetWindowDrawList()->AddCircleFilled(sheet(place), em(0.085F),
                                                  faded(theme::text, 0.6F), 6);
    }
  }
  if (editor.pointed_node != no_index) {
    const Tessellation::Extension& extension = tessellation.extensions()[editor.pointed_node];
    sheet.fill(extension.region, faded(color_of(extension.segment), 0.25F));
    sheet.stroke(extension.segment, color_of(extension.segment), em(0.16F));
  }
  for (const auto& extension : shown.extensions()) {
    sheet.dashes(extension.segment, color_of(extension.segment));
  }
  draw_segments(editor, sheet, pointed);

  PlanLabels labels(sheet.metres(em(1.5F)));
  labels.claim(eye.position);
  name_pieces(editor, sheet, labels);
  labels.claim(sheet.knob_of(eye));
  number_areas(sheet, shown, eye_area, editor.show_maximum, labels);
  sheet.eye(eye, view_half_angle, theme::text, pointed.of == Drag::Of::eye);
  handle(sheet, sheet.knob_of(eye), pointed.of == Drag::Of::bearing);
  sheet.end();
}

}  // namespace bspwalk::editor
