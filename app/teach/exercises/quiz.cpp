#include "teach/exercises/quiz.h"

#include <algorithm>
#include <cmath>
#include <glm/trigonometric.hpp>

#include "bsp2d/walls.h"
#include "scene/generated/stage.h"
#include "teach/diagrams/plan.h"
#include "teach/diagrams/wrong_pixels.h"

namespace bspwalk {
namespace {

std::shared_ptr<const Model> model_of_walls(std::span<const Segment> walls) {
  Progress progress;
  const Model loaded{.scene = std::make_shared<const Scene>(Stage::muted(extrude(walls)))};
  return std::make_shared<const Model>(
      build_model(loaded, Tessellation::build_options(), progress));
}

// The walls not yet chosen come last, so the nodes of the chosen ones are the top of the tree.
std::optional<Quiz::PlanTree> plan_tree(const Exercise& exercise, const std::vector<Index>& picks) {
  const bool is_given = exercise.kind == ExerciseKind::tree_order;
  if (!is_given && exercise.kind != ExerciseKind::build) return std::nullopt;
  Quiz::PlanTree tree{Tessellation(
      is_given ? exercise.sketch.segments : exercise.segments_of(with_the_rest(exercise, picks)))};
  const std::vector<Segment> chosen = exercise.segments_of(picks);
  for (const Tessellation::Extension& node : tree.tessellation.extensions()) {
    tree.is_made.push_back(is_given ||
                           std::ranges::count(chosen, node.segment.name, &Segment::name) > 0);
  }
  return tree;
}

/// Turned and narrowed to the walls, if they are all in view.
Quiz::Shown framed(Quiz::Shown shown) {
  constexpr double margin = 3;
  constexpr double least_half_view = 22;
  if (!shown.eye) return shown;
  double left = HUGE_VAL;
  double right = -HUGE_VAL;
  for (const Segment& wall : shown.walls) {
    for (const Point2 end : {wall.from, wall.to}) {
      left = std::min(left, degrees_aside(*shown.eye, end));
      right = std::max(right, degrees_aside(*shown.eye, end));
    }
  }
  if (right - left > 2 * Exercise::half_view) return shown;
  shown.eye->bearing += (left + right) / 2;
  shown.half_view = std::max((right - left) / 2 + margin, least_half_view);
  return shown;
}

/// An eye takes in `half_view` to each side and, unless it is very close, the foot of the nearest
/// wall.
View view_of(const Quiz::Shown& shown, const Scene& walls, Point2 size) {
  if (!shown.eye) {
    const SceneCamera& above = walls.cameras.front();  // It frames a 4:3 picture.
    return widened_for({above.position, above.focal_point, above.view_angle}, size);
  }
  double nearest = HUGE_VAL;
  for (const Segment& wall : shown.walls) {
    nearest = std::min(nearest, distance_to(wall, shown.eye->position));
  }
  View view = view_from(*shown.eye, walls);
  const double slope = std::max(std::tan(glm::radians(shown.half_view)) * size.y / size.x,
                                1.7 / std::max(nearest, 2.5));
  view.view_angle = 2 * glm::degrees(std::atan(slope));
  return view;
}

}  // namespace

void Quiz::open(ExerciseKind kind, std::uint64_t seed) {
  exercise_ = make_exercise(kind, seed);
  seed_ = seed;
  is_open_ = true;
  diagram = {};
  change({});
}

void Quiz::change(Answer answer) {
  answer_ = std::move(answer);
  tree_ = plan_tree(*exercise_, answer_.picks);
  marking_.reset();
  right_places_.clear();
  shows_solution_ = false;
}

void Quiz::pick(Index item) {
  const bool is_a_set = exercise_->kind == ExerciseKind::cuts;
  if (!takes_picks() || (is_a_set && item == 0)) return;
  std::vector<Index> picks = answer_.picks;
  if (const auto found = std::ranges::find(picks, item); found == picks.end()) {
    picks.push_back(item);
  } else {
    picks.erase(found, is_a_set ? found + 1 : picks.end());
  }
  change({.picks = std::move(picks)});
}

void Quiz::undo() {
  answer_.picks.empty() ? try_again() : pick(answer_.picks.back());
}

void Quiz::choose_side(bool in_front) {
  change({.in_front = in_front});
  check();
}

void Quiz::place_eye(Point2 place) {
  place = glm::clamp(place, 0.0, Sketch::side);
  if (place != answer_.eye) change({.eye = place});
}

void Quiz::check() {
  if (!can_check()) return;
  marking_ = mark(*exercise_, answer_);
  first_tries_.try_emplace({exercise_->kind, seed_}, marking_->is_right);
  if (exercise_->kind == ExerciseKind::eye && marking_->is_right) {
    right_places_ = places_where_right(marking_->painted, square_side);
  }
}

void Quiz::try_again() {
  change({});
}

void Quiz::give_up() {
  first_tries_.try_emplace({exercise_->kind, seed_}, false);
  change(exercise_->solution);
  check();
  shows_solution_ = true;
}

Quiz::Score Quiz::score() const {
  Score total{0, count_of(first_tries_)};
  for (const auto& [which, was_right] : first_tries_) total.right += was_right ? 1 : 0;
  return total;
}

Quiz::Shown Quiz::shown() const {
  return framed(shown_unframed());
}

Quiz::Shown Quiz::shown_unframed() const {
  const Exercise& asked = *exercise_;
  const std::vector<Segment> picked = asked.segments_of(with_the_rest(asked, answer_.picks));
  if (asked.kind == ExerciseKind::build) {
    return {.walls = marking_ ? picked : asked.sketch.segments,
            .split_edges = marking_.has_value()};
  }
  if (asked.kind == ExerciseKind::cuts && (!marking_ || marking_->is_right)) {
    return {asked.sketch.segments};
  }
  if (marking_) {
    return {.walls = marking_->painted,
            .eye = marking_->eye,
            .order = Order::file,
            .marks_wrong = !marking_->mistakes.empty()};
  }
  if (asked.kind == ExerciseKind::any_order || asked.kind == ExerciseKind::tree_order) {
    return {picked, asked.sketch.eye, Order::file, count_of(answer_.picks)};
  }
  return {asked.sketch.segments, answer_.eye ? eye_at(*answer_.eye) : asked.sketch.eye};
}

bool Quiz::paint() {
  const Shown now = shown();
  if (frame_ && frame_->shown == now && frame_->size == picture_size) return false;
  const bool has_model = frame_ && frame_->shown.walls == now.walls;
  Frame next{now, picture_size, has_model ? frame_->model : model_of_walls(now.walls)};
  frame_.reset();
  if (!has_model) painter_ = std::make_unique<Painter>(prepare_to_paint(next.model));

  next.view = view_of(now, *next.model->scene, next.size);
  const Settings settings{.draw = {now.order, Cull::off, /*occlusion=*/false},
                          .look = {.split_edges = now.split_edges, .line_width = 2.5F}};
  painter_->set_excerpt(Excerpt{now.count});
  if (now.marks_wrong) {
    const auto [answered, right] = judge_orders(*painter_, next.view, settings, next.size,
                                                {Order::file, Order::back_to_front});
    next.wrong_pixels = answered.wrong_pixels;
    layers_[0].upload(with_wrong_marked(answered));
    layers_[1].upload(with_wrong_marked(right));
  } else {
    painter_->paint(next.view, settings, next.size);
    layers_[0].upload(opaque(painter_->picture()));
  }
  frame_ = std::move(next);
  return true;
}

}  // namespace bspwalk
