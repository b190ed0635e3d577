#pragma once

#include "engine/routing/model/decision.h"
#include "engine/routing/model/query.h"
#include "engine/signalling/sip/reply.h"
#include "engine/signalling/sip/sip_settings.h"

namespace slcr {

/// The manual's host for a carrier that has none.
constexpr std::string_view defaultCarrierHost = "1.1.1.1";

/// The SIP form of a decision, as a redirect server gives it (RFC 3261 section 8.3).
/// Its Contact header is written to `headers`, which the answer points into.
Answer answerFor(const Snapshot &data, const Query &query, const Decision &decision, const SipSettings &settings,
                 TextBuffer &headers);

} // namespace slcr
