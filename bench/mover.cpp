// What a moving object adds to a frame.

#include <fmt/core.h>

#include "airfield/airfield.h"
#include "core/flight.h"
#include "gl/device.h"
#include "harness.h"
#include "sections.h"
#include "timed_studio.h"

namespace bspwalk::bench {
namespace {

/// Along the approach in the chase view. Prints a row, and returns the ratio.
double cost_of_aircraft(const char* name, Scene scene, const std::shared_ptr<const Body>& body,
                        bool is_lit) {
  Studio studio(std::move(scene));
  if (!is_lit) studio.settings = studio.settings.plainly_lit();
  studio.settings.navigation = Navigation::fly;
  const Surroundings around{studio.scene(), studio.model().tree, studio.scene().world};
  FlyCamera camera;
  camera.options.view = FlightView::chase;
  View view = approach_view({Point(0), around.world.east()}, {around, {}});
  std::vector<double> with;
  std::vector<double> without;
  for (int place = 0; place < 8; ++place) {
    view = camera.advance(view, {}, 2, around);
    const Mover mover = aircraft_mover(body, camera, around);
    const auto paint = [&](std::span<const Mover> movers) {
      studio.painter().set_movers(movers);
      studio.painter().paint(view, studio.settings, {1280, 720});
      gl::finish();
    };
    const auto seconds = best_seconds(7, {[&] { paint({&mover, 1}); }, [&] { paint({}); }});
    with.push_back(1000 * seconds[0]);
    without.push_back(1000 * seconds[1]);
  }
  const double ratio = geometric_mean(with) / geometric_mean(without);
  fmt::print("| {} | {:.1f} | {:.1f} | {:.2f} |\n", name, geometric_mean(with),
             geometric_mean(without), ratio);
  return ratio;
}

}  // namespace

void frames_with_a_mover() {
  const auto body = build_aircraft();
  fmt::print("| Scene | With the aircraft, ms | Without, ms | Ratio |\n|---|--:|--:|--:|\n");
  const double airfield = cost_of_aircraft("airfield", generate_airfield(), body, false);
  const double city = cost_of_aircraft("city-delft", load_shared("city-delft"), body, false);
  cost_of_aircraft("airfield, with shadows", generate_airfield(), body, true);
  cost_of_aircraft("city-delft, with shadows", load_shared("city-delft"), body, true);
  fmt::print("\n");
  report_at_most(fmt::format("A frame with {} moving polygons over one without, with no shadows",
                             body->scene.mesh.polygons.size()),
                 std::max(airfield, city), 1.1);
}

}  // namespace bspwalk::bench
