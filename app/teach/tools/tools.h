#pragma once

#include <array>
#include <memory>
#include <optional>

#include "bsp/names.h"
#include "core/canvas.h"
#include "core/demonstration.h"
#include "session/session.h"
#include "teach/diagrams/tree_diagram.h"
#include "teach/diagrams/wrong_pixels.h"
#include "teach/tools/build_steps.h"
#include "teach/tools/frame_study.h"
#include "teach/tools/scrubber.h"
#include "teach/tools/tool.h"
#include "teach/tools/traversal_debugger.h"
#include "teach/tools/unpainted_layer.h"
#include "ui/panel_image.h"

namespace bspwalk {

struct FrozenEye {
  std::optional<View> view;  ///< Set by `Tools::freeze`.
  bool reordered = true;     ///< Paints what the eye kept in the onlooker's order, not the eye's.
  bool shows_culled = true;

  // Of the last frame, if the tool was open.
  std::array<Index, 4> counts{};               ///< By Fate.
  std::vector<std::pair<Index, Fate>> culled;  ///< The largest of them.
};

struct SideBySide {
  std::array<Order, 2> orders{Order::centroid, Order::back_to_front};
  bool marks_wrong = true;

  // Of the last frame.
  std::array<Index, 2> wrong_pixels{};
  Index pixels = 0;  ///< In each picture.
};

/// The teaching tools' state and actions; their cards only show and call these. Figures "of the
/// last frame" are fresh after `paint`. Actions need a model.
class Tools {
 public:
  Tools(Session& session, Canvas& canvas);
  Tools(const Tools&) = delete;
  Tools& operator=(const Tools&) = delete;

  /// One tool is open at a time, in the side panel's place. A frozen eye stays so until `none`.
  void open(Tool tool);
  /// Opens the one that gives this picture, if any. Throws UsageError.
  void open(const Demonstration& demonstration);
  Tool tool() const { return tool_; }

  /// An order that does not use the tree has no recursion, and is shown as painting.
  TraversalMode mode() const;
  /// It keeps its place as well as the new mode can.
  void set_mode(TraversalMode wanted);
  /// Goes to where so many polygons are painted, whatever the mode.
  void go_to_painted(Index count);
  /// The node that the traversal tool is showing.
  Index present_node() const;
  void go_to_node(Index node);

  // These go to the traversal or the stepper, whichever is open.
  void step(int steps, Stride stride = Stride::into);
  void go_to_start();
  void go_to_end();
  void play_or_pause();
  bool is_playing() const { return seconds_played_.has_value(); }
  /// Lets what is playing go on for so long.
  void advance(double seconds);

  /// Sorts and culls for the present view from now on, and steps aside to look at it.
  void freeze();
  /// Goes back to the frozen view, if there is one.
  void thaw();
  /// What the frame is sorted for: the frozen view, or else the camera's.
  const View& eye_view() const { return frozen_eye.view ? *frozen_eye.view : session_.view(); }
  Frustum eye_frustum() const { return session_.frustum(eye_view()); }
  /// Moves that eye. One that is frozen or orbits goes on looking at the same point.
  void move_eye(Point position);
  /// How far from the frozen eye its frustum is drawn.
  double frozen_reach() const;

  const TreeIndex& tree_index();
  const TreeNames& names();
  BuildSteps& build_steps();
  /// Has the open model's tree built again.
  void choose_splitter(const std::string& name);
  /// Takes a click on the picture, at a place as a Picker has it.
  void click(Point2 place);
  /// Writes the tree to a new file in the current folder, and says so.
  void export_dot();

  Scrubber scrubber;
  TraversalDebugger debugger;
  FrozenEye frozen_eye;
  SideBySide side_by_side;

  // Kept for the cards from frame to frame.
  TreeDiagram diagram;
  std::optional<Rect> side_test_extent;  ///< Held still while the eye is dragged in it.

  const Model& model() const { return session_.model(); }
  World world() const { return session_.surroundings().world; }
  const Painter& painter() const { return canvas_.painter(); }
  Picker picker() const { return session_.picker(); }
  /// That of the picture, or of each of two side by side.
  std::pair<View, glm::ivec2> picture_view() const;
  Frustum picture_frustum() const;
  /// Brings the canvas up to date as the open tool has it, and returns whether it had to paint.
  bool paint();
  /// Whether the canvas and the layers hold a frame of the open tool, as it now is.
  bool has_frame() const { return painted_ && painted_->tool == tool_ && painted_->mode == mode(); }
  bool has_tint() const { return painted_ && painted_->tint; }
  /// What is laid over the picture: the tint, or each of two pictures side by side.
  const PanelImage& layer(std::size_t which) const { return layers_[which]; }
  /// The flags that give the last frame's picture.
  Demonstration demonstration();

 private:
  /// All that a tool's frame depends on.
  struct Subject {
    Tool tool;
    TraversalMode mode;
    Canvas::Subject frame;
    std::optional<CellTint> tint;
    float line_scale;
    float scan_line;
    std::array<Order, 2> orders;
    bool marks_wrong;
    bool operator==(const Subject&) const = default;
  };

  /// Drops all that belonged to the last tree.
  void forget_model(bool same_scene);
  bool shows(TraversalMode wanted) const { return tool_ == Tool::traversal && mode() == wanted; }
  bool is_at_end();
  Canvas::Subject frame_with(std::optional<Index> count) const;
  std::optional<Index> count_painted() const;
  std::optional<CellTint> tint();
  void follow_traversal();
  void paint_frame(const Canvas::Subject& frame);
  void paint_pair(const Subject& subject);
  void study(const Subject& subject);
  void note_fates(const DrawList& list);

  Session& session_;
  Canvas& canvas_;
  Tool tool_ = Tool::none;
  TraversalMode mode_ = TraversalMode::recursion;
  Index selected_node_ = 0;  ///< In the mode `sides`.
  std::optional<double> seconds_played_;
  double owed_steps_ = 0;
  std::optional<Navigation> navigation_before_freezing_;
  std::optional<TreeIndex> tree_index_;
  std::optional<TreeNames> names_;
  std::optional<BuildSteps> build_steps_;
  std::optional<Canvas::Subject> followed_;  ///< The frame whose steps the debugger has.
  FinishedFrame finished_;
  std::vector<float> distances_;  ///< Of the canvas, once a tint has needed them.
  std::optional<Subject> painted_;
  std::array<PanelImage, 2> layers_;
};

}  // namespace bspwalk
