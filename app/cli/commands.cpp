#include "cli/commands.h"

#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "base/files.h"
#include "core/camera_flags.h"
#include "core/dolls_house.h"
#include "core/messages.h"
#include "core/views_file.h"

namespace bspwalk::cli {

Model load(Request& request) {
  Progress progress;
  Model model = load_model(request.model, progress, request.other_files,
                           request.settings.build.threads, request.terrain);
  report_warnings(model);
  check_names(request.settings.cutaway, *model.scene);
  apply_named_view(request, model);
  const Settings& settings = request.settings;
  check_sun(settings.sun, *model.scene, settings.world_of(*model.scene));
  return model;
}

std::shared_ptr<const Model> load_and_build(Request& request, Use use) {
  Model loaded = load(request);
  if (use == Use::viewing) lay_groundwork(loaded, request.settings);
  Progress progress;
  auto model = std::make_shared<const Model>(with_tree(std::move(loaded), request, progress));
  request = with_dolls_house(request, *model);
  return model;
}

const DrawList& sort_all(Sorter& sorter, const Model& model, const Request& request,
                         Inspection* inspection) {
  const Scene& scene = *model.scene;
  const Settings& settings = request.settings;
  const glm::ivec2 resolution = request.resolution_or_default();
  const View view = requested_view(model, settings, request.camera, resolution).view;
  sorter.set_cutaway(resolve(settings.cutaway, scene), settings.world_of(scene));
  return sorter.sort_all(frustum_of(view, settings.world_of(scene), scene.bounds, resolution),
                         settings.draw.order, inspection);
}

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw FileError("standard output", fmt::format("cannot be written: {}", std::strerror(errno)));
  }
}

void check_output(const char* flag, const std::string& path,
                  std::initializer_list<std::string_view> extensions) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const bool is_device = fs::is_other(path, ignored);
  if (!is_device && std::ranges::count(extensions, extension_of(path)) == 0) {
    throw UsageError(
        fmt::format("{}: '{}' must end in {}", flag, path, fmt::join(extensions, " or ")));
  }
  const fs::path folder = fs::path(path).parent_path();
  if (!folder.empty() && !fs::is_directory(folder, ignored)) {
    throw FileError(path, "cannot be written: there is no such folder");
  }
  refuse_read_only(path);
}

}  // namespace bspwalk::cli
