#pragma once

#include "camera/fly_camera.h"
#include "core/model.h"
#include "core/settings.h"
#include "light/footing.h"
#include "visibility/mover.h"

namespace bspwalk {

/// Whether the model was made to be flown over, and so opens in flight.
bool opens_in_flight(const Model& model);
/// Whether pictures are made as for a pilot.
bool is_aloft(const Model& model, const Settings& settings);

/// Unless the settings say, there is a plain ground under a model that floats, and under a flight
/// over one that was not made for it.
bool has_plain_ground(const Model& model, const Settings& settings, const light::Footing& footing);
/// `around` with what a flight needs to know.
Surroundings for_flight(Surroundings around, const Model& model, const Settings& settings,
                        const light::Footing& footing);

/// The value for Look::haze. Unless the settings give one, there is haze only in flight and over a
/// model that opens in flight. Only lit, perspective pictures have any.
float haze_for(const Model& model, const Settings& settings, const View& view);

/// The bundled aircraft, with its tree.
std::shared_ptr<const Body> build_aircraft();

/// `body` at a moment of a flight. From the cockpit only its shadow is seen.
Mover aircraft_mover(std::shared_ptr<const Body> body, const FlightMoment& moment, double metre);
/// `body` where the camera's aircraft is, at the scale of the flight.
Mover aircraft_mover(std::shared_ptr<const Body> body, const FlyCamera& camera,
                     const Surroundings& around);

}  // namespace bspwalk
