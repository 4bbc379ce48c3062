// The time to the first picture from a model's source, beside that from its .bspw file.

#include <fmt/format.h>

#include <fstream>

#include "base/files.h"
#include "base/stopwatch.h"
#include "core/camera_flags.h"
#include "core/painter.h"
#include "derived_scenes.h"
#include "gl/headless_context.h"
#include "harness.h"
#include "sections.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::bench {
namespace {

void write_materials(const Scene& scene, const testing::TemporaryFolder& folder) {
  for (std::size_t i = 0; i < scene.textures.size(); ++i) {
    folder.write(fmt::format("{}.png", i), encode_png(scene.textures[i].image));
  }
  std::string mtl;
  for (std::size_t i = 0; i < scene.materials.size(); ++i) {
    const Material& material = scene.materials[i];
    const glm::vec4 color = material.color;
    mtl += fmt::format("newmtl m{}\nKd {} {} {}\nd {}\n", i, linear_to_srgb(color.r),
                       linear_to_srgb(color.g), linear_to_srgb(color.b),
                       material.alpha == Alpha::blend ? color.a : 1);
    if (material.texture != no_index) mtl += fmt::format("map_Kd {}.png\n", material.texture);
  }
  folder.write("town.mtl", mtl);
}

/// With its objects, materials and textures. Returns its path.
std::string write_obj(const Scene& scene, const testing::TemporaryFolder& folder) {
  write_materials(scene, folder);
  const Mesh& mesh = scene.mesh;
  std::ofstream obj(folder / "town.obj");
  obj << "mtllib town.mtl\n";
  for (const Point local : mesh.points) {
    const Point point = scene.to_file(local);
    obj << fmt::format("v {:.6f} {:.6f} {:.6f}\n", point.x, point.y, point.z);
  }
  const bool has_uv = !scene.textures.empty();
  for (const Vertex& vertex : mesh.vertices) {
    if (has_uv) obj << fmt::format("vt {} {}\n", vertex.uv.x, 1 - vertex.uv.y);
  }
  Index part = no_index;
  for (Index polygon = 0; polygon < count_of(mesh.polygons); ++polygon) {
    if (std::exchange(part, mesh.polygons[polygon].part) != mesh.polygons[polygon].part)
      obj << fmt::format("o part{}\nusemtl m{}\n", part, scene.parts[part].material);
    obj << 'f';
    for (const Corner& corner : mesh.corners_of(polygon)) {
      obj << ' ' << mesh.vertices[corner.vertex].point + 1;
      if (has_uv) obj << '/' << corner.vertex + 1;
    }
    obj << '\n';
  }
  if (!obj.flush()) throw FileError(folder / "town.obj", "cannot be written");
  return folder / "town.obj";
}

void run_bspwalk(const std::vector<std::string>& arguments) {
  const testing::Outcome outcome = testing::run_program(arguments);
  if (outcome.status != 0) throw Error(outcome.err);
}

void compare_openings(const std::string& title, const std::string& source) {
  const testing::TemporaryFolder folder;
  const std::array paths{source, folder / "model.bspw"};
  run_bspwalk({"build", source, "--output", paths[1]});
  // Ready to draw, the window's first frame, and a still: from the source, and from the file.
  std::array<glm::dvec3, 2> best{glm::dvec3(HUGE_VAL), glm::dvec3(HUGE_VAL)};
  for (int run = 0; run < 4; ++run) {
    const int which = run % 2;
    const std::vector<double> window = run_job({"opening", paths[which]}, 600).value();
    const Stopwatch still;
    run_bspwalk({"render", paths[which], "--output", folder / fmt::format("{}.png", which)});
    best[which] = glm::min(best[which], {window.at(0), window.at(1), still.seconds()});
  }
  if (folder.read("0.png") != folder.read("1.png")) throw Error(title + ": the pictures differ");
  fmt::print("| {} | {:.0f} |", title,
             static_cast<double>(std::filesystem::file_size(paths[1])) / 1e6);
  for (int i = 0; i < 3; ++i) {
    fmt::print(" {:.2f} | {:.2f} | {:.3f} |", best[0][i], best[1][i], best[1][i] / best[0][i]);
  }
  fmt::print("\n");
}

/// Returns the seconds until it was ready to draw. `paint(painter, view, settings, size)` is to
/// make the picture.
template <class Paint>
double open_and_paint(const std::string& source, Paint paint) {
  const Stopwatch stopwatch;
  const Request request{.model = source};
  const glm::ivec2 size = request.resolution_or_default();
  Progress progress;
  Model loaded = load_model(request.model, progress);
  lay_groundwork(loaded, request.settings);
  const auto model = std::make_shared<const Model>(with_tree(std::move(loaded), request, progress));
  auto supplies = prepare_to_paint(model);
  const View view = requested_view(*model, request.settings, {}, size).view;
  const double ready = stopwatch.seconds();
  const gl::HeadlessContext context;
  Painter painter(std::move(supplies));
  paint(painter, view, request.settings, size);
  return ready;
}

}  // namespace

void opening_job(JobArguments arguments) {
  const Stopwatch stopwatch;
  double seconds = 0;
  const double ready = open_and_paint(
      arguments[0], [&](Painter& painter, const View& view, Settings unlit, glm::ivec2 size) {
        unlit.look.shadows = unlit.look.ambient_occlusion = false;  // As a Canvas begins.
        painter.paint(view, unlit, size);
        painter.picture();
        seconds = stopwatch.seconds();
      });
  fmt::print("{} {} {}\n", ready, seconds, peak_bytes());
}

void still_job(JobArguments arguments) {
  const Stopwatch stopwatch;
  open_and_paint(arguments[0],
                 [](Painter& painter, const View& view, const Settings& settings, glm::ivec2 size) {
                   painter.paint_still(view, settings, size);
                   painter.picture();
                 });
  fmt::print("{} {}\n", stopwatch.seconds(), peak_bytes());
}

void opening() {
  fmt::print(
      "| Seconds | .bspw MB | Ready: source | .bspw | Share | First frame: source | .bspw | Share "
      "| `render`: source | .bspw | Share |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (const std::string name : {"fzk-haus", "sh3d-house"}) {
    const testing::TemporaryFolder folder;
    const std::string source = write_obj(town_of(load_shared(name), 2'000'000), folder);
    compare_openings("Town of " + name, source);
  }
  for (const std::string name : {"airport-vienna", "city-delft", "sh3d-apartment"}) {
    compare_openings(name, shared_model_path(name));
  }
}

}  // namespace bspwalk::bench
