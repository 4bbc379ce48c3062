#pragma once

#include <memory>
#include <optional>
#include <string>

#include "camera/fly_camera.h"
#include "page/publication.h"

namespace bspwalk::page {

/// What a page shows, and every action of its visitor. It paints nothing.
class Visit {
 public:
  /// One that `fits_window` takes in more on a window that is taller than it is wide. Otherwise a
  /// view is just what `render` would show. The publication must outlive it.
  Visit(const Publication& publication, glm::ivec2 window, bool fits_window);

  void resize(glm::ivec2 window) { window_ = window; }
  /// A click on a floor goes there on foot. A double-click centres what it is on.
  void steer(const Steering& steering);
  void navigate(Navigation mode);
  void go_home();
  /// These take a place in the publication's lists.
  void go_to(Index view);
  void play(Index tour);
  /// Lifts off all above a storey and looks in. With none, takes away any section.
  void show_storey(std::optional<Index> storey);
  /// Stops a glide, with the cuts of its nearest view.
  void hand_over();
  /// Ends it at once, where it would have ended.
  void arrive();
  /// The camera stays just there until it is steered.
  void set_view(const View& view);
  void set_xray(double xray);
  void pause(bool pauses) { is_waiting_ = pauses; }

  /// Its cutaway and its navigation are for the actions to change.
  Settings settings;
  std::optional<Index> painted;     ///< As `Excerpt::count`.
  std::optional<View> sorted_from;  ///< As `Excerpt::sorted_from`.

  const Publication& publication() const { return publication_; }
  const View& view() const { return view_; }
  /// `view`, through the lens that suits the window.
  View through_lens(View view) const;
  World world() const { return settings.world_of(*publication_.model.scene); }
  const light::Footing& footing() const;
  Navigation navigation() const { return *settings.navigation; }
  /// Whether the view will change with no input.
  bool is_moving() const;
  bool is_paused() const { return is_waiting_; }
  /// The saved view whose cuts and sun are on show, the tour that plays, and the open storey.
  std::optional<Index> saved_view() const { return saved_view_; }
  std::optional<Index> tour() const { return tour_; }
  std::optional<Index> storey() const;
  std::optional<Afterimage> afterimage() const;
  /// Null unless one is under way.
  const FlyCamera* flight() const;
  std::optional<Mover> aircraft() const;
  Surroundings surroundings() const;

 private:
  double lens() const;
  void set_cutaway(const CutawaySettings& cutaway);
  void change_camera(Navigation mode);
  void begin(Journey journey);
  void advance_glide(double seconds);
  void end_glide();
  void click(Point2 place, bool is_double);

  const Publication& publication_;
  const Scene& scene_ = *publication_.model.scene;
  glm::ivec2 window_;
  bool fits_window_;
  View view_;
  Cutaway cutaway_;  ///< The settings' own, resolved.
  std::unique_ptr<Camera> camera_;
  bool is_waiting_ = true;  ///< For input, before the camera takes hold of the view.
  std::optional<Glide> glide_;
  std::optional<Index> saved_view_;
  std::optional<Index> tour_;
};

}  // namespace bspwalk::page
