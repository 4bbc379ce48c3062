#pragma once

#include <map>
#include <memory>
#include <optional>

#include "core/painter.h"
#include "core/picking.h"
#include "exercises/marking.h"
#include "teach/diagrams/tree_diagram.h"
#include "ui/panel_image.h"

namespace bspwalk {

/// A student at work on the exercises. It has pictures of its own, and leaves the session alone.
class Quiz {
 public:
  /// Goes on with the last exercise, or at first with the first.
  void open() { exercise_ ? void(is_open_ = true) : open(ExerciseKind::side, 1); }
  void open(ExerciseKind kind, std::uint64_t seed);
  void close() { is_open_ = false; }
  bool is_open() const { return is_open_; }

  // The rest need it to have been opened.
  const Exercise& exercise() const { return *exercise_; }
  std::uint64_t seed() const { return seed_; }
  const Answer& answer() const { return answer_; }
  /// Set from `check` or `give_up` until the answer changes.
  const std::optional<Marking>& marking() const { return marking_; }
  bool shows_solution() const { return shows_solution_; }

  /// The exercise's own tree, or the one that the student's splitters begin.
  struct PlanTree {
    Tessellation tessellation;
    std::vector<bool> is_made;  ///< By node.
  };
  /// Unset unless the exercise is about one.
  const std::optional<PlanTree>& tree() const { return tree_; }
  /// Once an eye is rightly placed, the squares from which the order holds.
  const std::vector<Point2>& right_places() const { return right_places_; }
  static constexpr double square_side = 0.25;

  /// Whether the answer is made of items.
  bool takes_picks() const {
    return exercise_->kind != ExerciseKind::side && exercise_->kind != ExerciseKind::eye;
  }
  /// Adds an item to the answer, or takes it out again. In an order, what follows it goes too.
  void pick(Index item);
  void undo();
  /// This is the whole answer, so it is marked at once.
  void choose_side(bool in_front);
  void place_eye(Point2 place);
  bool can_check() const { return !marking_ && is_complete(*exercise_, answer_); }
  void check();
  void try_again();
  void give_up();

  /// Of the exercises that have been marked or given up, those that were right the first time.
  struct Score {
    Index right = 0;
    Index tried = 0;
  };
  Score score() const;

  /// All that decides the picture.
  struct Shown {
    std::vector<Segment> walls;     ///< The scene, in the order of its file.
    std::optional<Standpoint> eye;  ///< Unset where it plays no part, for a view from above.
    Order order = Order::back_to_front;
    std::optional<Index> count;
    bool split_edges = false;
    bool marks_wrong = false;
    double half_view = Exercise::half_view;  ///< In degrees, from side to side.
    bool operator==(const Shown&) const = default;
  };
  Shown shown() const;
  /// Brings the pictures up to date, and returns whether it had to paint. It needs OpenGL.
  bool paint();

  // Of the last picture.
  struct Frame {
    Shown shown;
    glm::ivec2 size;
    std::shared_ptr<const Model> model;
    View view;
    Index wrong_pixels = 0;
  };
  const std::optional<Frame>& frame() const { return frame_; }
  Picker picker() const { return {*frame_->model, {}, frame_->view, frame_->size}; }
  /// The picture, and beside a wrong one the right one.
  const PanelImage& layer(std::size_t which) const { return layers_[which]; }

  // Kept for the cards from frame to frame.
  glm::ivec2 picture_size{320, 240};
  TreeDiagram diagram;

 private:
  void change(Answer answer);
  Shown shown_unframed() const;

  bool is_open_ = false;
  std::optional<Exercise> exercise_;
  std::uint64_t seed_ = 1;
  Answer answer_;
  std::optional<Marking> marking_;
  std::optional<PlanTree> tree_;
  std::vector<Point2> right_places_;
  bool shows_solution_ = false;
  std::map<std::pair<ExerciseKind, std::uint64_t>, bool> first_tries_;

  std::optional<Frame> frame_;
  std::unique_ptr<Painter> painter_;
  std::array<PanelImage, 2> layers_;
};

}  // namespace bspwalk
