#pragma once

#include "core/drawing_settings.h"
#include "scene/subject.h"

namespace bspwalk {

/// What one sheet shows, and where it is on the paper, before any line is found.
class SheetLayout {
 public:
  /// `view` counts only for the camera preset. Throws UsageError as `draw_model` does.
  SheetLayout(const Model& model, const Settings& settings, const DrawingSettings& drawing,
              const View& view, glm::ivec2 resolution);

  /// 100 for 1:100. Unset for a perspective.
  std::optional<double> scale() const;
  void set_scale(double scale);
  /// Such as "South elevation".
  std::string kind_of_view() const;
  /// The height of the cut in local coordinates, if this looks down on a level one.
  std::optional<double> plan_height() const;

  /// The words go in the title block, which only a sheet on paper has.
  lines::SheetDrawing draw(const std::string& title, const std::string& note,
                           Progress& progress) const;

 private:
  void aim_preset();
  bool cuts_the_subject(const Plane& cut) const;

  const Model& model_;
  DrawingSettings drawing_;
  DrawOptions options_;
  World world_;
  Cutaway cutaway_;
  Sun sun_;
  Vector north_;
  Subject subject_;  ///< Found only for a preset or a title.
  lines::Sheet sheet_;
  Frustum frustum_;
  double subject_height_ = 0;  ///< Of a preset: up the page, in the file's units.
};

}  // namespace bspwalk
