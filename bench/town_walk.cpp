// The memory that a walk in a saved town takes.

#include <fmt/core.h>

#include "core/painter.h"
#include "gl/headless_context.h"
#include "gl/vertices.h"
#include "harness.h"
#include "sections.h"
#include "support/standing_points.h"

namespace bspwalk::bench {

void town_walk_job(JobArguments arguments) {
  std::vector<View> views;
  {
    const Scene first_copy = load_shared(arguments[0]);
    views = testing::standing_points(first_copy, 3);
    for (View& view : views)
      view = {first_copy.to_file(view.position), first_copy.to_file(view.focal_point)};
  }
  Progress progress;
  const auto model = std::make_shared<const Model>(load_model(arguments[1], progress));
  const Scene& town = *model->scene;
  const gl::HeadlessContext context;
  Painter painter(prepare_to_paint(model));
  for (const View& in_file : views) {
    const Vector step = 0.05 / town.world.metres_per_unit * in_file.forward();
    View view{town.to_local(in_file.position), town.to_local(in_file.focal_point)};
    for (int frame = 0; frame < 20; ++frame, view.position += step, view.focal_point += step) {
      painter.paint(view, {}, {1280, 720});
      painter.picture();
    }
  }
  fmt::print("{} {} {}\n", model->load_seconds, peak_bytes(),
             model->tree.mesh.vertices.size() * sizeof(gl::DeviceVertex));
}

}  // namespace bspwalk::bench
