#include "teach/lessons/framing.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <vector>

#include "teach/tools/marks.h"

namespace bspwalk {
namespace {

/// Of the picture's width or height. The rest is for tags, and for dragging round.
constexpr double share_filled = 0.92;

std::vector<Point> points_to_show(const Tools& tools) {
  const Model& model = tools.model();
  std::vector<Point> points(model.scene->mesh.points.begin(), model.scene->mesh.points.end());
  if (tools.frozen_eye.view) points.push_back(tools.frozen_eye.view->position);
  if (tools.tool() == Tool::stepper ||
      (tools.tool() == Tool::traversal && tools.mode() != TraversalMode::painting)) {
    const auto root = drawn_part_of(model.tree.nodes.front().plane, {}, *model.scene);
    points.insert(points.end(), root.begin(), root.end());
  }
  return points;
}

}  // namespace

void fill_picture(Session& session, const Tools& tools) {
  const Frustum frustum = tools.picture_frustum();
  double share = 0;
  for (const Point point : points_to_show(tools)) {
    const Vector seen = frustum.to_view(point);
    const Point2 shares =
        glm::abs(Point2(seen)) / ((frustum.orthographic ? 1 : seen.z) * frustum.half_size);
    share = std::max({share, shares.x, shares.y});
  }
  View view = session.view();
  const double slope = std::tan(glm::radians(view.view_angle) / 2) * share / share_filled;
  // Whole degrees come out the same whatever the angle was before.
  view.view_angle = std::clamp(std::ceil(2 * glm::degrees(std::atan(slope))), 10.0, 120.0);
  session.set_view(view);
}

}  // namespace bspwalk
