#pragma once

#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"
#include "engine/signalling/sip/sip_settings.h"

#include <QJsonObject>

namespace slcr {

/// Adds the status, contacts and headers that the decision gets over SIP.
void describeSipAnswer(const Snapshot &data, const Query &query, const Decision &decision, const SipSettings &settings,
                       QJsonObject &json);

/// The traced decision for a query, with its SIP answer.
/// `wantedDip` is set to the number that the outside server should be asked about, if there is one.
QJsonObject traceQuery(const Snapshot &data, const Query &query, const SipSettings &settings,
                       Digits *wantedDip = nullptr);

/// The same for the text of an INVITE, with the whole reply. Throws a Refusal if it is no INVITE that can be routed.
QJsonObject traceInvite(const Snapshot &data, std::string message, const std::optional<IpAddress> &source,
                        Timestamp time, const SipSettings &settings, std::span<const Dip> dips = {},
                        Digits *wantedDip = nullptr);

} // namespace slcr
