#pragma once

#include "engine/routing/stages/pricing.h"

#include <QJsonArray>
#include <QJsonObject>

// Decks as the rows of replies.
namespace slcr {

/// Null for noCost.
QJsonValue costJson(Money cost);
QJsonObject rateJson(const Deck &deck, Deck::Row row);

/// The rows whose prefix begins with `start`, and whose name has every one of `words`.
std::vector<Deck::Row> ratesMatching(const Deck &deck, Prefix start, const QString &words);

/// Each name of any deck that has every one of `words`: its first prefix, and how many one deck has at most.
std::vector<QJsonObject> destinationsNamed(const Snapshot &data, const QString &words);

/// A row for each carrier that has a rate for the call or is listed for it in `tier`, cheapest first. With no tier,
/// that is among all carriers.
QJsonArray carriersCompared(const Snapshot &data, const Tier *tier, std::string_view number, const Pricer::Call &call);

} // namespace slcr
