#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

std::string from_front(const Exhibit& exhibit) {
  const Node& root = exhibit.model.tree.nodes.front();
  Tools& tools = exhibit.tools;
  return fmt::format(
      "At each node there is one question: which side of its plane is the eye on? The eye is in "
      "front of the wall, so nothing behind the wall (orange) can hide it. Paint the {} behind "
      "first, then the wall as number {}, then the {} in front (blue).",
      counted(tools.tree_index().size(root.back), "node"), tools.visiting_order().front() + 1,
      tools.tree_index().size(root.front));
}

std::string from_behind(const Exhibit& exhibit) {
  const Node& root = exhibit.model.tree.nodes.front();
  Tools& tools = exhibit.tools;
  return fmt::format(
      "The eye has gone round to the back, and the tree has not changed at all. Only the answer "
      "has: now the {} in front of the wall (blue) are the far ones. They are painted first, and "
      "the wall is number {}.",
      counted(tools.tree_index().size(root.front), "node"), tools.visiting_order().front() + 1);
}

std::string whole_walk(const Exhibit& exhibit) {
  const Scrubber& scrubber = exhibit.tools.scrubber;
  return fmt::format(
      "The same rule orders each side in its turn, and that is the whole algorithm. Here {} of the "
      "{} fragments are painted; press the full stop for the next, and watch the lit line. Each "
      "node costs one test of the eye against a plane, and nothing is ever sorted.",
      scrubber.painted(), scrubber.total);
}

std::string all_faces(const Exhibit& exhibit) {
  return fmt::format(
      "These solids are closed, so a face that looks away from the eye is always covered by one "
      "that looks toward it. The wireframe shows all {} that are painted, and much of that paint "
      "is wasted.",
      counted(exhibit.painter.draw_list().counts.drawn, "fragment"));
}

std::string culled(const Exhibit& exhibit) {
  const DrawCounts& counts = exhibit.painter.draw_list().counts;
  return fmt::format(
      "The test that orders a node also tells whether its polygon faces the eye, so culling back "
      "faces costs nothing. It leaves out {} and paints {}. Solids still show through each other: "
      "hiding those is the order's job.",
      counted(counts.back_facing, "fragment"), counts.drawn);
}

std::string open_backs(const Exhibit&) {
  return "Here the eye is frozen where it was, and we look back toward it. Its frustum is "
         "yellow. The solids are open at the back, where the eye cannot tell: the faces that it "
         "culls are only outlined, in orange. Drag round to look into them.";
}

std::string try_traversal(const Exhibit&) {
  return "Drag slowly round the screens, and watch the numbers in the tree. Where exactly is the "
         "eye when they change? Culling is on, and these screens are not closed solids: what "
         "happens when you pass behind one? B changes the culling.";
}

}  // namespace

Lesson traversal_lesson() {
  return {"traversal",
          "Traversal and back-face culling",
          {
              {"Which side is the eye on?",
               {.scene = "screens", .splitter = "first", .tool = Tool::tree},
               from_front},
              {"The same tree from behind",
               {.scene = "screens",
                .splitter = "first",
                .toward_eye = Vector(0.1, 1, -1),
                .tool = Tool::tree},
               from_behind},
              {"Far side, node, near side",
               {.scene = "screens", .splitter = "first", .tool = Tool::scrubber, .painted = 3},
               whole_walk},
              {"Faces that cannot be seen",
               {.scene = "solids", .shading = Shading::wireframe},
               all_faces},
              {"Back-face culling",
               {.scene = "solids", .cull = Cull::on, .shading = Shading::wireframe},
               culled},
              {"Seen from behind",
               {.scene = "solids",
                .toward_eye = Vector(0.35, 0.2, -0.9),
                .cull = Cull::on,
                .tool = Tool::frozen_eye},
               open_backs},
              {"Try it",
               {.scene = "screens", .splitter = "first", .cull = Cull::on, .tool = Tool::tree},
               try_traversal},
          }};
}

}  // namespace bspwalk
