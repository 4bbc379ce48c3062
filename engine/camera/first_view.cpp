#include "camera/first_view.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>
#include <optional>
#include <vector>

#include "base/random.h"
#include "camera/motion.h"
#include "camera/standing.h"
#include "camera/survey.h"

namespace bspwalk {
namespace {

constexpr glm::ivec2 survey_rays{24, 16};

/// The view with most to see. An earlier one is favoured.
View from_outside(const SubjectShape& shape, const Approach& approach, const Surroundings& around,
                  Framing frame) {
  View best;
  double best_score = -1;
  for (const Vector forward : approach.forwards) {
    const View view = framing(shape.points, forward, around.world, frame);
    if (approach.forwards.size() == 1) return view;
    const double score = survey(view, around, survey_rays).variety;
    if (score > 1.4 * best_score) {
      best = view;
      best_score = score;
    }
  }
  return best;
}

/// A place to stand on the lowest floors of the scene, at eye height.
std::optional<Point> random_standpoint(const Surroundings& around, const Box& subject,
                                       Random& random) {
  const Vector up = around.world.up();
  const double height = 2 * subject.reach_along(up);
  const double eye = std::clamp(around.world.from_metres(1.7), 0.08 * height, 0.4 * height);
  Point point = subject.centre();
  for (const Vector side : {around.world.east(), around.world.south()}) {
    // Halls are mostly symmetric, and look best from their axis.
    if (random.below(3) > 0)
      point += side * (2 * subject.reach_along(side)) * random.between(-0.45, 0.45);
  }
  point += up * height * random.between(-0.4, 0);
  const auto floor = first_in_sight({point, -up}, around);
  if (!floor) return std::nullopt;
  const Point foot = point - 0.999 * floor->distance * up;
  if (first_in_sight({foot, up}, around, 1.2 * eye)) return std::nullopt;
  return foot + eye * up;
}

/// The best view from within walls: deep, varied, and of the fronts of faces.
std::optional<View> from_inside(const Surroundings& around, const Box& subject, double view_angle) {
  Random random(1);
  std::optional<View> best;
  double best_score = 0;
  for (int attempt = 0; attempt < 96; ++attempt) {
    const auto eye = random_standpoint(around, subject, random);
    if (!eye) continue;
    for (const double bearing : {0.0, 90.0, 180.0, 270.0}) {
      const Vector forward = heading(around.world, glm::radians(bearing), glm::radians(8.0));
      const auto ahead = first_in_sight({*eye, forward}, around);
      if (!ahead || ahead->distance < 0.15 * subject.diagonal()) continue;
      const View view{*eye, *eye + ahead->distance / 2 * forward, view_angle};
      const Survey seen = survey(view, around, survey_rays / 2);
      const double score = seen.depth * std::sqrt(seen.variety * ahead->distance);
      if (seen.coverage > 0.85 && seen.fronts > 0.7 && score > best_score) {
        best = view;
        best_score = score;
      }
    }
  }
  return best;
}

/// Whether a model was made to be seen from within: its outside is the backs of faces, or is bare
/// beside its inside. A hall, far deeper than the rooms of a house, need only equal its outside.
bool is_interior(const Survey& inside, const Survey& outside, const World& world) {
  const bool is_hall = inside.depth > world.from_metres(8);
  return outside.fronts < 0.5 || inside.variety > (is_hall ? 1 : 4) * outside.variety;
}

/// An interior is walked in, unless it is not of a person's size.
FirstView on_foot(const View& inside, const Surroundings& around) {
  const auto standing = standing_view(inside, around);
  const bool suits = standing && glm::distance(standing->position, inside.position) <
                                     around.world.from_metres(1.5);
  if (!suits) return {inside, Navigation::free};
  const Vector sight = inside.focal_point - inside.position;
  return {{standing->position, standing->position + sight, inside.view_angle}, Navigation::walk};
}

}  // namespace

FirstView first_view(const Surroundings& around, double aspect, double view_angle,
                     const SubjectShape* known) {
  const Scene& scene = around.scene;
  const World& world = around.world;
  for (const SceneCamera& camera : scene.cameras) {
    if (!camera.opening) continue;
    // The camera's own angle is kept as a ratio to the default, so that the caller's still counts.
    const double angle = std::min(camera.view_angle * view_angle / View{}.view_angle, 179.0);
    return {{camera.position, camera.focal_point, angle}, Navigation::orbit};
  }

  const auto is_hidden = [&](Index part) { return around.hides(part); };
  const SubjectShape shape =
      known ? *known : shape_of(find_subject(scene, world.up_axis, is_hidden), scene, world);
  const Approach approach = approach_to(shape, world);
  const View outside = from_outside(shape, approach, around, {aspect, view_angle, approach.fill});
  if (approach.kind == Approach::Kind::face_on) return {outside};
  if (approach.kind == Approach::Kind::scenery) return {outside, Navigation::free};

  const auto inside = from_inside(around, shape.bounds, view_angle);
  if (inside && is_interior(survey(*inside, around, survey_rays),
                            survey(outside, around, 2 * survey_rays), world)) {
    return on_foot(*inside, around);
  }
  return {outside};
}

}  // namespace bspwalk
