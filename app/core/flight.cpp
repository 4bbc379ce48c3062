#include "core/flight.h"

#include <algorithm>

#include "aircraft.h"
#include "catalogue.h"

namespace bspwalk {

bool opens_in_flight(const Model& model) {
  return model.recipe == flying_scene;
}

bool is_aloft(const Model& model, const Settings& settings) {
  return settings.navigation == Navigation::fly || settings.has_flight_at_hand ||
         opens_in_flight(model);
}

bool has_plain_ground(const Model& model, const Settings& settings, const light::Footing& footing) {
  return settings.ground.value_or(footing.floats ||
                                  (is_aloft(model, settings) && !opens_in_flight(model)));
}

Surroundings for_flight(Surroundings around, const Model& model, const Settings& settings,
                        const light::Footing& footing) {
  around.subject = footing.subject;
  if (has_plain_ground(model, settings, footing)) around.ground = footing.ground;
  return around;
}

float haze_for(const Model& model, const Settings& settings, const View& view) {
  constexpr double fair_day_metres = 24'000;
  if (view.orthographic || !is_lit(settings.look.shading)) return 0;
  const World world = settings.world_of(*model.scene);
  // A wide landscape is seen on a clearer day, or little of it would show.
  const double clear_day = std::max(fair_day_metres * flight_scale({}, *model.scene, world),
                                    model.scene->terrain ? 45'000.0 : 0);
  const double usual = is_aloft(model, settings) ? clear_day : 0;
  return static_cast<float>(world.from_metres(settings.haze.value_or(usual)));
}

std::shared_ptr<const Body> build_aircraft() {
  Scene scene = generate_aircraft();
  Tree tree = build_tree(scene);
  return std::make_shared<const Body>(Body{std::move(scene), std::move(tree)});
}

Mover aircraft_mover(std::shared_ptr<const Body> body, const FlightMoment& moment, double metre) {
  return {std::move(body), moment.aircraft.position, glm::mat3_cast(moment.aircraft.attitude),
          metre, moment.kind != FlightView::cockpit};
}

Mover aircraft_mover(std::shared_ptr<const Body> body, const FlyCamera& camera,
                     const Surroundings& around) {
  return aircraft_mover(std::move(body), {.aircraft = camera.pose(), .kind = camera.options.view},
                        Airspace(around, camera.options).metre);
}

}  // namespace bspwalk
