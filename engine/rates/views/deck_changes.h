#pragma once

#include "engine/routing/model/snapshot.h"

#include <QJsonObject>

namespace slcr {

struct DeckAt {
    const Deck *deck; ///< May be null.
    Timestamp time;
};

/// Counts the prefixes whose cost `rises` or `falls`, and those that are `unchanged`; and those that have a price
/// only after (`appears`) or only before (`vanishes`). `changes` has up to `examples` of each kind, largest first.
QJsonObject deckChanges(const Snapshot &data, DeckAt before, DeckAt after, std::size_t examples);

} // namespace slcr
