#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "base/named.h"

namespace bspwalk {

enum class FlightView : std::uint8_t { cockpit, chase, tower };
inline constexpr std::array<Named<FlightView>, 3> flight_views{{
    {FlightView::cockpit, "cockpit", "Through the head-up display"},
    {FlightView::chase, "chase", "From behind the aircraft"},
    {FlightView::tower, "tower", "From afar, through a telescope"},
}};

enum class FlightStart : std::uint8_t { air, runway };
inline constexpr std::array<Named<FlightStart>, 2> flight_starts{{
    {FlightStart::air, "air", "Cruising toward the scenery"},
    {FlightStart::runway, "runway", "At rest, with room to take off"},
}};

struct FlightOptions {
  static constexpr double least_scale = 1e-6;
  static constexpr double most_scale = 1e6;

  FlightView view = FlightView::cockpit;
  /// Multiplies the aircraft's size and speeds. Unset for the one that suits the model.
  std::optional<double> scale;
  bool crashes = true;                   ///< If not, the aircraft glances off whatever it meets.
  FlightStart start = FlightStart::air;  ///< Of a model that opens in flight.

  bool operator==(const FlightOptions&) const = default;
};

}  // namespace bspwalk
