#pragma once

#include <memory>
#include <optional>

#include "base/job.h"
#include "core/drawing_settings.h"

namespace bspwalk {

/// Keeps hidden-line drawings and their previews up to date, on another thread.
class DrawingPreview {
 public:
  struct Brief {
    std::shared_ptr<const Model> model;
    Settings settings;
    View view;
    std::vector<NamedView> views;  ///< Saved ones, for a set.
    DrawingSettings drawing;
    glm::ivec2 resolution;
    int preview_width;
    bool is_set;

    bool operator==(const Brief&) const = default;
  };
  struct Draft {
    std::vector<lines::SheetDrawing> sheets;
    std::vector<Image> previews;
  };

  /// Returns true when a new draft has come. Throws what the work threw.
  bool update(const Brief& brief);
  /// Stops the work and forgets the draft.
  void drop();

  bool running() const { return job_ && !job_->is_taken(); }
  /// The latest, which is out of date while `running`.
  const std::optional<Draft>& draft() const { return draft_; }

 private:
  std::optional<Brief> brief_;
  std::optional<Draft> draft_;
  std::optional<Job<Draft>> job_;
};

}  // namespace bspwalk
