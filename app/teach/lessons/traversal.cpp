#include "teach/lessons/wording.h"

namespace bspwalk {
namespace {

/// Each node of the screens' tree has one fragment, and nothing is culled here.
struct RootVisit {
  explicit RootVisit(const Exhibit& exhibit)
      : in_front(exhibit.frustum.eye().in_front_of(exhibit.model.tree.nodes[0].plane)) {
    const Node& root = exhibit.model.tree.nodes[0];
    const TreeIndex& tree_index = exhibit.tools.tree_index();
    const auto side = [&](bool front) {
      return fmt::format("the {} {}",
                         counted(tree_index.size(front ? root.front : root.back), "node"),
                         front ? "in front (blue)" : "behind (purple)");
    };
    far = side(!in_front);
    near = side(in_front);
  }
  const char* where() const { return in_front ? "in front of" : "behind"; }

  bool in_front;
  std::string far;
  std::string near;
};

std::string one_question(const Exhibit& exhibit) {
  const RootVisit root(exhibit);
  return fmt::format(
      "At each node there is one question: which side of its plane is the eye on? The eye is {} "
      "the root's wall, a, so nothing on the other side can hide the wall. Paint {} first, then "
      "the wall, then {}. The numbers are that order.",
      root.where(), root.far, root.near);
}

std::string same_tree(const Exhibit& exhibit) {
  const RootVisit root(exhibit);
  return fmt::format(
      "The tree does not change when the eye moves. Only the answer does: the eye is now {} the "
      "wall, so {} are the far ones, and are painted first. Drag the yellow eye across the white "
      "line, and watch the children of a change places.",
      root.where(), root.far);
}

std::string whole_walk(const Exhibit& exhibit) {
  return fmt::format(
      "The same rule orders each side in its turn, and that is the whole algorithm. So far {} of "
      "the {} fragments are painted. Press the full stop to step, and watch the lit line, the call "
      "stack and the tree. Each node costs one test of the eye, and nothing is ever sorted.",
      exhibit.tools.debugger.painted(), exhibit.tools.scrubber.total);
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
         "culls are only outlined, in pink. Drag round to look into them.";
}

std::string try_traversal(const Exhibit&) {
  return "Drag the eye round the screens, and watch the tree. Where exactly is it when two "
         "children change places? Culling is on, and these screens are not closed solids: go "
         "behind one, then press K. What happens at its turn? N steps over a call, and U out of "
         "one.";
}

}  // namespace

Lesson traversal_lesson() {
  return {"traversal",
          "Traversal and back-face culling",
          {
              {"Which side is the eye on?",
               {.scene = screens,
                .splitter = "first",
                .tool = Tool::traversal,
                .mode = TraversalMode::sides},
               one_question},
              {"The same tree from behind",
               {.scene = screens,
                .splitter = "first",
                .toward_eye = Vector(-0.1, 1.1, -1),
                .tool = Tool::traversal,
                .mode = TraversalMode::sides},
               same_tree},
              {"Far side, node, near side",
               {.scene = screens,
                .splitter = "first",
                .tool = Tool::traversal,
                .mode = TraversalMode::recursion,
                .painted = 3},
               whole_walk},
              {"Faces that cannot be seen",
               {.scene = "solids,muted=1", .shading = Shading::wireframe},
               all_faces},
              {"Back-face culling",
               {.scene = "solids,muted=1", .cull = Cull::on, .shading = Shading::wireframe},
               culled},
              {"Seen from behind",
               {.scene = "solids,muted=1",
                .toward_eye = Vector(0.35, 0.2, -0.9),
                .cull = Cull::on,
                .tool = Tool::frozen_eye},
               open_backs},
              {"Try it",
               {.scene = screens,
                .splitter = "first",
                .cull = Cull::on,
                .tool = Tool::traversal,
                .mode = TraversalMode::recursion,
                .painted = 0},
               try_traversal},
              exercise_step(ExerciseKind::side),
              exercise_step(ExerciseKind::tree_order),
          }};
}

}  // namespace bspwalk
