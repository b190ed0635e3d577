#pragma once

#include "engine/fleet/membership.h"

namespace slcr {

enum class Joining {
    AsFits,        ///< Publishes to an empty database, and otherwise joins if that loses nothing.
    MovingOwnData, ///< Only publishes.
    TakingFleets,  ///< Sets the engine's own data aside.
};

Membership membershipOf(const Configuration &configuration, FleetSettings settings,
                        std::shared_ptr<SharedResources> resources, QString journalPath);
bool hasJoined(const Journal &journal);
/// For an engine that starts with no fleet in its configuration. Throws a Refusal if its journal is a fleet's, and its
/// files are not those that the journal applies to.
void leaveAnyFleet(const Configuration &configuration, Journal &journal);

/// Brings the engine's journal into the fleet and up to date, as far as the database can be reached, and loads the
/// files that it applies to. `journal` may be replaced. `problems` gets an error if the engine cannot start.
DataFiles joinFleet(const Membership &member, std::optional<Journal> &journal, Joining how, Problems &problems);

} // namespace slcr
