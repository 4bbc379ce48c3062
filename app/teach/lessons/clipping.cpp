#include "teach/lessons/clipping_figures.h"
#include "teach/lessons/clipping_results.h"
#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

std::size_t edges_of(const exact::Shape& shape) {
  std::size_t edges = 0;
  for (const exact::Ring& ring : shape) edges += ring.size();
  return edges;
}

double total_area(const exact::Shape& shape) {
  double area = 0;
  for (const exact::Ring& ring : shape) area += exact::area_of(ring);
  return area;
}

std::string polygons(const Exhibit&) {
  return "A pen cannot paint over its mistakes, so for a line drawing the hidden parts must be cut "
         "away. Weiler and Atherton cut any polygon, the subject, by any other, the clip. Both may "
         "be concave, with holes. The arrows keep the inside on their left, so holes run the other "
         "way round.";
}

std::string meetings(const Exhibit&) {
  const clipping::Worked& worked = clipping::worked_example();
  return fmt::format(
      "First, each of the subject's {} edges is tested against each of the clip's {}. They meet at "
      "{} points, and each point goes into both outlines. Between two meetings, a stretch of "
      "outline is wholly inside the other polygon or wholly outside it.",
      edges_of(worked.subject), edges_of(worked.clip), worked.meetings.size());
}

std::string walk(const Exhibit&) {
  const clipping::Worked& worked = clipping::worked_example();
  return fmt::format(
      "Start where the subject's outline enters the clip, and follow it. At each meeting turn "
      "left, on to the other outline: blue, orange, blue, orange. After {} meetings and {} edges "
      "the walk is back at its start, and has gone round what is inside both.",
      worked.meetings.size(), edges_of(worked.lists.inside));
}

std::string lists(const Exhibit&) {
  const clipping::Worked& worked = clipping::worked_example();
  return fmt::format(
      "The same walk, from where the subject leaves the clip and with the clip's arrows reversed, "
      "gives what is outside. The inside list has {} of area {:.1f}, and the outside list has {} "
      "of area {:.1f}. Together they are exactly the subject's {:.1f}.",
      counted(worked.lists.inside.size(), "ring"), total_area(worked.lists.inside),
      counted(worked.lists.outside.size(), "ring"), total_area(worked.lists.outside),
      total_area(worked.subject));
}

std::string nearest(const Exhibit&) {
  return fmt::format(
      "Modi's idea is to let the BSP tree supply the order. Take the fragments nearest first, and "
      "clip the part of the picture that is still open by each one. The inside list is what can be "
      "seen of that fragment, and the outside list stays open. Here are the first {}.",
      clipping::nearest_count);
}

std::string visible(const Exhibit& exhibit) {
  return fmt::format(
      "At the end there are {} visible polygons, outlined in white; the faint lines show what was "
      "clipped away. No two overlap, so they can be drawn in any order. No pixel was involved, so "
      "they are as sharp on a poster as on this screen.",
      clipping::visible_surface(exhibit).polygons.size());
}

std::string drawing(const Exhibit&) {
  return "Each edge remembers through the clipping where it came from. Keep the visible parts of "
         "the model's own outlines, leave out any cuts that the tree made, and join what is left "
         "into strokes. This is what a pen plotter would draw.";
}

std::string try_clipping(const Exhibit& exhibit) {
  return fmt::format(
      "Drag to go round these {} polygons: they are clipped afresh for every frame. Which edges of "
      "a cylinder are drawn, and why do they change as you move? Ctrl+E exports the drawing as SVG "
      "or PDF, and can add the hidden lines, dashed.",
      stats_of(exhibit).input_polygons);
}

}  // namespace

Lesson clipping_lesson() {
  return {
      "clipping",
      "Clipping and hidden lines",
      {
          {"Subject and clip",
           {.scene = screens, .figure = clipping::draw_polygons, .is_figure_alone = true},
           polygons},
          {"Find where the outlines meet",
           {.scene = screens, .figure = clipping::draw_meetings, .is_figure_alone = true},
           meetings},
          {"Walk, and turn at each meeting",
           {.scene = screens, .figure = clipping::draw_walk, .is_figure_alone = true},
           walk},
          {"The inside and outside lists",
           {.scene = screens, .figure = clipping::draw_lists, .is_figure_alone = true},
           lists},
          {"Clip from front to back",
           {.scene = screens, .figure = clipping::draw_nearest, .is_figure_alone = true},
           nearest},
          {"The visible polygons",
           {.scene = screens, .shading = Shading::unlit, .figure = clipping::draw_visible},
           visible},
          {"The line drawing",
           {.scene = screens, .shading = Shading::outline, .figure = clipping::draw_lines},
           drawing},
          {"Try it",
           {.scene = "solids,muted=1", .shading = Shading::outline, .figure = clipping::draw_lines},
           try_clipping},
      }};
}

}  // namespace bspwalk
