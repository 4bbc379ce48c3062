#include "teach/exercises/paper_figures.h"

#include <algorithm>
#include <array>

#include "exercises/sight.h"
#include "teach/diagrams/plan_labels.h"
#include "teach/diagrams/tree_layout.h"

namespace bspwalk {
namespace {

constexpr double label_radius = 2.6;

Outline circle(Point2 centre, double radius) {
  Outline ring;
  for (int degrees = 0; degrees <= 360; degrees += 10) {
    ring.push_back(centre + radius * Standpoint{.bearing = 1.0 * degrees}.forward());
  }
  return ring;
}

void centred(paper::Pages& pages, Point2 centre, const std::string& words,
             const paper::Type& type) {
  pages.text(centre + Point2(-pages.width_of(words, type) / 2, 0.33 * type.size), words, type);
}

void ringed_label(paper::Pages& pages, Point2 centre, const std::string& label) {
  const Outline ring = circle(centre, label_radius);
  pages.fill({&ring, 1}, glm::dvec3(1));
  pages.stroke(ring, {0.2});
  centred(pages, centre, label, {3.2, true});
}

class PaperPlan {
 public:
  PaperPlan(paper::Pages& pages, Point2 corner, double side)
      : pages_(pages), corner_(corner), scale_(side / Sketch::side) {}

  void grid() {
    for (int metres = 0; metres <= static_cast<int>(Sketch::side); ++metres) {
      const bool is_edge = metres == 0 || metres == static_cast<int>(Sketch::side);
      const paper::Pen pen{is_edge ? 0.25 : 0.1, is_edge ? 0.3 : 0.78};
      line({metres, 0}, {metres, Sketch::side}, pen);
      line({0, metres}, {Sketch::side, metres}, pen);
    }
  }

  void shade_where_right(std::span<const Segment> painted) {
    constexpr double step = 0.05;
    // One rectangle for each run of squares in a row.
    std::vector<Outline> runs;
    Point2 last(-1);
    for (const Point2 place : places_where_right(painted, step)) {
      const Point2 low = at(place - step / 2);
      const Point2 high = at(place + step / 2);
      if (glm::distance(place, last) > 1.2 * step) runs.push_back({{low.x, high.y}, low, {}, {}});
      runs.back()[2] = {high.x, low.y};
      runs.back()[3] = high;
      last = place;
    }
    pages_.fill(runs, glm::dvec3(0.82));
  }

  void walls(const Exercise& exercise, std::span<const Segment> lines) {
    for (const Segment& extended : lines) line(extended.from, extended.to, {0.2, 0.25, 1});
    for (const Segment& wall : exercise.sketch.segments) {
      const Point2 across = 1.6 / scale_ * wall.front();
      for (const Point2 cut : cuts_in(wall, lines)) line(cut - across, cut + across, {0.4});
    }
    PlanLabels labels(2.3 * label_radius / scale_);
    for (const auto& [piece, label] : exercise.items) {
      line(piece.from, piece.to, {0.8});
      const Point2 along = 0.7 / scale_ * glm::normalize(piece.to - piece.from);
      const Point2 neck = piece.middle() + 1.5 / scale_ * piece.front();
      line(piece.middle(), neck, {0.3});
      const Outline head{at(neck - along), at(neck + along),
                         at(neck + 1.9 / scale_ * piece.front())};
      pages_.fill({&head, 1}, glm::dvec3(0));
      ringed_label(pages_, at(labels.always_beside(piece, exercise.sketch.segments)), label);
    }
  }

  void eye(const Standpoint& eye) {
    const Outline dot = circle(at(eye.position), 0.8);
    pages_.fill({&dot, 1}, glm::dvec3(0));
    pages_.stroke(circle(at(eye.position), 1.7), {0.3});
    const bool is_low = eye.position.y < Sketch::side / 2;
    centred(pages_, at(eye.position) + Point2(0, is_low ? 3.6 : -4), "eye", {3});
  }

  /// From the eye through each end of each wall, which shows where they overlap.
  void sight_lines(const Sketch& sketch) {
    for (const Segment& wall : sketch.segments) {
      for (const Point2 end : {wall.from, wall.to}) line(sketch.eye.position, end, {0.12, 0.45});
    }
  }

 private:
  Point2 at(Point2 place) const {
    return corner_ + scale_ * Point2(place.x, Sketch::side - place.y);
  }
  void line(Point2 from, Point2 to, const paper::Pen& pen) {
    pages_.stroke(std::array{at(from), at(to)}, pen);
  }

  paper::Pages& pages_;
  Point2 corner_;
  double scale_;
};

std::vector<Segment> lines_on_paper(const Exercise& exercise, bool is_solved) {
  std::vector<Segment> lines;
  const ExerciseKind kind = exercise.kind;
  if (is_solved && (kind == ExerciseKind::side || kind == ExerciseKind::cuts)) {
    lines.push_back(whole_line(exercise.sketch.segments[0]));
  } else if (kind == ExerciseKind::tree_order || (is_solved && kind == ExerciseKind::build)) {
    const Tessellation tree = solved_tree(exercise);
    for (const Tessellation::Extension& node : tree.extensions()) lines.push_back(node.segment);
  }
  return lines;
}

}  // namespace

Tessellation solved_tree(const Exercise& exercise) {
  return Tessellation(exercise.kind == ExerciseKind::build
                          ? exercise.segments_of(exercise.solution.picks)
                          : exercise.sketch.segments);
}

void draw_on_paper(paper::Pages& pages, const Exercise& exercise, Point2 corner, double side,
                   bool is_solved) {
  PaperPlan plan(pages, corner, side);
  const ExerciseKind kind = exercise.kind;
  if (is_solved && kind == ExerciseKind::eye) {
    plan.shade_where_right(exercise.segments_of(exercise.given_order));
  }
  plan.grid();
  if (is_solved && kind == ExerciseKind::any_order) plan.sight_lines(exercise.sketch);
  plan.walls(exercise, lines_on_paper(exercise, is_solved));
  if (kind == ExerciseKind::side || kind == ExerciseKind::any_order ||
      kind == ExerciseKind::tree_order) {
    plan.eye(exercise.sketch.eye);
  }
}

void draw_tree_on_paper(paper::Pages& pages, const Tessellation& tessellation, Point2 corner,
                        Point2 size) {
  const std::vector<Tessellation::Extension>& extensions = tessellation.extensions();
  std::vector<LayoutNode> nodes;
  nodes.reserve(extensions.size());
  for (const auto& node : extensions)
    nodes.push_back({node.parent, node.is_front, 2 * label_radius});
  std::vector<Point2> places = lay_out_tree(nodes, 13);
  Point2 reach(0);
  for (const Point2 place : places) reach = glm::max(reach, place);
  const double row = std::min(12.0, (size.y - 2 * label_radius) / std::max(reach.y, 1.0));
  const Point2 start = corner + Point2((size.x - reach.x - label_radius) / 2, label_radius);
  for (Point2& place : places) place = start + place * Point2(1, row);
  for (std::size_t i = 1; i < nodes.size(); ++i) {
    const Point2 above = places[nodes[i].parent];
    pages.stroke(std::array{above, places[i]}, {0.25});
    centred(pages, (above + places[i]) / 2.0 + Point2(nodes[i].on_right ? 3.6 : -3.6, -1.6),
            nodes[i].on_right ? "front" : "back", {2.5, false, 0.3});
  }
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    ringed_label(pages, places[i], tessellation.pieces()[extensions[i].piece].label);
  }
}

}  // namespace bspwalk
