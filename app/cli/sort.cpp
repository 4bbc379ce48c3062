#include "base/files.h"
#include "cli/commands.h"
#include "cli/request_flags.h"
#include "scene/mesh_text.h"

namespace bspwalk::cli {

void sort(Flags& flags, Arguments arguments) {
  Request request;
  std::string path;
  flags.add_text("--output", "FILE", "An .off or .obj file, its faces in the order of painting",
                 path);
  add_request_flags(flags, request);
  if (!flags.parse(arguments)) return;
  if (path.empty()) throw UsageError("sort needs --output FILE.off or FILE.obj");
  check_output("--output", path, {".off", ".obj"});
  if (request.settings.draw.order == Order::depth_buffer) {
    throw UsageError("--order depth-buffer sorts nothing, so sort cannot write it");
  }

  const auto model = load_and_build(request);
  const Scene& scene = *model->scene;
  Sorter sorter(scene, model->tree);
  const DrawList& list = sort_all(sorter, *model, request);
  const auto format = extension_of(path) == ".obj" ? format_obj : format_off;
  write_file(path, format(scene, *list.mesh, list.polygons));
}

}  // namespace bspwalk::cli
