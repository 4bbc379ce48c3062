#include "publish/publish.h"

#include "base/files.h"
#include "base/threads.h"
#include "cli/commands.h"
#include "cli/request_flags.h"
#include "core/camera_flags.h"
#include "core/messages.h"
#include "core/views_file.h"

namespace bspwalk::cli {

void publish(Flags& flags, Arguments arguments) {
  Request request;
  publishing::Brief brief;
  std::string path;
  flags.add_text("--output", "FILE.html", "The page, which needs no other file", path);
  flags.add_text("--title", "TEXT", "Its heading, if not the model's name", brief.title);
  flags.add_text("--tour", "NAME", "A saved tour to play when it opens", brief.tour);
  add_demonstration_flags(flags, brief.demonstration);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (path.empty()) throw UsageError("publish needs --output FILE.html");
  check_output("--output", path, {".html", ".htm"});
  publishing::check_can_publish();

  brief.model = load_and_build(request);
  const Model& model = *brief.model;
  brief.demonstration.check(model);
  if (brief.demonstration.node) warn("a page does not tint a node, so --node is left out");
  if (request.settings.look.shading == Shading::sun_hours)
    warn("a page does not count hours of sun, so its shading is smooth");
  const FirstView first =
      requested_view(model, request.settings, request.camera, request.resolution_or_default());
  brief.settings = request.settings;
  brief.settings.navigation = first.navigation;
  brief.view = first.view;
  brief.book = ViewsFile(model, request.views_file).read();
  if (brief.title.empty()) brief.title = publishing::usual_title(model);
  Progress progress;
  with_threads(request.settings.build.threads,
               [&] { write_file(path, publishing::make_page(brief, progress)); });
}

}  // namespace bspwalk::cli
