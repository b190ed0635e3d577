#pragma once

#include "engine/routing/route.h"
#include "engine/signalling/core/worker_context.h"
#include "engine/signalling/ss7/dialogue_table.h"
#include "engine/signalling/ss7/ss7_settings.h"

namespace slcr {

class CallDips;
class WaitingQueries;

/// An operation and its key=value facts, as a CDR has them.
struct Facts {
    std::string operation = {};
    std::string details = {};

    /// Empty values are left out.
    void add(std::string_view key, std::string_view value);
    std::string toString() const { return operation + details; }
};

/// Joins with commas.
void appendItem(std::string &list, std::string_view item);

Treatment treatmentOfUnrouted(const Decision &decision, const Service &service);

/// One TCAP message that came in, and what is made of it.
struct Exchange {
    const Snapshot &data;
    const Ss7Settings &settings;
    LinkId link;
    const Unitdata &unitdata;
    const tcap::Message &message;
    Timestamp time;
    DialogueClock::time_point now;
    Trace *trace = nullptr;
    WaitingQueries *waiting = nullptr;
    const CallDips *earlierDips = nullptr; ///< Set if the message has waited for them.
    bool waitsForDip = false;
    bool isAfterBusy = false; ///< The decision is only what scripts made of the rest of a list.

    Facts received = {};
    Facts response = {};
    std::string trunkGroup = {};
    Query query = {};
    std::optional<Decision> decision =
        std::nullopt; ///< It points into `trunkGroup`, so an Exchange stays where it is made.

    std::uint8_t ssn() const { return unitdata.called.ssn.value_or(settings.links[link.index].ssn); }
    /// Null if the table has keys, but not this one.
    const Service *serviceFor(std::uint32_t keyValue);
    /// The service that a call is to get: an emergency call is routed if its key would refuse it, or has no service.
    const Service *serviceAllowingEmergency(const Service *service, const std::optional<PartyNumber> &called,
                                            const std::optional<PartyNumber> &calling) const;
    /// Null if `called` is no number; or if the query now waits for a dip, and then the answer is thrown away.
    Decision *route(const PartyNumber &called, const std::optional<PartyNumber> &calling,
                    const std::optional<PartyNumber> &lrn = {});

    /// These make an answer, and note it in `response`.
    tcap::Message endWith(std::string operation, std::vector<tcap::Component> components);
    tcap::Message reject(tcap::Problem problem, std::optional<std::uint8_t> invokeId = {});
    tcap::Message refuse(std::string_view cause, tcap::Component error);
    tcap::Message abort(tcap::AbortCause cause);
};

} // namespace slcr
