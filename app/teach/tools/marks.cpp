#include "teach/tools/marks.h"

#include <algorithm>
#include <string>
#include <vector>

#include "geometry/clipping.h"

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

void draw_priorities(const Painter& painter, Index count, Overlay& overlay) {
  const std::span<const Index> order = painter.whole_order();
  const Mesh& mesh = *painter.draw_list().mesh;
  const bool first_wins = painter.draw_list().options.order == Order::front_to_back;
  std::vector<std::vector<Point2>> painted;
  for (const Index polygon : order.first(count)) {
    painted.push_back(overlay.places_of(ring_of(mesh, polygon)));
  }
  for (Index rank = count; rank-- > count - std::min(count, most_priorities);) {
    const auto covers =
        first_wins ? std::span(painted).first(rank) : std::span(painted).subspan(rank + 1);
    const auto shows = [&](Point2 place) {
      const auto holds = [&](std::span<const Point2> corners) { return is_within(corners, place); };
      return holds(painted[rank]) && std::ranges::none_of(covers, holds);
    };
    const std::string priority = std::to_string(first_wins ? order.size() - rank : rank + 1);
    const ImU32 color = rank + 1 == count ? ink::eye : theme::text;
    if (!overlay.tag_within(ring_of(mesh, order[rank]), shows, priority, color)) {
      overlay.tag(centroid_of(mesh, order[rank]), priority, theme::muted);
    }
  }
}

bool tag_where_seen(const Picker& picker, Index polygon, std::span<const Point> ring,
                    const std::string& words, Overlay& overlay) {
  const std::vector<Point2> corners = overlay.places_of(ring);
  const auto shows = [&](Point2 place) {
    if (!is_within(corners, place)) return false;
    const auto pick = picker.surface_at((place - overlay.low()) / (overlay.high() - overlay.low()));
    return pick && pick->polygon == polygon;
  };
  return overlay.tag_within(ring, shows, words, theme::text);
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
