#pragma once

#include "engine/routing/model/decision.h"
#include "engine/signalling/sip/request.h"

namespace slcr {

struct SipCall {
    const Snapshot &data;
    const Query &query;
    const Decision &decision;
    std::string_view callId;
    SipStatus status;
    std::chrono::microseconds latency;
    std::size_t carriersSent; ///< How many of the decision's carriers had a contact.
};

/// One line, with its line end. docs/cdrs.md lists the fields.
void writeSipCdr(const SipCall &call, bool extended, TextBuffer &line);

} // namespace slcr
