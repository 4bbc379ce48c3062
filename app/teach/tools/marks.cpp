#include "teach/tools/marks.h"

#include <algorithm>
#include <string>
#include <vector>

#include "geometry/clipping.h"
#include "teach/tools/node_parts.h"

namespace bspwalk {

void draw_frozen_eye(const Tools& tools, Overlay& overlay) {
  if (!tools.frozen_eye.view) return;
  const Frustum eye = tools.eye_frustum();
  const Point place = tools.frozen_eye.view->position;
  const double reach = tools.frozen_reach();
  const Point2 half = eye.half_size * (eye.orthographic ? 1 : reach);
  std::vector<Point> rim;
  for (const Point2 sign : {Point2(-1, -1), Point2(1, -1), Point2(1, 1), Point2(-1, 1)}) {
    const Vector aside = sign.x * half.x * eye.right + sign.y * half.y * eye.up;
    rim.push_back(place + reach * eye.forward + aside);
    overlay.line(eye.orthographic ? place + aside : place, rim.back(), ink::eye);
  }
  overlay.highlight(rim, ink::eye);
  overlay.tag(place, "eye", ink::eye);
}

ImU32 color_of(Fate fate) {
  if (fate == Fate::painted) return ink::chosen;
  if (fate == Fate::back_facing) return IM_COL32(255, 170, 200, 255);
  return fate == Fate::occluded ? IM_COL32(232, 200, 150, 255) : IM_COL32(96, 226, 200, 255);
}

void draw_priorities(const Painter& painter, Index count, Overlay& overlay,
                     const TreeNames* names) {
  const std::span<const Index> order = painter.whole_order();
  const Mesh& mesh = *painter.draw_list().mesh;
  const bool first_wins = painter.draw_list().options.order == Order::front_to_back;
  std::vector<std::vector<Point2>> painted;
  for (const Index polygon : order.first(count)) {
    painted.push_back(overlay.places_of(ring_of(mesh, polygon)));
  }
  for (Index rank = count;
       rank-- > count - std::min(count, names ? most_named : most_priorities);) {
    const auto covers =
        first_wins ? std::span(painted).first(rank) : std::span(painted).subspan(rank + 1);
    const auto shows = [&](Point2 place) {
      const auto holds = [&](std::span<const Point2> corners) { return is_within(corners, place); };
      return holds(painted[rank]) && std::ranges::none_of(covers, holds);
    };
    std::string words = std::to_string(rank + 1);
    if (names) words += " · " + names->of_fragment(order[rank]);
    if (!overlay.tag_within(ring_of(mesh, order[rank]), shows, words, theme::text)) {
      overlay.tag(centroid_of(mesh, order[rank]), words, theme::muted);
    }
  }
}

void outline_unpainted(const Painter& painter, Index painted, Overlay& overlay) {
  if (painter.whole_order().size() > most_priorities) return;
  for (const Index polygon : painter.whole_order().subspan(painted)) {
    overlay.outline(ring_of(*painter.draw_list().mesh, polygon), faded(ink::dark, 0.45F));
  }
}

void name_fragments(Tools& tools, Index painted, Overlay& overlay) {
  const std::span<const Index> order = tools.painter().whole_order();
  const Mesh& mesh = tools.model().tree.mesh;
  painted = std::min(painted, count_of(order));
  draw_priorities(tools.painter(), painted, overlay, &tools.names());
  const Picker picker = tools.picker();
  for (const Index fragment : order.subspan(painted)) {
    overlay.tag_where_seen(picker, mesh.polygons[fragment].source, ring_of(mesh, fragment),
                           tools.names().of_fragment(fragment), /*tags_hidden=*/order.size() <= 8);
  }
}

void point_out(Point point, const std::string& words, Overlay& overlay) {
  const Frustum& frustum = overlay.frustum();
  const double depth = frustum.orthographic ? 1 : frustum.to_view(point).z;
  const Point above = point + 0.15 * depth * frustum.half_size.y * frustum.up;
  overlay.line(point, above, ink::chosen);
  overlay.tag(above, words, ink::chosen);
}

std::array<std::pair<Point, Point>, 12> edges_of(const CompactBox& box) {
  const Box whole{box.low, box.high};
  std::array<std::pair<Point, Point>, 12> edges;
  auto* next = edges.data();
  for (int corner = 0; corner < 8; ++corner) {
    for (const int axis : {1, 2, 4}) {
      if ((corner & axis) == 0) *next++ = {whole.corner(corner), whole.corner(corner | axis)};
    }
  }
  return edges;
}

void draw_box(const CompactBox& box, ImU32 color, Overlay& overlay) {
  for (const auto& [from, to] : edges_of(box)) overlay.outline(std::array{from, to}, color);
}

void draw_subtree(Tools& tools, Index subtree, Index above, Overlay& overlay) {
  const TreeIndex& tree_index = tools.tree_index();
  const Tree& tree = tree_index.tree();
  const auto color = [&](Index node) {
    return color_beside(tree_index, above, node).value_or(faded(ink::dark, 0.45F));
  };
  const auto fragments = tree_index.fragments_under(subtree);
  if (fragments.size() <= most_outlined) {
    for (Index fragment = fragments.first; fragment < fragments.end; ++fragment) {
      overlay.outline(ring_of(tree.mesh, fragment), color(tree_index.node_of(fragment)));
    }
  } else if (subtree != above) {
    draw_box(tree.nodes[subtree].bounds, color(subtree), overlay);
  } else {
    for (const Index child : {tree.nodes[subtree].back, tree.nodes[subtree].front}) {
      if (child != no_index) draw_box(tree.nodes[child].bounds, color(child), overlay);
    }
  }
}

void draw_node_plane(Tools& tools, Index node, Overlay& overlay) {
  const Model& model = tools.model();
  const Node& own = model.tree.nodes[node];
  draw_plane(own.plane, tools.tree_index().cell_of(node), *model.scene, ink::chosen, overlay);
  const Index end = std::min(own.end_fragment, own.first_fragment + most_outlined);
  for (Index fragment = own.first_fragment; fragment < end; ++fragment) {
    overlay.outline(ring_of(model.tree.mesh, fragment), ink::chosen);
  }
}

std::vector<Point> drawn_part_of(const Plane& plane, std::span<const Plane> cell,
                                 const Scene& scene) {
  const double margin = 0.04 * scene.bounds.diagonal();
  return plane_in_cell(plane, cell, {scene.bounds.low - margin, scene.bounds.high + margin});
}

void draw_plane(const Plane& plane, std::span<const Plane> cell, const Scene& scene, ImU32 color,
                Overlay& overlay) {
  const std::vector<Point> ring = drawn_part_of(plane, cell, scene);
  overlay.fill(ring, faded(color, 0.2F));
  overlay.highlight(ring, color);
}

}  // namespace bspwalk
