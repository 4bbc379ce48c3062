#pragma once

#include <array>
#include <memory>
#include <optional>

#include "bsp/tree_index.h"
#include "core/canvas.h"
#include "session/session.h"
#include "teach/tools/build_steps.h"
#include "teach/tools/frame_study.h"
#include "teach/tools/scrubber.h"
#include "teach/tools/tool.h"
#include "teach/tools/wrong_pixels.h"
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
  Tool tool() const { return tool_; }

  // These go to the scrubber or the stepper, whichever is open.
  void step(int steps);
  void play_or_pause();
  bool is_playing() const;
  /// Lets what is playing go on for so long.
  void advance(double seconds);

  /// Sorts and culls for the present view from now on, and steps aside to look at it.
  void freeze();
  /// Goes back to the frozen view, if there is one.
  void thaw();
  /// What the frame is sorted for: the frozen view, or else the camera's.
  Frustum eye_frustum() const;
  /// How far from the frozen eye its frustum is drawn.
  double frozen_reach() const;

  const TreeIndex& tree_index();
  /// The nodes from the root to the eye's cell, and each node's turn in the traversal.
  const std::vector<Index>& eye_path();
  const std::vector<Index>& visiting_order();
  BuildSteps& build_steps();
  /// Takes a click on the picture, at a place as a Picker has it.
  void click(Point2 place);
  /// Writes the tree to a new file in the current folder, and says so.
  void export_dot();

  Scrubber scrubber;
  Index selected_node = 0;  ///< In the tree view.
  FrozenEye frozen_eye;
  SideBySide side_by_side;

  const Model& model() const { return session_.model(); }
  const Painter& painter() const { return canvas_.painter(); }
  Picker picker() const { return session_.picker(); }
  /// That of the picture, or of each of two side by side.
  Frustum picture_frustum() const;
  /// Brings the canvas up to date as the open tool has it, and returns whether it had to paint.
  bool paint();
  /// Whether the canvas and the layers hold a frame of the open tool.
  bool has_frame() const { return painted_ && painted_->tool == tool_; }
  /// What is laid over the picture: the tint, or each of two pictures side by side.
  const PanelImage& layer(std::size_t which) const { return layers_[which]; }

 private:
  /// The cell that is lit, and the plane whose sides are tinted.
  struct Tint {
    std::vector<Plane> cell;
    std::optional<Plane> plane;
    bool operator==(const Tint&) const = default;
  };
  /// All that a tool's frame depends on.
  struct Subject {
    Tool tool;
    View view;
    Settings settings;
    glm::ivec2 resolution;
    std::optional<Excerpt> excerpt;
    std::optional<Tint> tint;
    float line_scale;
    float scan_line;
    std::array<Order, 2> orders;
    bool marks_wrong;
    bool operator==(const Subject&) const = default;
  };

  /// Drops all that belonged to the last tree.
  void forget_model(bool same_scene);
  std::optional<Excerpt> excerpt() const;
  std::optional<Tint> tint();
  void paint_pair(const Subject& subject);
  void study(const Subject& subject);
  void note_fates(const DrawList& list);
  void follow_eye();

  Session& session_;
  Canvas& canvas_;
  Tool tool_ = Tool::none;
  double owed_steps_ = 0;
  std::optional<Navigation> navigation_before_freezing_;
  std::optional<TreeIndex> tree_index_;
  std::optional<std::pair<Frustum, Direction>> followed_eye_;
  std::vector<Index> eye_path_;
  std::vector<Index> visiting_order_;
  std::optional<BuildSteps> build_steps_;
  std::optional<Subject> painted_;
  std::array<PanelImage, 2> layers_;
};

}  // namespace bspwalk
