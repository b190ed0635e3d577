#pragma once

#include "engine/monitoring/alarms.h"
#include "engine/routing/route.h"
#include "engine/signalling/ss7/dialogue_table.h"
#include "engine/signalling/ss7/ss7_settings.h"

#include <functional>
#include <variant>

namespace slcr {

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

/// Makes the answer from the decision on the exchange's query.
using AnswerEncoder = std::function<tcap::Message(Decision &decision)>;
/// What a service makes of a message: no answer, its answer, or a call to be routed.
using Reaction = std::variant<std::monostate, tcap::Message, AnswerEncoder>;

/// One TCAP message that came in, and what is made of it.
struct Exchange {
    const Snapshot &data;
    const Ss7Settings &settings;
    LinkId link;
    const Unitdata &unitdata;
    const tcap::Message &message;
    Timestamp time;
    DialogueClock::time_point now;
    Trace *trace = nullptr; ///< For the scripts that run after a busy.

    Facts received = {};
    Facts response = {};
    std::string trunkGroup = {};
    Query query = {}; ///< It points into `trunkGroup`, so an Exchange stays where it is made.
    /// What scripts made of the rest of a list, if they were asked.
    std::optional<Decision> afterBusy = std::nullopt;

    /// That of the asking switch's country, in which its national numbers are.
    const NumberingPlan &senderNumbering() const;
    std::string callId() const;
    std::uint8_t ssn() const { return unitdata.called.ssn.value_or(settings.links[link.index].ssn); }
    /// Null if the table has keys, but not this one.
    const Service *serviceFor(std::uint32_t keyValue);
    /// The service that a call is to get: an emergency call is routed if its key would refuse it, or has no service.
    const Service *serviceAllowingEmergency(const Service *service, const std::optional<PartyNumber> &called,
                                            const std::optional<PartyNumber> &calling) const;
    /// Completes `query`. Returns false if `called` is no number.
    bool readNumbers(const PartyNumber &called, const std::optional<PartyNumber> &calling,
                     const std::optional<PartyNumber> &lrn = {});

    /// These make an answer, and note it in `response`.
    tcap::Message endWith(std::string operation, std::vector<tcap::Component> components);
    tcap::Message reject(tcap::Problem problem, std::optional<std::uint8_t> invokeId = {});
    tcap::Message refuse(std::string_view cause, tcap::Component error);
    tcap::Message abort(tcap::PAbortCause cause);
};

} // namespace slcr
