#pragma once

#include "engine/fleet/database.h"

// The tables of the fleet's database. docs/storage.md describes them.
namespace slcr {

constexpr int fleetFormatVersion = 1;

/// Whether a fleet has published its data there. Throws a Refusal if that is of a later format.
bool holdsFleet(FleetDatabase &database);
/// Makes those that are missing.
void createFleetTables(FleetDatabase &database);

} // namespace slcr
