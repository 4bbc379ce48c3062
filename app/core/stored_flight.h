// A flight's log as a views file has it. docs/presenting.md gives the format.

#pragma once

#include "camera/flight_log.h"
#include "core/stored_json.h"

namespace bspwalk {

/// Throws Error, or one of JSON's exceptions, if it is damaged.
FlightLog flight_log_from(const StoredJson& json);
void store_flight_log(const FlightLog& log, StoredJson& json);

}  // namespace bspwalk
