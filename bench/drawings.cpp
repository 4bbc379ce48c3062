// Hidden-line drawings, from the model's file to the drawing's, beside gl2ps's.

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "base/stopwatch.h"
#include "core/drawing_settings.h"
#include "gl2ps_sort.h"
#include "harness.h"
#include "lines/fragment_view.h"
#include "sections.h"
#include "support/standing_points.h"
#include "support/temporary_folder.h"

namespace bspwalk::bench {
namespace {

constexpr glm::ivec2 resolution(1280, 720);

View view_at(JobArguments place) {
  const Point eye(std::stod(place[0]), std::stod(place[1]), std::stod(place[2]));
  return {eye, eye + Vector(1, 0, 0.3)};
}

}  // namespace

void lines_job(JobArguments arguments) {
  const testing::TemporaryFolder folder;
  const Stopwatch stopwatch;
  Progress progress;
  const Model loaded = load_model(shared_model_path(arguments[0]), progress);
  const View view = view_at(arguments.subspan(1));
  const Model model = build_model(loaded, {}, progress);
  save_drawings({{draw_model(model, {}, {}, view, resolution, progress)}}, folder / "drawing.svg");
  fmt::print("{} {}\n", stopwatch.seconds(), peak_bytes());
}

void gl2ps_lines_job(JobArguments arguments) {
  const Stopwatch stopwatch;
  const Scene scene = load_shared(arguments[0]);
  const Frustum frustum =
      frustum_of(view_at(arguments.subspan(1)), scene.world, scene.bounds, resolution);
  // What OpenGL's feedback buffer would give it: the unsplit polygons, clipped and projected.
  const Tree unsplit{.mesh = scene.mesh};
  lines::Subject subject{scene, unsplit, frustum};
  subject.frustum.near = 1e-3 * scene.bounds.diagonal();
  lines::FragmentView clipper(subject, 0);
  std::vector<glm::vec3> corners;
  for (Index polygon = 0; polygon < count_of(scene.mesh.polygons); ++polygon) {
    const auto outline = clipper.outline_of(polygon);
    for (std::size_t i = 2; i < outline.size(); ++i) {
      for (const Point point :
           {outline[0].position, outline[i - 1].position, outline[i].position}) {
        corners.emplace_back(clipper.pixel_of(point),
                             1 - subject.frustum.near / frustum.to_view(point).z);
      }
    }
  }
  sort_with_gl2ps(corners, resolution, true);
  fmt::print("{} {}\n", stopwatch.seconds(), peak_bytes());
}

void drawings() {
  constexpr int timeout = 20;
  for (const char* name : {"sibenik", "sh3d-house"}) {
    const Point eye = testing::standing_points(load_shared(name), 1)[0].position;
    const auto run = [&](const char* job) {
      return run_job(
          {job, name, std::to_string(eye.x), std::to_string(eye.y), std::to_string(eye.z)},
          timeout);
    };
    std::vector<double> ours{HUGE_VAL, 0};
    double baseline = timeout;
    for (int round = 0; round < 7; ++round) {
      const auto drawn = run("lines");
      if (!drawn) throw Error("a drawing could not be made");
      ours = std::min(ours, *drawn);
      if (const auto sorted = run("gl2ps-lines")) baseline = std::min(baseline, sorted->at(0));
    }
    report(fmt::format("{}: {:.2f} s, over gl2ps's {}{:.2f} s", name, ours[0],
                       baseline < timeout ? "" : "unfinished ", baseline),
           ours[0] / baseline);
    report_at_most("Peak MiB", ours[1] / (1 << 20), 1024);
  }
}

}  // namespace bspwalk::bench
