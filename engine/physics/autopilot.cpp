#include "physics/autopilot.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {

Autopilot::Autopilot(const Aircraft& aircraft, Vector up)
    : height_(glm::dot(aircraft.position, up)), nose_(aircraft.nose()) {}

FlightControls Autopilot::steer(FlightControls pilot, const Aircraft& aircraft,
                                const Airspace& airspace) {
  const Vector up = airspace.up;
  const Vector nose = aircraft.nose();
  const double height = glm::dot(aircraft.position, up);
  const bool is_turned = pilot.roll != 0 || pilot.rudder != 0;
  if (pilot.pitch != 0 || aircraft.glances) height_ = height;
  if (is_turned || aircraft.glances) nose_ = nose;

  const double bank = std::atan2(-glm::dot(aircraft.right(), up), glm::dot(aircraft.roof(), up));
  const double to_the_right = std::atan2(glm::dot(glm::cross(nose_, nose), up),
                                         glm::dot(glm::cross(nose_, up), glm::cross(nose, up)));
  const double wanted_bank = std::clamp(2 * to_the_right, -0.4, 0.4);
  const double wanted_climb = std::clamp((height_ - height) / airspace.metre / 150, -0.12, 0.12);
  if (!is_turned) pilot.roll = std::clamp(1.2 * (wanted_bank - bank), -1.0, 1.0);
  if (pilot.pitch == 0 && std::abs(bank) < 1.2)
    pilot.pitch = std::clamp(3 * (wanted_climb - glm::dot(nose, up)), -1.0, 1.0);
  const double shortfall = 1.6 * Aircraft::stalling_speed - aircraft.speed;
  pilot.throttle = std::clamp(0.15 * shortfall, pilot.throttle, 1.0);
  return pilot;
}

}  // namespace bspwalk
