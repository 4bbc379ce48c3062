#pragma once

#include <functional>
#include <optional>

#include "bsp2d/document.h"
#include "bsp2d/tessellation.h"
#include "session/session.h"
#include "teach/diagrams/tree_diagram.h"

namespace bspwalk {

/// The plan editor's state and actions. While it is open, the session's model is its walls and the
/// session's camera is its eye.
class PlanEditor {
 public:
  /// What the user must answer before anything else is done.
  enum class Question : std::uint8_t { none, keep_work, file_name, overwrite };

  /// A drag in the plan.
  struct Drag {
    enum class Of : std::uint8_t { nothing, new_segment, from, to, segment, eye, bearing };
    Of of = Of::nothing;
    Segment segment;  ///< As it was when the drag began.
    Point2 start{0};
  };

  explicit PlanEditor(Session& session) : session_(session) {}

  /// Opens on the plan that was last edited, or at first on Fuchs's example.
  void open();
  /// Goes back to the model that was open before, as it was left. The plan is kept.
  void close();
  void toggle() { is_open_ ? close() : open(); }
  bool is_open() const { return is_open_; }
  /// Puts the cards away, but leaves the walls as the session's model until `open` or `close`.
  /// There must be some.
  void lend_walls();
  /// Puts the camera where it sees all the walls that are lent, or else at the plan's eye.
  void look_at_walls(bool from_above);
  bool has_lent_walls() const { return has_lent_walls_; }
  bool has_made(const Model& model) const { return own_model_.lock().get() == &model; }

  // These open the editor, and ask first if there is unsaved work.
  void load_example(std::string_view name);  ///< A name from `sketch_examples()`.
  void start_new();

  /// Edit it, move its eye or reorder it at any time: all that is shown follows.
  SketchDocument& document() { return document_; }
  const Tessellation& tessellation();
  const Tessellation& maximum_tessellation();
  /// Sample places that have the same painting order as the eye.
  const std::vector<Point2>& places_with_same_order();
  /// The file's name or the example's title.
  std::string title() const;
  /// What the example shows, until its segments are changed.
  std::string_view remark() const;

  /// Does `action` now, or if there is unsaved work once that is saved or given up.
  void after_asking(std::function<void()> action);
  void save();
  void save_as();
  Question question() const { return question_; }
  /// Answers yes: save the work, save under `file_name`, or overwrite.
  void agree();
  /// Does what was waiting for the answer, whether or not the work has been saved.
  void carry_on();
  void cancel_question();

  /// Call once a frame. It follows the session's model and camera, and has them follow the plan.
  /// Returns whether there is something new to show.
  bool update();

  bool show_maximum = false;
  bool snap = true;
  char selected = 0;  ///< A segment's name.

  // Kept for the editor's cards from frame to frame.
  Drag drag;
  TreeDiagram diagram;
  Index pointed_node = no_index;
  std::string file_name;
  std::string problem;  ///< Why the last attempt to save failed.

 private:
  void replace(SketchDocument document, std::string example);
  void write(bool may_overwrite);
  void take_walls_back();
  bool notice_new_model();
  void follow_model();
  bool show_walls();
  void link_camera();

  Session& session_;
  bool is_open_ = false;
  bool has_lent_walls_ = false;
  bool has_document_ = false;
  SketchDocument document_;
  std::string example_;

  std::vector<Segment> tessellated_;
  Tessellation tessellation_;
  std::optional<Tessellation> maximum_;
  std::vector<Index> sampled_order_;
  std::vector<Point2> same_order_;

  std::weak_ptr<const Scene> last_scene_;  ///< The session's, when last looked at.
  std::weak_ptr<const Model> own_model_;
  std::optional<Snapshot> before_;
  std::string source_before_;  ///< For when a plan was opened as a model, which leaves no snapshot.
  std::optional<View> view_given_;

  Question question_ = Question::none;
  std::function<void()> waiting_;  ///< For the unsaved work to be saved or given up.
};

}  // namespace bspwalk
