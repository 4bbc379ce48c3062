#include "teach/lessons/clipping_results.h"

#include "teach/lessons/clipping_example.h"

namespace bspwalk::clipping {
namespace {

constexpr Index first_clip_label = 1000;

exact::Shape shape_of(const clipping_example::Rings& rings, Index first_label) {
  exact::Shape shape;
  for (const auto& ring : rings) {
    shape.push_back(exact::ring_through(ring, first_label));
    first_label += count_of(ring);
  }
  return shape;
}

lines::Subject subject_of(const Exhibit& exhibit) {
  const Model& model = exhibit.model;
  return {*model.scene,       model.tree, exhibit.frustum,
          model.scene->world, {},         exhibit.painter.draw_list().options.cull};
}

}  // namespace

bool is_of_clip(const exact::Edge& edge) {
  return edge.label >= first_clip_label;
}

const Worked& worked_example() {
  static const Worked example = [] {
    Worked worked{shape_of(clipping_example::subject(), 0),
                  shape_of(clipping_example::clip(), first_clip_label)};
    worked.lists = exact::clip_shape(worked.subject, worked.clip);
    for (const exact::Ring& ring : worked.lists.inside) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        if (is_of_clip(ring[i]) == is_of_clip(ring[(i + ring.size() - 1) % ring.size()])) continue;
        worked.meetings.push_back(ring[i].start.rounded);
      }
    }
    return worked;
  }();
  return example;
}

lines::VisibleSurface visible_surface(const Exhibit& exhibit) {
  Progress progress;
  return lines::find_visible_surface(subject_of(exhibit), {}, progress);
}

lines::Drawing line_drawing(const Exhibit& exhibit) {
  Progress progress;
  return lines::make_drawing(subject_of(exhibit), progress);
}

}  // namespace bspwalk::clipping
