#include <fmt/format.h>

#include <cstdlib>
#include <iterator>
#include <sstream>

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

/// The numbers that page.mjs prints.
std::vector<double> in_chromium(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), {"node", BSPWALK_TESTS "/../bench/page.mjs"});
  const testing::Outcome outcome = testing::run_command(arguments);
  if (outcome.status != 0) throw Error(outcome.err);
  std::istringstream printed(outcome.out);
  return {std::istream_iterator<double>(printed), {}};
}

void open_the_house() {
  const testing::TemporaryFolder folder;
  const std::string saved = folder / "house.bspw";
  testing::run_program({"build", shared_model_path("sh3d-house"), "--output", saved});
  testing::run_program({"publish", saved, "--output", folder / "house.html"});
  // The first frame with no shaders kept and with them, `render`, the browser, and the page.
  std::array<double, 5> best{};
  best.fill(HUGE_VAL);
  for (int run = 0; run < 5; ++run) {
    setenv("MESA_SHADER_CACHE_DISABLE", "true", 1);
    const double cold = run_job({"opening", saved}, 60).value().at(1);
    unsetenv("MESA_SHADER_CACHE_DISABLE");
    const double warm = run_job({"opening", saved}, 60).value().at(1);
    const Stopwatch rendering;
    testing::run_program({"render", saved, "--output", folder / "house.png"});
    const double rendered = rendering.seconds();
    const std::vector<double> browser = in_chromium({"open", folder / "house.html"});
    const std::array times{cold, warm, rendered, browser.at(0), browser.at(1)};
    for (std::size_t i = 0; i < best.size(); ++i) best[i] = std::min(best[i], times[i]);
  }
  report("Seconds for the browser to start, with WebGL", best[3]);
  report("Then to the first picture of sh3d-house", best[4]);
  const std::array baselines{"the window's first frame, with no shaders kept",
                             "the same with Mesa's cache of shaders", "render"};
  for (std::size_t i = 0; i < baselines.size(); ++i)
    report_at_most(fmt::format("Over {}, {:.2f} s", baselines[i], best[i]), best[4] / best[i], 2);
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
  for (const Settings& settings : {kept, whole, culled}) {
    brief.settings = settings;
    const double native = native_sort_ms(brief, views);
    const double in_page =
        in_chromium({"sort", folder.write("page.html", publishing::make_page(brief, progress)),
                     fmt::format("[{}]", fmt::join(cameras, ",")), std::to_string(warming_frames)})
            .at(0);
    fmt::print(" {:.2f} | {:.2f} |", in_page, in_page / native);
  }
  fmt::print("\n");
}

}  // namespace

void published_page() {
  open_the_house();
  fmt::print(
      "\n| Scene | Kept order, ms | Over native | Whole traversal, ms | Over native | With "
      "occlusion "
      "culling, ms | Over native |\n|---|--:|--:|--:|--:|--:|--:|\n");
  const gl::HeadlessContext context;
  for (const char* name : {"sh3d-house", "sibenik", "city-delft"}) compare_sorting(name);
}

}  // namespace bspwalk::bench
