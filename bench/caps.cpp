// What filling a cut adds to a frame while the cut is dragged.

#include <fmt/core.h>

#include <algorithm>

#include "gl/device.h"
#include "harness.h"
#include "sections.h"
#include "timed_studio.h"

namespace bspwalk::bench {
namespace {

/// `cut_at(share)` is the cut that far through the model. Prints a row, and returns the ratio.
double cost_of_caps(const char* name, Studio& studio, const View& view,
                    const std::function<CutawaySettings(double)>& cut_at) {
  std::vector<double> with;
  std::vector<double> without;
  double worst = 0;
  int frame = 0;
  for (int place = 1; place < 12; ++place) {
    const auto paint = [&](bool caps) {
      studio.settings.cutaway = cut_at(place / 12.0 + 1e-5 * ++frame);  // So that none is kept.
      studio.settings.draw.caps = caps;
      studio.painter().paint(view, studio.settings, {1280, 720});
      gl::finish();
    };
    const auto seconds = best_seconds(5, {[&] { paint(true); }, [&] { paint(false); }});
    with.push_back(1000 * seconds[0]);
    without.push_back(1000 * seconds[1]);
    worst = std::max(worst, seconds[0] / seconds[1]);
  }
  fmt::print("| {} | {:.1f} | {:.1f} | {:.2f} | {:.2f} |\n", name, geometric_mean(with),
             geometric_mean(without), geometric_mean(with) / geometric_mean(without), worst);
  return worst;
}

}  // namespace

void dragged_cuts() {
  Studio studio(load_shared("sh3d-house"));
  studio.settings = studio.settings.plainly_lit();  // Light would hide what the caps cost.
  const Box bounds = file_bounds(studio.scene());
  const View view = studio.view_from(
      bounds.centre() + 0.6 * bounds.diagonal() * Vector(0.6, 1, 0.9), bounds.centre());
  const auto at = [&](double share) { return glm::mix(bounds.low, bounds.high, share); };
  double worst = 0;
  fmt::print(
      "| Cut | With caps, ms | Without, ms | Ratio | At the worst place "
      "|\n|---|--:|--:|--:|--:|\n");
  for (const auto& [name, normal] : {std::pair("Level", Vector(0, 1, 0)),
                                     {"Upright", Vector(0, 0, 1)},
                                     {"Slanted", Vector(1, 2, 1)}}) {
    worst = std::max(worst, cost_of_caps(name, studio, view, [&, towards = normal](double share) {
                       return CutawaySettings{.section = Section(at(share), towards)};
                     }));
  }
  worst = std::max(worst,
                   cost_of_caps("A box, on three sides at once", studio, view, [&](double share) {
                     return CutawaySettings{.box = Box{at(0.02), at(0.3 + 0.7 * share)}};
                   }));
  fmt::print("\n");
  report_at_most("A frame with caps over one without, the worst", worst, 1.3);
}

}  // namespace bspwalk::bench
