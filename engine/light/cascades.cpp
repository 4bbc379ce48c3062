#include "light/cascades.h"

#include <algorithm>
#include <cmath>

namespace bspwalk::light {
namespace {

std::optional<Frustum> view_of_movers(const ShadowNeeds& needs) {
  Box box;
  for (const Mover& mover : needs.movers) {
    const Box& own = mover.body->scene.bounds;
    const Point centre = mover.place(own.centre());
    box.add(Box{centre, centre}.grown(mover.scale * own.diagonal() / 2));
  }
  if (box.empty()) return std::nullopt;
  Box casters = needs.scene;
  casters.add(box);
  const double width =
      box.size()[longest_axis(box.size())] * (needs.movers.size() > 1 ? 1.8 : 1.05);
  return view_from_sun(needs.to_sun, box.centre(), width, needs.side / 8, casters);
}

bool is_about(double width, double wanted) {
  return width > 0.55 * wanted && width < 1.8 * wanted;
}

bool still_serves(const Frustum& view, const Frustum& wanted) {
  const Point2 shift = view.to_view(wanted.position);
  return view.resolution == wanted.resolution && is_about(view.half_size.x, wanted.half_size.x) &&
         glm::length(shift) < 0.3 * view.half_size.x;
}

}  // namespace

Frustum view_from_sun(Vector to_sun, Point centre, double width, int side, const Box& casters) {
  const Vector right = perpendicular_to(to_sun);
  const Vector up = glm::cross(to_sun, right);
  // On whole texels, so that a shadow's edge stays put when its map moves.
  const auto snapped = [&](Vector axis) {
    return std::round(glm::dot(centre, axis) * side / width) * width / side * axis;
  };
  const double height = glm::dot(casters.centre(), to_sun) + 0.51 * casters.diagonal();
  return {.position = snapped(right) + snapped(up) + height * to_sun,
          .right = right,
          .up = up,
          .forward = -to_sun,
          .half_size = Point2(width / 2),
          .near = 0,
          .orthographic = true,
          .resolution = glm::ivec2(side)};
}

SunViews plan_sun_views(const SunViews& before, const ShadowNeeds& needs, bool changed) {
  const Vector right = perpendicular_to(needs.to_sun);
  const double whole = 2.04 * std::max({needs.scene.reach_along(right),
                                        needs.scene.reach_along(glm::cross(needs.to_sun, right)),
                                        1e-3 * needs.scene.diagonal()});
  const double asked = std::max(needs.width, 1e-6 * whole);
  const double last = before[1] ? 2 * before[1]->half_size.x : 0;
  const double finest = is_about(last, asked) ? last : std::exp2(std::round(std::log2(asked)));
  const double middle = std::min(8 * finest, std::exp2(std::round(std::log2(whole * finest) / 2)));
  const std::array widths{0.0, finest, middle, whole};
  const std::array is_needed{false, whole > 2.5 * finest, whole > 12 * finest, true};

  SunViews views{view_of_movers(needs)};
  bool may_refine = !changed;
  for (std::size_t i = 1; i < views.size(); ++i) {
    if (!is_needed[i]) continue;
    const Point centre = i + 1 == views.size() ? needs.scene.centre() : needs.near;
    const auto view_at = [&](int side) {
      return view_from_sun(needs.to_sun, centre, widths[i], side, needs.scene);
    };
    views[i] = changed ? std::nullopt : before[i];
    if (views[i] && still_serves(*views[i], view_at(needs.side))) continue;
    if (may_refine) views[i] = view_at(needs.side);
    if (!views[i]) views[i] = view_at(needs.side / 3);
    may_refine = false;
  }
  return views;
}

}  // namespace bspwalk::light
