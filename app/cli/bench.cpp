#include <fmt/core.h>

#include "cli/commands.h"
#include "cli/json.h"
#include "cli/request_flags.h"
#include "core/camera_flags.h"
#include "core/frame_timing.h"
#include "core/messages.h"
#include "gl/device.h"
#include "gl/headless_context.h"

namespace bspwalk::cli {

void bench(Flags& flags, Arguments arguments) {
  Request request;
  Turn turn;
  double orbit = 0;
  bool wants_json = false;
  flags.add_integer("--frames", "Frames to time (36)", turn.frames, 1, 1'000'000);
  flags.add_number("--turn", "Degrees to turn over them (360)", turn.degrees, -1e6, 1e6);
  flags.add_number("--orbit", "Or degrees to circle the focal point in each", orbit, -360, 360);
  flags.add_switch("--json", "Print JSON", wants_json);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;

  const auto model = load_and_build(request);
  const Settings& settings = request.settings;
  const glm::ivec2 resolution = request.resolution_or_default();
  const View view = requested_view(*model, settings, request.camera, resolution).view;
  std::optional<gl::HeadlessContext> context;
  if (Painter::needs_gl(settings)) context.emplace();
  Painter painter(prepare_to_paint(model, settings.renderer));
  const Vector up = settings.world_of(*model->scene).up();
  const auto circling = [&](int frame) { return orbited(view, up, frame * orbit); };
  const FrameTiming timing = orbit != 0
                                 ? time_frames(painter, circling, settings, resolution, turn.frames)
                                 : time_frames(painter, view, up, settings, resolution, turn);
  if (!painter.shortfall().empty()) warn(painter.shortfall());

  const std::string device = context ? gl::device().name : "the scan-line renderer";
  if (wants_json) {
    return print_json({{"frame_ms", timing.frame_ms},
                       {"traversal_ms", timing.traversal_ms},
                       {"triangles", timing.triangles},
                       {"worst_ms", timing.worst_ms},
                       {"uploaded_bytes", timing.uploaded_bytes},
                       {"frames", turn.frames},
                       {"device", device}});
  }
  print(
      fmt::format("frame      {:.2f} ms\ntraversal  {:.2f} ms\ntriangles  {}\nuploaded   {} bytes\n"
                  "Medians of {} frames on {}\nThe slowest traversal took {:.2f} ms\n",
                  timing.frame_ms, timing.traversal_ms, timing.triangles, timing.uploaded_bytes,
                  turn.frames, device, timing.worst_ms));
}

}  // namespace bspwalk::cli
