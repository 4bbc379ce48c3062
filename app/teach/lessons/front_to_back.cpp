#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

constexpr const char* thicket = "random-triangles,n=250,size=600";

double overdraw(const Exhibit& exhibit) {
  return exhibit.painter.scanline_counts().value_or(scanline::Counts()).overdraw();
}

std::size_t unlit_pixels(const Scrubber& scrubber) {
  std::size_t pixels = 0;
  for (const Span span : scrubber.unlit) pixels += span.length();
  return pixels;
}

std::string wasted_paint(const Exhibit& exhibit) {
  return fmt::format(
      "Back to front paints everything, seen or not. The colours count how often each pixel of "
      "these {} triangles is painted, from dark blue for once to yellow for eight times or more. "
      "On average, a covered pixel is painted {:.1f} times.",
      stats_of(exhibit).input_polygons, overdraw(exhibit));
}

std::string dynamic_screen(const Exhibit& exhibit) {
  const Scrubber& scrubber = exhibit.tools.scrubber;
  return fmt::format(
      "Gordon and Chen walk the tree the other way, nearest first, and never paint a pixel twice. "
      "For each scan line they keep a list of the spans that are still unlit. The white bar is "
      "one line's list. {} it holds {}, {} pixels long.",
      scrubber.painted() == 0 ? "Nothing is painted yet, so" : "By now",
      counted(scrubber.unlit.size(), "span"), ui::grouped(unlit_pixels(scrubber)));
}

std::string first_polygons(const Exhibit& exhibit) {
  const Scrubber& scrubber = exhibit.tools.scrubber;
  return fmt::format(
      "A polygon is painted only where it meets unlit spans, and takes those parts out of the "
      "list. After the first {}, this line has {} with {} pixels in all. The work goes by "
      "spans, so lit pixels are never even looked at.",
      counted(scrubber.painted(), "polygon"), counted(scrubber.unlit.size(), "span"),
      ui::grouped(unlit_pixels(scrubber)));
}

std::string all_polygons(const Exhibit& exhibit) {
  const Scrubber& scrubber = exhibit.tools.scrubber;
  return fmt::format(
      "The farther polygons find some of their place taken, and fill in only the gaps. After {}{}, "
      "the line has {} left, with {} pixels. In a room the lists would run "
      "empty, and the rest of the tree need not be visited at all.",
      scrubber.painted() == scrubber.total ? "all " : "", scrubber.painted(),
      counted(scrubber.unlit.size(), "span"), ui::grouped(unlit_pixels(scrubber)));
}

std::string no_overdraw(const Exhibit& exhibit) {
  return fmt::format(
      "Here are the same {} triangles, front to back. A covered pixel is now painted {:.1f} times, "
      "however many triangles lie behind it. The deeper the scene, and the dearer a pixel is to "
      "shade, the more that saves.",
      stats_of(exhibit).input_polygons, overdraw(exhibit));
}

std::string try_front_to_back(const Exhibit&) {
  return "Press K to play, and watch the spans break up and close. When does the line have the "
         "most spans? How far through the list does the picture look finished? Set Order to "
         "back-to-front and play it again: how soon does it look finished now?";
}

}  // namespace

Lesson front_to_back_lesson() {
  return {
      "front-to-back",
      "Front to back",
      {
          {"Most paint is wasted",
           {.scene = thicket, .shading = Shading::overdraw, .renderer = RendererKind::scanline},
           wasted_paint},
          {"The dynamic screen",
           {.scene = screens, .order = Order::front_to_back, .tool = Tool::traversal, .painted = 0},
           dynamic_screen},
          {"Polygons close spans",
           {.scene = screens, .order = Order::front_to_back, .tool = Tool::traversal, .painted = 2},
           first_polygons},
          {"The far ones get what is left",
           {.scene = screens, .order = Order::front_to_back, .tool = Tool::traversal},
           all_polygons},
          {"No overdraw",
           {.scene = thicket,
            .order = Order::front_to_back,
            .shading = Shading::overdraw,
            .renderer = RendererKind::scanline},
           no_overdraw},
          {"Try it",
           {.scene = thicket, .order = Order::front_to_back, .tool = Tool::traversal, .painted = 0},
           try_front_to_back},
      }};
}

}  // namespace bspwalk
