#include <fmt/format.h>

#include <cstdlib>

#include "base/stopwatch.h"
#include "core/camera_flags.h"
#include "core/frame_timing.h"
#include "gl/device.h"
#include "gl/headless_context.h"
#include "harness.h"
#include "page/page_painter.h"
#include "publish/edition.h"
#include "sections.h"
#include "support/program.h"
#include "support/temporary_folder.h"

namespace bspwalk::bench {
namespace {

constexpr glm::ivec2 page_size{1280, 720};
constexpr int warming_frames = 15;
constexpr int timed_frames = 30;

/// The number that page.mjs prints.
double in_chromium(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"node", BSPWALK_TESTS "/../bench/page.mjs"});
  const testing::Outcome outcome = testing::run_command(arguments);
  if (outcome.status != 0) throw Error(outcome.err);
  return std::stod(outcome.out);
}

/// The best of three in a row, of which the later find the memory and the file at hand.
double first_frame_seconds(const std::string& model) {
  double best = HUGE_VAL;
  for (int run = 0; run < 3; ++run)
    best = std::min(best, run_job({"opening", model}, 60).value().at(1));
  return best;
}

void open_the_house() {
  const testing::TemporaryFolder folder;
  const std::string saved = folder / "house.bspw";
  testing::run_program({"build", shared_model_path("sh3d-house"), "--output", saved});
  testing::run_program({"publish", saved, "--output", folder / "house.html"});
  const std::string blank = folder.write("blank.html", R"(<canvas></canvas><script>
    const gl = document.querySelector('canvas').getContext('webgl2');
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    window.firstPictureAt = Date.now();</script>)");
  // `render`, the first frame with no shaders kept and with them, the browser, and the page.
  std::array<double, 5> best{};
  best.fill(HUGE_VAL);
  for (int run = 0; run < 7; ++run) {
    const double cold = first_frame_seconds(saved);
    const Stopwatch rendering;
    testing::run_program({"render", saved, "--output", folder / "house.png"});
    const double rendered = rendering.seconds();
    setenv("MESA_SHADER_CACHE_DIR", folder.path().c_str(), 1);
    const double warm = first_frame_seconds(saved);
    unsetenv("MESA_SHADER_CACHE_DIR");
    const std::array times{rendered, cold, warm, in_chromium({"open", blank}),
                           in_chromium({"open", folder / "house.html"})};
    for (std::size_t i = 0; i < best.size(); ++i) best[i] = std::min(best[i], times[i]);
  }
  const double own = best[4] - best[3];
  report("Seconds for the browser to start, on a blank page with WebGL", best[3]);
  report("More for the first picture of sh3d-house", own);
  const std::array baselines{"render", "the window's first frame",
                             "the same with Mesa's cache of shaders"};
  for (std::size_t i = 0; i < baselines.size(); ++i)
    report_at_most(fmt::format("Over {}, {:.2f} s", baselines[i], best[i]), own / best[i], 2);
}

/// The mean time that the page's own painter, compiled natively, takes to sort `views`.
double native_sort_ms(const publishing::Brief& brief, std::span<const View> views) {
  Progress progress;
  const page::Publication publication =
      page::decode_publication(encode(publishing::prepare_edition(brief, progress).publication));
  page::Visit visit(publication, page_size, false);
  page::PagePainter painter(publication);
  double sum = 0;
  for (int frame = 0; frame < std::ssize(views); ++frame) {
    visit.set_view(views[frame]);
    painter.paint(visit, {page_size, page::Effort::moving});
    gl::finish();
    if (frame >= warming_frames) sum += painter.sort_ms();
  }
  return sum / timed_frames;
}

void compare_sorting(const std::string& name) {
  const testing::TemporaryFolder folder;
  Progress progress;
  publishing::Brief brief{std::make_shared<Model>(
      build_model(load_model(shared_model_path(name), progress), {}, progress))};
  const Scene& scene = *brief.model->scene;
  brief.view = requested_view(*brief.model, {}, {}, page_size).view;
  std::vector<View> views;
  std::vector<std::string> cameras;
  for (int frame = 0; frame < warming_frames + timed_frames; ++frame) {
    const View& view = views.emplace_back(orbited(brief.view, scene.world.up(), frame));
    const Point eye = scene.to_file(view.position);
    const Point focus = scene.to_file(view.focal_point);
    cameras.push_back(fmt::format("[{},{},{},{},{},{},{},0,0,0,0]", eye.x, eye.y, eye.z, focus.x,
                                  focus.y, focus.z, view.view_angle));
  }
  const Settings culled{.look = {.shading = Shading::unlit}, .navigation = Navigation::orbit};
  Settings kept = culled;
  kept.draw.occlusion = false;
  Settings whole = culled;
  whole.look.shading = Shading::priority;
  fmt::print("| {} |", name);
  // Culling has more to do where corners are snapped to a coarser grid, as SwiftShader's are.
  const int own_bits = gl::device().multisamples.subpixel_bits;
  for (const auto& [settings, bits] :
       {std::pair(kept, own_bits), {whole, own_bits}, {culled, own_bits}, {culled, 4}}) {
    brief.settings = settings;
    const double native = native_sort_ms(brief, views);
    const double in_page =
        in_chromium({"sort", folder.write("page.html", publishing::make_page(brief, progress)),
                     fmt::format("[{}]", fmt::join(cameras, ",")), std::to_string(warming_frames),
                     std::to_string(bits)});
    fmt::print(" {:.2f} | {:.2f} |", in_page, in_page / native);
  }
  fmt::print("\n");
}

}  // namespace

void published_page() {
  open_the_house();
  fmt::print(
      "\n| Scene | Kept order, ms | Over native | Whole traversal, ms | Over native | Occlusion "
      "culling, ms | Over native | With 4 subpixel bits, ms | Over native "
      "|\n|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  const gl::HeadlessContext context;
  for (const char* name : {"sh3d-house", "sibenik", "city-delft"}) compare_sorting(name);
}

}  // namespace bspwalk::bench
