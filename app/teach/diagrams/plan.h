// The marks of a plan on a card, which the editor and the exercises share.

#pragma once

#include "bsp2d/tessellation.h"
#include "camera/view.h"
#include "teach/diagrams/tree_diagram.h"

namespace bspwalk {

/// The two palettes of Stage.
enum class WallColors : std::uint8_t { bright, muted };
ImU32 color_of(const Segment& wall, WallColors colors = WallColors::bright);

/// The square of the screen on which the region is drawn.
struct Sheet {
  Point2 corner;  ///< Top left.
  double side = 1;
  WallColors colors = WallColors::bright;

  /// Puts the largest sheet that leaves `below` free at the cursor, as an item that can be dragged.
  static Sheet place(double below, WallColors colors = WallColors::bright);

  double metres(double pixels) const { return pixels * Sketch::side / side; }
  Point2 to_screen(Point2 place) const {
    return corner + Point2(place.x, Sketch::side - place.y) / metres(1);
  }
  ImVec2 operator()(Point2 place) const { return to_imgui(to_screen(place)); }
  Point2 to_plan(ImVec2 pixel) const {
    const Point2 offset = (from_imgui(pixel) - corner) * metres(1);
    return {offset.x, Sketch::side - offset.y};
  }
  /// The knob that turns the eye.
  Point2 knob_of(const Standpoint& eye) const {
    return eye.position + metres(em(2.25F)) * eye.forward();
  }

  /// What is drawn between these two is clipped to the sheet.
  void begin() const;
  void end() const;
  void fill(Outline outline, ImU32 color) const;
  void stroke(const Segment& line, ImU32 color, float width) const;
  void dashes(const Segment& line, ImU32 color) const;
  /// With an arrowhead that points to its front.
  void wall(const Segment& piece) const;
  /// Across a wall, where it is cut.
  void tick(const Segment& wall, Point2 place, ImU32 color) const;
  /// `half_angle` is that of its view, in radians.
  void eye(const Standpoint& eye, double half_angle, ImU32 color, bool is_pointed) const;
};

/// The tree's nodes in their own order, each in its wall's colour, with backs on the left.
std::vector<TreeItem> tree_items(const Tessellation& tessellation, WallColors colors);
/// The heading over such a tree.
void plan_tree_heading();

View view_from(const Standpoint& eye, const Scene& walls);

/// Four panes: controls, a plan, what its eye sees, and its tree.
struct PlanPanes {
  Rect side, sheet, picture, tree;
};
PlanPanes plan_panes(Rect area);
/// Begins a pane through which the picture shows, with an item that covers it. End it with
/// ImGui::End.
void begin_picture_pane(const char* id, const std::string& title, Rect frame,
                        bool is_empty = false);

}  // namespace bspwalk
