#include <fmt/core.h>

#include "base/threads.h"
#include "cli/commands.h"
#include "cli/request_flags.h"
#include "core/camera_flags.h"
#include "core/drawing_settings.h"

namespace bspwalk::cli {
namespace {

void add_drawing_flags(Flags& flags, DrawingSettings& drawing) {
  lines::Options& options = drawing.options;
  flags.add_choice("--preset", "The camera's view, or an orthographic one of the model's subject",
                   presets, drawing.preset);
  flags.add_choice("--paper", "Paper, landscape unless --resolution is taller than wide",
                   lines::papers, drawing.paper);
  flags.add("--scale", "1:N", "True scale on paper, such as 1:100",
            [&drawing](const std::string& text) {
              const std::size_t colon = text.find(':');
              if (colon == std::string::npos) {
                throw UsageError(fmt::format("'{}' is not like 1:100", text));
              }
              drawing.scale = Flags::parse_numbers(text.substr(colon + 1), 1, 1e-9, 1e12)[0] /
                              Flags::parse_numbers(text.substr(0, colon), 1, 1e-9, 1e12)[0];
            });
  flags.add_number("--crease-angle", "Bends over this many degrees are lines (30)",
                   options.crease_degrees, 0, 180);
  flags.add_switch("--all-edges", "Draw every edge in the file", options.all_edges);
  flags.add_switch("--hidden-lines", "Draw hidden lines, dashed", options.hidden_lines);
  flags.add_switch("--see-through-glass", "Draw what is behind glass", options.see_through_glass);
  flags.add_switch("--fill", "Fill surfaces with flat colour", options.fills);
}

}  // namespace

void draw_lines(Flags& flags, Arguments arguments) {
  Request request;
  DrawingSettings drawing;
  std::string path;
  flags.add_text("--output", "FILE", "An .svg or .pdf file", path);
  add_drawing_flags(flags, drawing);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (path.empty()) throw UsageError("lines needs --output FILE.svg or FILE.pdf");
  check_output("--output", path, {".svg", ".pdf"});

  const glm::ivec2 resolution =
      request.resolution.value_or(resolution_for(drawing, request.resolution_or_default()));
  const auto model = load_and_build(request);
  const View view = requested_view(*model, request.settings, request.camera, resolution).view;
  with_threads(request.settings.build.threads, [&] {
    Progress progress;
    save_drawing(draw_model(*model, request.settings, drawing, view, resolution, progress), path);
  });
}

}  // namespace bspwalk::cli
