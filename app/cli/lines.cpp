#include <fmt/core.h>

#include "base/threads.h"
#include "cli/commands.h"
#include "cli/request_flags.h"
#include "core/camera_flags.h"
#include "core/drawing_settings.h"
#include "core/views_file.h"

namespace bspwalk::cli {
namespace {

void add_drawing_flags(Flags& flags, DrawingSettings& drawing) {
  lines::Options& options = drawing.options;
  flags.add_choice("--preset", "The camera's view, or an orthographic one of the model's subject",
                   presets, drawing.preset);
  flags.add_choice("--paper", "Paper, landscape unless --resolution is taller than wide",
                   lines::papers, drawing.paper);
  flags.add("--scale", "1:N",
            "Such as 1:100, or fit; on paper, a preset takes the largest standard one",
            [&drawing](const std::string& text) {
              drawing.scale = DrawingSettings::fit;
              if (Flags::is_name(text, "fit")) return;
              const std::size_t colon = text.find(':');
              if (colon == std::string::npos) {
                throw UsageError(fmt::format("'{}' is not like 1:100", text));
              }
              drawing.scale = Flags::parse_numbers(text.substr(colon + 1), 1, 1e-9, 1e12)[0] /
                              Flags::parse_numbers(text.substr(0, colon), 1, 1e-9, 1e12)[0];
            });
  flags.add_switch("--align", "Turn a preset square to the walls", drawing.align);
  flags.add_text("--title", "TEXT", "On paper, in place of the model's name", drawing.title);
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
  flags.add_text("--output", "FILE", "An .svg, .pdf or .dxf file", path);
  bool wants_set = false;
  flags.add_switch("--set", "One PDF of every plan, the elevations and the saved sections",
                   wants_set);
  add_drawing_flags(flags, drawing);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  drawing.options.shadows = request.asks_for_shadows;
  if (path.empty()) throw UsageError("lines needs --output FILE.svg, FILE.pdf or FILE.dxf");
  check_output("--output", path, {".svg", ".pdf", ".dxf"});
  if (wants_set) {
    check_output("--output", path, {".pdf"});
    if (drawing.preset != Preset::camera || request.settings.cutaway.section ||
        request.dolls_house) {
      throw UsageError(
          "--set chooses its own views, so it takes no --preset, --section or --dolls-house");
    }
    drawing.paper = drawing.paper.value_or(*value_named(lines::papers, "A3"));
  }

  const glm::ivec2 resolution =
      request.resolution.value_or(resolution_for(drawing, request.resolution_or_default()));
  const auto model = load_and_build(request);
  const View view = requested_view(*model, request.settings, request.camera, resolution).view;
  with_threads(request.settings.build.threads, [&] {
    Progress progress;
    const Settings& settings = request.settings;
    if (!wants_set) {
      return save_drawings({{draw_model(*model, settings, drawing, view, resolution, progress)}},
                           path);
    }
    const ViewBook book = ViewsFile(*model, request.views_file).read();
    save_drawings(draw_set(*model, settings, drawing, book.views, resolution, progress), path);
  });
}

}  // namespace bspwalk::cli
