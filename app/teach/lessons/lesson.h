#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/settings.h"
#include "exercises/exercise.h"
#include "teach/tools/tool.h"

namespace bspwalk {

class Overlay;
struct Exhibit;

/// All that a step shows. Nothing carries over from the step before.
struct Setup {
  const char* scene = "";  ///< A generated scene's recipe. Empty for the plan editor.
  const char* splitter = "default";
  /// Unset for the direction that the scene opens from. With a frozen eye, it is the onlooker's.
  std::optional<Vector> toward_eye;
  bool orthographic = false;

  Order order = Order::back_to_front;
  Cull cull = Cull::off;
  Shading shading = Shading::smooth;
  bool split_edges = false;
  RendererKind renderer = RendererKind::gl;
  std::optional<Vector> sun;  ///< Toward one that casts shadows. Without it, nothing does.

  Tool tool = Tool::none;
  TraversalMode mode = TraversalMode::painting;
  Index painted = no_index;  ///< In the traversal.
  int build_steps = 0;       ///< Taken in the stepper.
  std::array<Order, 2> pair{Order::centroid, Order::back_to_front};
  bool marks_wrong = true;
  /// Draws on the picture while no tool is open.
  void (*figure)(const Exhibit&, Overlay&) = nullptr;
  bool is_figure_alone = false;  ///< It covers the picture, so no flags give what is on show.

  const char* plan = nullptr;      ///< One of `sketch_examples()`, in place of a scene.
  const char* segment_order = "";  ///< As `SketchDocument::reorder` takes it.
  bool maximum_tessellation = false;

  std::optional<ExerciseKind> exercise;  ///< It is laid over the scene.
  std::uint64_t seed = 1;
};

struct Step {
  const char* title;
  Setup setup;
  /// Called once the step is painted, so that it can read the frame's figures, and again whenever
  /// the eye, the plan or the traversal's place changes. It must be true of any of those.
  std::string (*words)(const Exhibit&);

  /// The card is made tall enough for this many characters.
  static constexpr int longest_words = 300;
};

struct Lesson {
  const char* name;
  const char* title;
  std::vector<Step> steps;
};

/// In the order in which they are taught.
std::span<const Lesson> lessons();

/// A step of one of `lessons()`, both counted from 0.
struct LessonPlace {
  std::size_t lesson = 0;
  std::size_t step = 0;

  const Step& get() const { return lessons()[lesson].steps[step]; }
  /// These run on into the neighbouring lessons.
  std::optional<LessonPlace> next() const;
  std::optional<LessonPlace> previous() const;
  bool operator==(const LessonPlace&) const = default;
};

/// Takes each step's title and words, in Markdown, as it is shown.
using Transcript = std::function<void(std::string_view)>;

/// A step that sets an exercise, with some advice.
Step exercise_step(ExerciseKind kind, std::uint64_t seed = 1);

// A file each.
Lesson order_lesson();
Lesson cycle_lesson();
Lesson building_lesson();
Lesson traversal_lesson();
Lesson plan_lesson();
Lesson splitters_lesson();
Lesson front_to_back_lesson();
Lesson depth_buffer_lesson();
Lesson clipping_lesson();
Lesson shadows_lesson();

}  // namespace bspwalk
