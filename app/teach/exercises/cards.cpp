#include "teach/exercises/cards.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "teach/diagrams/overlay.h"
#include "teach/diagrams/plan.h"
#include "ui/imgui_input.h"
#include "ui/widgets.h"

namespace bspwalk {
namespace {

/// The item that a wall of the picture is, or is a piece of.
Index item_of(const Exercise& exercise, const Segment& wall) {
  const auto holds = [&](const Tessellation::Piece& item) {
    return item.segment.name == wall.name && distance_to(item.segment, wall.middle()) < 1e-6;
  };
  return std::ranges::find_if(exercise.items, holds) - exercise.items.begin();
}

/// While walls are being painted one by one, those to come are outlined and named at the top.
void name_walls(const Quiz& quiz, Overlay& overlay) {
  const Quiz::Frame& frame = *quiz.frame();
  const Mesh& mesh = frame.model->scene->mesh;
  const Picker picker = quiz.picker();
  std::set<Index> named;
  for (Index wall = frame.shown.count.value_or(0); wall < count_of(mesh.polygons); ++wall) {
    const std::vector<Point> ring = ring_of(mesh, wall);
    const Index item = item_of(quiz.exercise(), frame.shown.walls[wall]);
    const std::string& label = quiz.exercise().items[item].label;
    if (frame.shown.count) {
      overlay.highlight(ring, color_of(frame.shown.walls[wall], WallColors::muted));
      overlay.tag(centroid_of(mesh, wall) + Vector(0, 0.9, 0), label, theme::text);
    } else if (!named.contains(item) &&
               overlay.tag_where_seen(picker, wall, ring, label, /*tags_hidden=*/false)) {
      named.insert(item);
    }
  }
}

/// The nearest or, of the outlines to come, the smallest, so that each can be reached.
std::optional<Index> wall_pointed_at(const Quiz& quiz, const Overlay& overlay) {
  const Quiz::Frame& frame = *quiz.frame();
  if (!frame.shown.count) {
    const auto pick = quiz.picker().surface_at((pointer_place() - overlay.low()) /
                                               (overlay.high() - overlay.low()));
    return pick ? std::optional(pick->polygon) : std::nullopt;
  }
  const Mesh& mesh = frame.model->scene->mesh;
  std::optional<Index> smallest;
  double least = HUGE_VAL;
  for (Index wall = *frame.shown.count; wall < count_of(mesh.polygons); ++wall) {
    const Outline corners = overlay.places_of(ring_of(mesh, wall));
    if (!is_within(corners, pointer_place()) || std::abs(area_of(corners)) >= least) continue;
    least = std::abs(area_of(corners));
    smallest = wall;
  }
  return smallest;
}

void picture_card(Quiz& quiz, Rect area, bool thick_lines) {
  const float pixels_per_unit = ImGui::GetIO().DisplayFramebufferScale.x;
  quiz.picture_size = glm::max(glm::ivec2(area.size() * double{pixels_per_unit}), 2);
  const std::optional<Quiz::Frame>& frame = quiz.frame();
  std::string title = frame && frame->shown.eye ? "What the eye sees" : "The walls";
  if (frame && frame->shown.order == Order::file) title = "As you paint it";
  if (frame && frame->shown.marks_wrong) title = ui::counted(frame->wrong_pixels, "wrong pixel");
  begin_picture_pane("quiz picture", title, area);
  if (frame) {
    Overlay overlay(quiz.picker().frustum(), area.low, area.high, thick_lines);
    overlay.cover(quiz.layer(0));
    // The picture is a frame behind the answer, and tags would hide the stripes.
    if (frame->shown == quiz.shown() && !frame->shown.marks_wrong) {
      name_walls(quiz, overlay);
      const auto wall = ImGui::IsItemClicked() ? wall_pointed_at(quiz, overlay) : std::nullopt;
      if (wall) quiz.pick(item_of(quiz.exercise(), frame->shown.walls[*wall]));
    }
  }
  ImGui::End();
}

void right_picture_card(const Quiz& quiz, Rect area, bool thick_lines) {
  begin_picture_pane("quiz right picture", "The right picture", area);
  Overlay overlay(quiz.picker().frustum(), area.low, area.high, thick_lines);
  overlay.cover(quiz.layer(1));
  if (quiz.frame()->shown == quiz.shown()) name_walls(quiz, overlay);
  ImGui::End();
}

const char* how_to_answer(ExerciseKind kind) {
  if (kind == ExerciseKind::side) return "A wall's plane goes on past both its ends.";
  if (kind == ExerciseKind::eye) return "Click or drag in the plan to move the eye.";
  if (kind == ExerciseKind::cuts)
    return "Click each wall that is cut. Click again to take it back.";
  return "Click the walls one after another, in the plan or in the picture.";
}

}  // namespace

void quiz_cards(Quiz& quiz, Rect area, bool thick_lines) {
  const PlanPanes panes = plan_panes(area);
  ui::begin_pane("quiz question", panes.side, 0, /*rounded=*/true);
  quiz::question_card(quiz);
  ImGui::End();
  ui::begin_pane("quiz plan", panes.sheet, ImGuiWindowFlags_NoScrollbar, /*rounded=*/true);
  quiz::plan_card(quiz);
  ImGui::End();
  picture_card(quiz, panes.picture, thick_lines);

  const bool has_tree = quiz.tree().has_value();
  if (!has_tree && quiz.frame() && quiz.frame()->shown.marks_wrong) {
    right_picture_card(quiz, {panes.tree.low, panes.tree.low + panes.picture.size()}, thick_lines);
  } else {
    ui::begin_pane("quiz tree", panes.tree, ImGuiWindowFlags_NoScrollbar, /*rounded=*/true);
    has_tree ? quiz::tree_card(quiz)
             : ui::paragraph(how_to_answer(quiz.exercise().kind), theme::muted);
    ImGui::End();
  }
  ui::capture_mouse();
}

}  // namespace bspwalk
