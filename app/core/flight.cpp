#include "core/flight.h"

#include <algorithm>

#include "aircraft.h"
#include "catalogue.h"

namespace bspwalk {

bool opens_in_flight(const Model& model) {
  return std::ranges::any_of(generated_scenes(), [&](const GeneratedScene& scene) {
    return scene.opens_in_flight && model.recipe == scene.name;
  });
}

bool is_aloft(const Model& model, const Settings& settings) {
  return settings.navigation == Navigation::fly || opens_in_flight(model);
}

float haze_for(const Model& model, const Settings& settings, const View& view) {
  constexpr double fair_day_metres = 24'000;
  if (view.orthographic || !is_lit(settings.look.shading)) return 0;
  const World world = settings.world_of(*model.scene);
  const double usual =
      is_aloft(model, settings) ? fair_day_metres * flight_scale({}, *model.scene, world) : 0;
  return static_cast<float>(world.from_metres(settings.haze.value_or(usual)));
}

std::shared_ptr<const Body> build_aircraft() {
  Scene scene = generate_aircraft();
  Tree tree = build_tree(scene);
  return std::make_shared<const Body>(Body{std::move(scene), std::move(tree)});
}

Mover aircraft_mover(std::shared_ptr<const Body> body, const FlyCamera& camera,
                     const Surroundings& around) {
  const Pose pose = camera.pose();
  return {std::move(body), pose.position, glm::mat3_cast(pose.attitude),
          Airspace(around, camera.options).metre, camera.options.view != FlightView::cockpit};
}

}  // namespace bspwalk
